const LONGEST_BUSY_MS = 20;
let lastPause = performance.now();

/** Called in long synchronous loops, so that downloads advance and a cancellation is heard. */
export function yieldToEventLoop(): Promise<void> | undefined {
  if (performance.now() - lastPause < LONGEST_BUSY_MS) return undefined;
  return new Promise((resume) =>
    setImmediate(() => {
      lastPause = performance.now();
      resume();
    }),
  );
}

/** Maps a few items at a time, in order. After a failure nothing new starts, and running work is awaited. */
export async function mapConcurrently<T, R>(
  items: readonly T[],
  width: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const failures: unknown[] = [];
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (failures.length > 0) return;
      try {
        results[index] = await work(item);
      } catch (error) {
        failures.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: width }, worker));
  if (failures.length > 0) throw failures[0];
  return results;
}

/** For library calls that take no abort signal: stops waiting, though the work itself goes on. */
export async function withDeadline<T>(milliseconds: number, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`not finished after ${milliseconds / 1000} s`)), milliseconds);
  });
  try {
    return await Promise.race([work, expiry]);
  } finally {
    clearTimeout(timer);
  }
}
