import { Ledger } from '../../db/repositories/ledger.js';
import type { Borrowing } from '../../domain/borrowing.js';
import { rewindFines, unpostedFine } from '../../domain/fines.js';
import { postEntry, postReversal } from '../ledger/post-entry.js';
import type { Work } from '../transact.js';

/** What the caller stores on the borrowing. */
type PostedFine = Pick<Borrowing, 'postedFine' | 'finedThrough'>;

/** Posts the fine that a locked borrowing has built up by a time. */
export async function postFine(work: Work, borrowing: Borrowing, until: Date): Promise<PostedFine> {
  const { id, memberId, dueDate, postedFine, finedThrough } = borrowing;
  const amount = unpostedFine(borrowing, { now: until, policy: work.policy });
  if (amount === 0 || memberId === null) return { postedFine, finedThrough };
  await postEntry(work, { memberId, kind: 'OVERDUE_FINE', amount, borrowingId: id, finedFrom: dueDate });
  return { postedFine: postedFine + amount, finedThrough: work.policy.calendar.dayOf(until) };
}

/** Ends at the fine that the member would have owed had the return been recorded when it happened. */
export async function postFineForReturn(work: Work, borrowing: Borrowing, returnDate: Date): Promise<PostedFine> {
  const { id, memberId, postedFine, finedThrough } = borrowing;
  const entries =
    postedFine > 0 && memberId !== null ? await Ledger.ofBorrowing(work.tx, { memberId, borrowingId: id }) : [];
  const rewind = rewindFines(borrowing, entries, returnDate, work.policy);
  if (!rewind) return borrowing.state === 'LOST' ? { postedFine, finedThrough } : postFine(work, borrowing, returnDate);
  for (const entry of rewind.undone) await postReversal(work, entry, 'Returned before this fine was posted');
  return postFine(work, { ...borrowing, ...rewind.basis }, returnDate);
}
