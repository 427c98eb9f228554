import { lockAll } from '../../db/bulk.js';
import type { Work } from '../transact.js';

/**
 * Locks only the rows that are going to change, so that a record that changes nothing never holds up the desk. What
 * was decided before a lock was taken is decided again afterwards.
 */
export async function decideUnderLocks<Plan>(
  work: Work,
  decide: () => Promise<Plan>,
  toLock: (plan: Plan) => { members?: number[]; books?: number[] },
): Promise<Plan> {
  const locked = { members: new Set<number>(), books: new Set<number>() };
  for (;;) {
    const plan = await decide();
    const wanted = toLock(plan);
    let isSafe = true;
    for (const table of ['members', 'books'] as const) {
      const missing = (wanted[table] ?? []).filter((id) => !locked[table].has(id));
      if (missing.length === 0) continue;
      await lockAll(work.tx, table, missing);
      for (const id of missing) locked[table].add(id);
      isSafe = false;
    }
    if (isSafe) return plan;
  }
}
