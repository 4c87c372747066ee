import { SingleBar } from 'cli-progress';

const AHEAD = 8;

/** Drawn on standard error, and only when that is a terminal. */
export function progressBar(total: number): Pick<SingleBar, 'increment' | 'stop'> {
  const bar = new SingleBar({ format: '{bar} {value}/{total} addresses', clearOnComplete: true, gracefulExit: false });
  bar.start(total, 0);
  return bar;
}

/** Works on a few tasks ahead, and gives their results in the order of the tasks. */
export async function* inOrder<Task, Result>(
  tasks: readonly Task[],
  work: (task: Task) => Promise<Result>,
): AsyncGenerator<[Task, Result]> {
  const bar = progressBar(tasks.length);
  const started: Promise<[Task, Result]>[] = [];
  try {
    for (const task of tasks) {
      const result = work(task)
        .then((value): [Task, Result] => [task, value])
        .finally(() => bar.increment());
      // It is awaited in its turn. Until then a failure must not count as unhandled.
      result.catch(() => {});
      if (started.push(result) >= AHEAD) yield await (started.shift() as Promise<[Task, Result]>);
    }
    for (const result of started) yield await result;
  } finally {
    bar.stop();
  }
}
