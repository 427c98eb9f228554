import type { Borrowing } from './borrowing.js';
import type { DayOrInstant } from './calendar.js';
import { type Moment, today } from './policy.js';
import { invalid, type Problem, problem, refuse } from './problem.js';

export function notOnLoan(borrowing: Borrowing | null): Problem {
  const why = { RETURNED: ': it has been returned', LOST: ': it is marked as lost', OPEN: '' };
  return problem('NOT_ON_LOAN', `Book is not on loan${borrowing ? why[borrowing.state] : ''}`);
}

/** A day means its end, or now if that is earlier. */
export function readReturnDate(given: DayOrInstant | null | undefined, borrowing: Borrowing, moment: Moment): Date {
  // A borrowing may be dated a few minutes ahead, and must be returnable all the same.
  const latest = moment.now < borrowing.borrowDate ? borrowing.borrowDate : moment.now;
  if (given == null || given === today(moment)) return latest;
  const returnDate = moment.policy.calendar.endOf(given);
  if (returnDate > latest) refuse(invalid('returnDate', 'Return date must not be in the future'));
  if (returnDate < borrowing.borrowDate)
    refuse(invalid('returnDate', 'Return date must not be before the borrow date'));
  return returnDate;
}
