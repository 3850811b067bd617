/** Work whose arrays and factors were fixed beforehand, so that running it allocates nothing. */
export type Task = () => void;

/** No work. A sequence leaves it out, which matters where a step takes only microseconds. */
export const IDLE: Task = () => {};

export function sequence(...all: readonly Task[]): Task {
  const tasks = all.filter((task) => task !== IDLE);
  if (tasks.length <= 1) return tasks[0] ?? IDLE;
  return () => {
    for (let at = 0; at < tasks.length; at++) tasks[at]();
  };
}
