import { Ledger } from '../../db/repositories/ledger.js';
import type { Borrowing } from '../../domain/borrowing.js';
import type { LedgerEntry } from '../../domain/ledger.js';
import type { Work } from '../transact.js';
import { postEntry, postReversal } from './post-entry.js';

const sumOf = (entries: readonly LedgerEntry[]): number => entries.reduce((sum, { amount }) => sum + amount, 0);

/**
 * Runs `undoCharges`, and takes back what was waived of those charges. Money that was paid becomes credit when its
 * charge is reversed, but money that was forgiven must not.
 */
export async function trimmingWaivers<Result>(
  work: Work,
  { id: borrowingId, memberId, state, postedFine }: Borrowing,
  undoCharges: () => Promise<Result>,
): Promise<Result> {
  if (memberId === null || (state === 'OPEN' && postedFine === 0)) return undoCharges();
  const before = await Ledger.ofBorrowing(work.tx, { memberId, borrowingId });
  const result = await undoCharges();
  let excess = Math.min(0, sumOf(before)) - sumOf(await Ledger.ofBorrowing(work.tx, { memberId, borrowingId }));
  for (const waiver of before.filter(({ kind }) => kind === 'WAIVER').reverse()) {
    if (excess <= 0) break;
    if (!(await postReversal(work, waiver, 'What this waived is no longer charged'))) continue;
    excess += waiver.amount;
    if (excess < 0) await postEntry(work, { memberId, borrowingId, kind: 'WAIVER', amount: excess, note: waiver.note });
  }
  return result;
}
