import type { Borrowing } from './borrowing.js';
import { daysBetween, laterDay } from './days.js';
import type { LedgerEntry } from './ledger.js';
import type { Moment, Policy } from './policy.js';

type FineBasis = Pick<Borrowing, 'dueDate' | 'finePerDay' | 'graceDays' | 'maxFine' | 'postedFine' | 'finedThrough'>;

/** The fine that has built up by a moment and is not in the ledger yet. Every figure for a fine comes from here. */
export function unpostedFine(basis: FineBasis, { now, policy }: Moment): number {
  if (!policy.settings.finesEnabled || now <= basis.dueDate) return 0;
  const dueDay = policy.calendar.dayOf(basis.dueDate);
  const lastDay = policy.calendar.dayOf(now);
  if (daysBetween(dueDay, lastDay) <= basis.graceDays) return 0;
  const chargedDays = policy.calendar.countOpenDays(laterDay(dueDay, basis.finedThrough ?? dueDay), lastDay);
  return Math.min(chargedDays * basis.finePerDay, (basis.maxFine ?? Infinity) - basis.postedFine);
}

/** Posted or not. */
export function fineSoFar(borrowing: Borrowing, moment: Moment): number {
  return borrowing.postedFine + (borrowing.state === 'OPEN' ? unpostedFine(borrowing, moment) : 0);
}

export function accruingFines(openBorrowings: readonly Borrowing[], moment: Moment): number {
  return openBorrowings.reduce((sum, borrowing) => sum + unpostedFine(borrowing, moment), 0);
}

export interface Rewind {
  /** The fines that were posted after the copy was really back. */
  undone: LedgerEntry[];
  /** The borrowing's fine as it stood before them. */
  basis: FineBasis;
}

/** Takes a borrowing back to the time of a backdated return. Null when no fine has been posted since. */
export function rewindFines(
  borrowing: Borrowing,
  entries: readonly LedgerEntry[],
  returnDate: Date,
  { calendar }: Policy,
): Rewind | null {
  const fines = entries.filter(({ kind }) => kind === 'OVERDUE_FINE');
  const undone = fines.filter(({ createdAt }) => createdAt > returnDate);
  const dueDate = undone[0]?.finedFrom;
  if (!dueDate) return null;
  const lastKept = fines.findLast(({ createdAt }) => createdAt <= returnDate);
  const postedFine = undone.reduce((sum, { amount }) => sum - amount, borrowing.postedFine);
  const finedThrough = lastKept ? calendar.dayOf(lastKept.createdAt) : null;
  return { undone, basis: { ...borrowing, dueDate, postedFine, finedThrough } };
}
