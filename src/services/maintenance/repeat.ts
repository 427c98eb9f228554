import { setTimeout } from 'node:timers/promises';

/** Runs a task now and again after each pause, until the signal aborts. A failed run does not end the series. */
export async function repeat(
  task: () => Promise<unknown>,
  pauseMs: number,
  signal: AbortSignal,
  onError: (error: unknown) => void,
): Promise<void> {
  while (!signal.aborted) {
    try {
      await task();
    } catch (error) {
      if (!signal.aborted) onError(error);
    }
    await setTimeout(pauseMs, undefined, { signal }).catch(() => {});
  }
}
