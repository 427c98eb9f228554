import { sql } from 'drizzle-orm';
import type { Borrowing } from '../../domain/borrowing.js';
import { ids, insertAll, updateAll } from '../bulk.js';
import type { Executor } from '../database.js';
import { runOnce } from '../statement.js';

export type KnownLoan = Pick<Borrowing, 'copyId' | 'memberId' | 'state' | 'borrowDate' | 'dueDate' | 'closedAt'>;

export type ImportedLoan = Omit<Borrowing, 'returnDate' | 'closedAt' | 'postedFine' | 'finedThrough' | 'pardoned'> & {
  memberTypeId: number;
  memberGroup: string | null;
};

export type ReturnedLoan = Omit<ImportedLoan, 'id'> & Pick<Borrowing, 'returnDate' | 'closedAt'>;

const LOAN_COLUMNS = {
  memberId: 'bigint',
  bookId: 'bigint',
  copyId: 'bigint',
  branchId: 'bigint',
  itemTypeId: 'bigint',
  memberTypeId: 'bigint',
  memberGroup: 'text',
  state: 'text',
  borrowDate: 'timestamptz',
  dueDate: 'timestamptz',
  dueDateChosen: 'boolean',
  renewalCount: 'integer',
  finePerDay: 'bigint',
  graceDays: 'integer',
  maxFine: 'bigint',
};

export const BorrowingImport = {
  /** Open or closed. */
  loansOfCopies(db: Executor, copyIds: readonly number[]): Promise<KnownLoan[]> {
    return runOnce(
      db,
      sql<KnownLoan>`select copy_id, member_id, state, borrow_date, due_date, greatest(return_date, closed_at) as closed_at
        from borrowings
        where copy_id = any(${ids(copyIds)})`,
    );
  },

  async booksWithHolds(db: Executor, bookIds: readonly number[]): Promise<Set<number>> {
    const rows = await runOnce(
      db,
      sql<{ id: number }>`select id from books where id = any(${ids(bookIds)}) and hold_count > 0`,
    );
    return new Set(rows.map(({ id }) => id));
  },

  /** Takes their copies off the shelf too. */
  async insert(tx: Executor, loans: readonly ImportedLoan[]): Promise<void> {
    if (loans.length === 0) return;
    const lent = loans.map(({ copyId, branchId }) => ({
      id: copyId,
      status: 'ON_LOAN',
      currentBranchId: branchId,
      destinationId: null,
    }));
    await updateAll(tx, 'copies', lent, { status: 'text', currentBranchId: 'bigint', destinationId: 'bigint' });
    await insertAll(tx, 'borrowings', loans, { id: 'bigint', ...LOAN_COLUMNS });
  },

  /** Leaves their copies as they are. */
  insertReturned(tx: Executor, loans: readonly ReturnedLoan[]): Promise<void> {
    return insertAll(tx, 'borrowings', loans, { ...LOAN_COLUMNS, returnDate: 'timestamptz', closedAt: 'timestamptz' });
  },
};
