import type { List } from '../../db/paging/page.js';
import { type BorrowingFilter, Borrowings } from '../../db/repositories/borrowings.js';
import { visibleMemberId } from '../../domain/access.js';
import type { Borrowing, BorrowingStatus } from '../../domain/borrowing.js';
import type { DayOrInstant } from '../../domain/calendar.js';
import { parseOptionalId } from '../../domain/ids.js';
import { filterList, type Given } from '../arguments.js';
import type { Context } from '../context.js';

export type BorrowingFilterInput = Given<{
  status: BorrowingStatus[];
  memberId: string;
  bookId: string;
  dueBefore: DayOrInstant;
}>;

/** The filter, narrowed to what the caller may see. */
export function visibleBorrowings(context: Context, filter: BorrowingFilterInput): BorrowingFilter {
  const status = filterList(filter.status);
  return {
    memberId: visibleMemberId(context, parseOptionalId('member', filter.memberId)),
    bookId: parseOptionalId('book', filter.bookId),
    dueBefore: filter.dueBefore == null ? undefined : context.policy.calendar.startOf(filter.dueBefore),
    status,
    // Requests with equal filters share a statement, so the time is left out where it does not matter.
    now: status && context.now,
  };
}

export function listBorrowings(context: Context, filter: BorrowingFilterInput): List<Borrowing> {
  return Borrowings.listing.list(context.db, visibleBorrowings(context, filter));
}
