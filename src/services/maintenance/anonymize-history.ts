import { Borrowings } from '../../db/repositories/borrowings.js';
import { type ClosedBorrowing, Erasure } from '../../db/repositories/erasure.js';
import { Members } from '../../db/repositories/members.js';
import { DAY_MS } from '../../domain/days.js';
import type { Context } from '../context.js';
import { transact, type Work } from '../transact.js';

/** Cuts the links between members who owe nothing and what they borrowed long ago. Gives the number of borrowings. */
export async function anonymizeHistory(context: Context, signal?: AbortSignal): Promise<number> {
  const days = context.policy.settings.anonymizeAfterDays;
  if (days === null) return 0;
  const before = new Date(context.now.getTime() - days * DAY_MS);
  let anonymized = 0;
  for (let last: ClosedBorrowing | undefined; ;) {
    signal?.throwIfAborted();
    const batch = await Erasure.closedBefore(context.db, {
      before,
      afterTime: last?.closedAt ?? '-infinity',
      afterId: last?.id ?? 0,
    });
    if (batch.length === 0) return anonymized;
    anonymized += await transact(context, (work) => anonymizeBatch(work, batch));
    last = batch.at(-1);
  }
}

async function anonymizeBatch({ tx }: Work, batch: ClosedBorrowing[]): Promise<number> {
  const members = await Members.lockAll(tx, { ids: batch.map(({ memberId }) => memberId) });
  const clear = new Set<number | null>(members.filter(({ balance }) => balance <= 0).map(({ id }) => id));
  const current = await Borrowings.findAll(
    tx,
    batch.map(({ id }) => id),
  );
  const dueIds = new Set(current.filter(({ memberId }) => clear.has(memberId)).map(({ id }) => id));
  await Erasure.anonymize(
    tx,
    batch.filter(({ id }) => dueIds.has(id)),
  );
  return dueIds.size;
}
