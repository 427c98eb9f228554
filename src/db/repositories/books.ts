import { getTableColumns, sql } from 'drizzle-orm';
import type { Book } from '../../domain/book.js';
import { ids } from '../bulk.js';
import type { Executor } from '../database.js';
import { lookup, type Params, query, runOnce, single, statement } from '../statement.js';
import { books } from '../tables/catalogue.js';
import { baseRepository, columnList } from './base.js';
import { IS_STOCK } from './book-filter.js';
import { withOtherIsbn } from './book-records.js';
import { IS_OPEN_HOLD } from './holds.js';
import { IS_LOANABLE } from './shelving.js';

/** What a book's stored counts must be: total copies, available copies and open holds. */
export const BOOK_COUNTS = sql`
  select count(*) filter (where ${IS_STOCK}),
    count(*) filter (where status = 'AVAILABLE' and ${IS_LOANABLE}),
    (select count(*) from holds where book_id = books.id and ${IS_OPEN_HOLD})
  from copies where book_id = books.id`;

export const Books = {
  ...baseRepository<Book, typeof books>(books),

  findByIsbn: lookup((p: Params<{ isbn: string }>) =>
    query
      .select()
      .from(books)
      .where(sql`isbn = ${p.isbn} and not deleted`),
  ),

  /** The oldest of the books that have it among their other ISBNs. */
  findByOtherIsbn: lookup((p: Params<{ isbn: string }>) =>
    query
      .select()
      .from(books)
      .where(sql`id = any(array(${withOtherIsbn(p.isbn)})) and not deleted`)
      // The `+ 0` keeps the planner from walking all books in order.
      .orderBy(sql`id + 0`)
      .limit(1),
  ),

  /** One statement, because a borrowing and a hold refer to their copy together with its book. */
  moveHoldings: statement(
    (p: Params<{ from: number; to: number }>) => sql`
      with moved_copies as (update copies set book_id = ${p.to} where book_id = ${p.from}),
        moved_borrowings as (update borrowings set book_id = ${p.to} where book_id = ${p.from})
      update holds set book_id = ${p.to} where book_id = ${p.from}`,
  ),

  recount: single(
    (p: Params<{ id: number }>) => sql<Book>`
      update books set (total_copies, available_copies, hold_count) = (${BOOK_COUNTS}), version = version + 1
      where id = ${p.id} returning ${columnList(getTableColumns(books))}`,
  ),

  async recountAll(tx: Executor, bookIds: readonly number[]): Promise<void> {
    if (bookIds.length === 0) return;
    await runOnce(
      tx,
      sql`update books set (total_copies, available_copies, hold_count) = (${BOOK_COUNTS}), version = version + 1
        where id = any(${ids(bookIds)})`,
    );
  },
};
