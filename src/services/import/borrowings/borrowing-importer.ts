import { assignIds } from '../../../db/bulk.js';
import { Books } from '../../../db/repositories/books.js';
import { Borrowings } from '../../../db/repositories/borrowings.js';
import { BorrowingImport, type ImportedLoan } from '../../../db/transfer/borrowing-import.js';
import { chooseCopy } from '../../../domain/choose-copy.js';
import { firstDueDate } from '../../../domain/lending.js';
import { termsFor } from '../../../domain/terms.js';
import { readBorrowings } from '../../../formats/read.js';
import type { BorrowingRecord } from '../../../formats/records.js';
import { quote } from '../../../formats/quote.js';
import { lend } from '../../circulation/lend.js';
import { gatherLendingCase } from '../../circulation/lending-case.js';
import type { Work } from '../../transact.js';
import { decideUnderLocks } from '../decide-under-locks.js';
import { NO_ID } from '../drafts.js';
import type { Importer } from '../importer.js';
import { planLoans, type PlannedLoan } from './plan-loans.js';

export const BORROWING_IMPORTER: Importer<BorrowingRecord> = {
  subject: 'borrowings',
  tables: ['borrowings', 'copies'],
  read: readBorrowings,
  begin: () => async (work, records) => {
    const { loans, outcomes } = await decideUnderLocks(
      work,
      () => planLoans(work, records),
      (plan) => ({ members: plan.loans.map(({ member }) => member.id), books: bookIdsOf(plan.loans) }),
    );
    const awaited = await BorrowingImport.booksWithHolds(work.tx, bookIdsOf(loans));
    await lendTogether(
      work,
      loans.filter(({ copy }) => !awaited.has(copy.bookId)),
    );
    for (const loan of loans) if (awaited.has(loan.copy.bookId)) await lendPastHolds(work, loan);
    return outcomes;
  },
};

function bookIdsOf(loans: PlannedLoan[]): number[] {
  return loans.map(({ copy }) => copy.bookId);
}

async function lendTogether(work: Work, loans: PlannedLoan[]): Promise<void> {
  const rows = loans.map(({ member, copy, kind, dates, renewalCount }): ImportedLoan => {
    const { finePerDay, graceDays, maxFine } = termsFor(member, copy, work.policy);
    const parties = { memberId: member.id, bookId: copy.bookId, copyId: copy.id, ...kind };
    const borrower = { memberTypeId: member.typeId, memberGroup: member.group };
    const times = {
      borrowDate: dates.borrowDate,
      dueDate: firstDueDate(dates, member, kind, work.policy),
      dueDateChosen: dates.dueDate !== null,
    };
    return {
      id: NO_ID,
      ...parties,
      ...borrower,
      state: 'OPEN',
      ...times,
      renewalCount,
      finePerDay,
      graceDays,
      maxFine,
    };
  });
  await assignIds(work.tx, 'borrowings', rows);
  await BorrowingImport.insert(work.tx, rows);
  await Books.recountAll(work.tx, bookIdsOf(loans));
  rows.forEach(({ id, memberId, bookId, dueDate }, index) => {
    const detail = { barcode: loans[index]!.copy.barcode, dueDate };
    work.record({ type: 'BOOK_BORROWED', borrowingId: id, memberId, bookId, detail });
  });
}

/** As at the desk, where a loan may fulfil the member's own hold, or give another's hold a different copy. */
async function lendPastHolds(work: Work, loan: PlannedLoan): Promise<void> {
  const { member, copy, kind, dates, renewalCount, outcome } = loan;
  const { shelf } = await gatherLendingCase(
    work.tx,
    { cardNumber: member.cardNumber, barcode: copy.barcode, branchId: kind.branchId },
    dates,
    'find',
  );
  if (!shelf || !chooseCopy(shelf, work.policy)) {
    outcome.reject('barcode', `Copy ${quote(copy.barcode)} is set aside for another member's hold`);
    return;
  }
  const { id } = await lend(work, member, shelf, dates);
  if (renewalCount > 0) await Borrowings.update(work.tx, id, { renewalCount });
}
