import { Borrowings } from '../../db/repositories/borrowings.js';
import { Copies } from '../../db/repositories/copies.js';
import { Ledger } from '../../db/repositories/ledger.js';
import { requirePermission } from '../../domain/access.js';
import type { Borrowing } from '../../domain/borrowing.js';
import type { DayOrInstant } from '../../domain/calendar.js';
import { subjectOf } from '../../domain/event.js';
import type { Hold } from '../../domain/hold.js';
import { checkFields, exactlyOneProblems } from '../../domain/input/check.js';
import { SCANNED_BARCODE } from '../../domain/input/desk-fields.js';
import { optional, time } from '../../domain/input/rules.js';
import { replacementAmong } from '../../domain/ledger.js';
import { formatAmount } from '../../domain/money.js';
import { notFound, refuse, refuseIfAny } from '../../domain/problem.js';
import { notOnLoan, readReturnDate } from '../../domain/returning.js';
import type { Given } from '../arguments.js';
import type { Context } from '../context.js';
import { settleBook } from '../holds/settle-book.js';
import { postReversal } from '../ledger/post-entry.js';
import { trimmingWaivers } from '../ledger/trim-waivers.js';
import { type Repeatable, transactOnce } from '../transact-once.js';
import type { Work } from '../transact.js';
import { findBorrowing, lockBorrowing } from './lock-borrowing.js';
import { postFineForReturn } from './post-fine.js';

export type ReturnBookInput = Given<{ borrowingId: string; barcode: string; returnDate: DayOrInstant }> & Repeatable;

const FIELDS = { barcode: SCANNED_BARCODE, returnDate: optional(time('Return date')) };

/** `hold` is the one that the copy is now set aside for. */
export async function returnBook(
  context: Context,
  input: ReturnBookInput,
): Promise<{ borrowing: Borrowing; hold?: Hold }> {
  requirePermission(context, 'work the desk');
  return transactOnce(context, 'returnBook', input, async (work) => {
    const { values, problems } = checkFields(FIELDS, input);
    refuseIfAny([...exactlyOneProblems(input, 'borrowingId', 'barcode'), ...problems]);
    const seen = values.barcode
      ? await findByBarcode(work, values.barcode)
      : await findBorrowing(work, input.borrowingId!);
    const { borrowing } = await lockBorrowing(work, seen);
    if (borrowing.state === 'RETURNED') refuse(notOnLoan(borrowing));
    const returnDate = readReturnDate(values.returnDate, borrowing, work);

    const fine = await trimmingWaivers(work, borrowing, async () => {
      if (borrowing.state === 'LOST') await undoLoss(work, borrowing);
      return postFineForReturn(work, borrowing, returnDate);
    });
    const closedAt = borrowing.closedAt && borrowing.closedAt < returnDate ? borrowing.closedAt : returnDate;
    const returned = await Borrowings.update(work.tx, borrowing.id, {
      ...fine,
      state: 'RETURNED',
      returnDate,
      closedAt,
    });
    if (borrowing.state === 'OPEN') await Copies.update(work.tx, borrowing.copyId, { status: 'AVAILABLE' });
    const detail = { returnDate, fine: formatAmount(fine.postedFine, work.policy.currency) };
    work.record({ type: 'BOOK_RETURNED', ...subjectOf(borrowing), detail });

    const { readied } = await settleBook(work, borrowing.bookId);
    return { borrowing: returned, hold: readied.find(({ copyId }) => copyId === borrowing.copyId) };
  });
}

async function findByBarcode(work: Work, barcode: string): Promise<Borrowing> {
  const copy = (await Copies.findByBarcode(work.tx, { barcode })) ?? refuse(notFound('Copy', ['input', 'barcode']));
  return (await Borrowings.latestOfCopy(work.tx, { copyId: copy.id })) ?? refuse(notOnLoan(null));
}

async function undoLoss(work: Work, { id, memberId, copyId }: Borrowing): Promise<void> {
  const entries = memberId === null ? [] : await Ledger.ofBorrowing(work.tx, { memberId, borrowingId: id });
  for (const entry of replacementAmong(entries)) await postReversal(work, entry, 'The lost copy was returned');

  // Staff may have shelved the copy by hand since, and it may have been lent again.
  const copy = (await Copies.find(work.tx, copyId))!;
  const lentSince = (await Borrowings.latestOfCopy(work.tx, { copyId }))?.id !== id;
  if (!copy.deleted && !lentSince && copy.status !== 'ON_HOLD_SHELF') {
    await Copies.update(work.tx, copyId, { status: 'AVAILABLE' });
  }
}
