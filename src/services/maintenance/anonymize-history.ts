import { lockAll } from '../../db/bulk.js';
import { Anonymization, type Trace } from '../../db/repositories/anonymization.js';
import { Borrowings } from '../../db/repositories/borrowings.js';
import { Members } from '../../db/repositories/members.js';
import { DAY_MS } from '../../domain/days.js';
import type { Context } from '../context.js';
import { transact, type Work } from '../transact.js';

/** Cuts the links between members and what they borrowed or waited for long ago. Gives the number of borrowings. */
export async function anonymizeHistory(context: Context, signal?: AbortSignal): Promise<number> {
  const days = context.policy.settings.anonymizeAfterDays;
  if (days === null) return 0;
  const before = new Date(context.now.getTime() - days * DAY_MS);

  async function* batches(read: typeof Anonymization.borrowingsClosedBefore): AsyncGenerator<Trace[]> {
    for (let last: Trace | undefined; ;) {
      signal?.throwIfAborted();
      const batch = await read(context.db, {
        before,
        afterTime: last?.closedAt ?? '-infinity',
        afterId: last?.id ?? 0,
      });
      if (batch.length === 0) return;
      yield batch;
      last = batch.at(-1);
    }
  }

  let anonymized = 0;
  for await (const batch of batches(Anonymization.borrowingsClosedBefore)) {
    anonymized += await transact(context, (work) => anonymizeBorrowings(work, batch));
  }
  for await (const holds of batches(Anonymization.holdsClosedBefore)) {
    await transact(context, async (work) => {
      await lockMembersAndBooks(work, holds);
      await anonymize(work, { holds });
    });
  }
  await Anonymization.forgetOfflineRefusals(context.db, { before });
  return anonymized;
}

/** A member who owes money keeps their history, so that the desk can explain the debt. */
async function anonymizeBorrowings(work: Work, batch: Trace[]): Promise<number> {
  const debtorIds = await lockMembersAndBooks(work, batch);
  const current = await Borrowings.findAll(
    work.tx,
    batch.map(({ id }) => id),
  );
  const borrowings = current.filter(({ memberId }) => !debtorIds.has(memberId)) as Trace[];
  await anonymize(work, { borrowings });
  return borrowings.filter(({ memberId }) => memberId !== null).length;
}

/** Gives the ids of the members who owe money. */
async function lockMembersAndBooks({ tx }: Work, batch: Trace[]): Promise<Set<number | null>> {
  const members = await Members.lockAll(tx, { ids: batch.flatMap(({ memberId }) => memberId ?? []) });
  await lockAll(
    tx,
    'books',
    batch.map(({ bookId }) => bookId),
  );
  return new Set(members.filter(({ balance }) => balance > 0).map(({ id }) => id));
}

function anonymize(
  { tx, policy: { calendar } }: Work,
  traces: Parameters<typeof Anonymization.anonymize>[1],
): Promise<void> {
  return Anonymization.anonymize(tx, traces, (time) => {
    const day = calendar.dayOf(time);
    return { start: calendar.startOf(day), end: calendar.endOf(day) };
  });
}
