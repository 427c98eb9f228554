import { Holds } from '../../db/repositories/holds.js';
import { isPastPickup } from '../../domain/hold.js';
import type { Context } from '../context.js';
import { endHold } from '../holds/close-hold.js';
import { transact } from '../transact.js';

/** Each copy goes on to the next member who waits. Gives the number of holds that expired. */
export async function expireHolds(context: Context, signal?: AbortSignal): Promise<number> {
  let expired = 0;
  for (const seen of await Holds.pastPickup(context.db, context)) {
    signal?.throwIfAborted();
    if (await transact(context, (work) => endHold(work, seen, 'EXPIRED', (hold) => isPastPickup(hold, work.now))))
      expired++;
  }
  return expired;
}
