/** Work whose arrays and factors were fixed beforehand, so that running it allocates nothing. */
export type Task = () => void;

export function sequence(...tasks: readonly Task[]): Task {
  return () => {
    for (let at = 0; at < tasks.length; at++) tasks[at]();
  };
}

/** dest = a·x + b·y + c·z. `dest` may be any of the three. */
export function combine(dest: Float64Array, first: Scaled, second: Scaled, third: Scaled = [0, second[1]]): Task {
  return sumOfThree.bind(
    undefined,
    dest,
    first[1],
    second[1],
    third[1],
    Float64Array.of(first[0], second[0], third[0]),
  );
}

type Scaled = readonly [factor: number, array: Float64Array];

function sumOfThree(
  dest: Float64Array,
  x: Float64Array,
  y: Float64Array,
  z: Float64Array,
  factors: Float64Array,
): void {
  const a = factors[0];
  const b = factors[1];
  const c = factors[2];
  for (let i = 0; i < dest.length; i++) dest[i] = a * x[i] + b * y[i] + c * z[i];
}
