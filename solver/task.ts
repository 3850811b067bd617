/** Work whose arrays and factors were fixed beforehand, so that running it allocates nothing. */
export type Task = () => void;

export function sequence(...tasks: readonly Task[]): Task {
  return () => {
    for (let at = 0; at < tasks.length; at++) tasks[at]();
  };
}
