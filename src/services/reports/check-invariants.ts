import { findBreaches } from '../../db/repositories/invariants.js';
import { formatId } from '../../domain/ids.js';
import { today } from '../../domain/policy.js';
import type { Context } from '../context.js';

/** One sentence for each invariant that is broken. It reads one snapshot, so the desk can go on working. */
export async function checkInvariants(context: Context): Promise<string[]> {
  const breaches = await context.db.snapshot((tx) => findBreaches(tx, today(context)));
  return breaches.map(({ statement, kind, ids, count }) => {
    const more = count > ids.length ? ` and ${count - ids.length} more` : '';
    return `${statement}: broken by ${ids.map((id) => formatId(kind, id)).join(', ')}${more}`;
  });
}
