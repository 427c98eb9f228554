import { setTimeout } from 'node:timers/promises';
import { isDatabaseTimeout, isDatabaseUnavailable } from '../../db/errors.js';

const RETRY_MS = 500;

/** A subscription outlives a restart of the database: it waits, where a request would fail. */
export async function persistently<Result>(read: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
  for (;;) {
    try {
      return await read();
    } catch (error) {
      if (!isDatabaseUnavailable(error) && !isDatabaseTimeout(error)) throw error;
      await setTimeout(RETRY_MS, undefined, { signal });
    }
  }
}
