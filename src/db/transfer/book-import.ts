import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { Book, BookDetails, Copy } from '../../domain/book.js';
import { fold } from '../../domain/search/fold.js';
import { caseless, sortKey, sortKeyOf } from '../columns.js';
import type { Executor } from '../database.js';
import { columnList } from '../repositories/base.js';
import { searchRowOf } from '../repositories/book-search-index.js';
import { BOOK_COUNTS } from '../repositories/books.js';
import { runOnce } from '../statement.js';
import { books, copies } from '../tables/catalogue.js';
import { given, ids, insertAll, texts, updateAll } from './bulk.js';
import { caselessIn } from './caseless-in.js';

/** `copyCount` includes the lost and the withdrawn. */
export type CountedBook = Book & { copyCount: number };

export interface BookClues {
  ids: number[];
  origins: string[];
  isbns: string[];
}

const BOOK_COLUMNS = {
  origin: 'text',
  title: 'text',
  author: 'text',
  otherNames: 'text',
  isbn: 'text',
  publisher: 'text',
  publishedYear: 'integer',
  category: 'text',
  language: 'text',
  callNumber: 'text',
  description: 'text',
  updatedAt: 'timestamptz',
};
const COPY_COLUMNS = { location: 'text', price: 'bigint' };

export const BookImport = {
  findIdentified(db: Executor, clues: BookClues): Promise<CountedBook[]> {
    return findBooks(
      db,
      sql`select unnest(${ids(clues.ids)})
        union select id from books where origin = any(${texts(clues.origins)}) and not deleted
        union select id from books where isbn = any(${texts(clues.isbns)}) and not deleted`,
    );
  },

  /** Titles are compared folded, and authors and publishers in any letter case. */
  async findDescribed(db: Executor, descriptions: readonly BookDetails[]): Promise<CountedBook[]> {
    if (descriptions.length === 0) return [];
    const rows = descriptions.map((details) => ({ ...details, title: fold(details.title) }));
    const types = { title: 'text', author: 'text', publisher: 'text', publishedYear: 'integer' };
    // `is true` below makes the comparison one look into a hash table, however many books share a title.
    const imprint = (year: SQL): SQL => caseless(sql`concat(author, chr(10), publisher, chr(10), ${year})`);
    return findBooks(
      db,
      sql`select book_id from book_search
        where ${sortKey(sql`title`, 'C')} = any(${texts(rows.map(({ title }) => sortKeyOf(title)))})
          and (title, (select ${imprint(sql`published_year`)} from books where id = book_id))
            in (select title, ${imprint(sql`"publishedYear"`)} from ${given(rows, types)}) is true`,
    );
  },

  async findCopies(db: Executor, barcodes: readonly string[]): Promise<Copy[]> {
    if (barcodes.length === 0) return [];
    return runOnce(
      db,
      sql<Copy>`select ${columnList(getTableColumns(copies))} from copies
        where ${caselessIn(sql`barcode`, barcodes)} and not deleted`,
    );
  },

  async insertBooks(tx: Executor, rows: readonly Book[]): Promise<void> {
    const counts = { totalCopies: 'integer', availableCopies: 'integer' };
    await insertAll(tx, 'books', rows, { id: 'bigint', ...BOOK_COLUMNS, ...counts, createdAt: 'timestamptz' });
    await insertSearchRows(tx, rows);
  },

  async updateBooks(tx: Executor, rows: readonly Book[]): Promise<void> {
    if (rows.length === 0) return;
    const bookIds = ids(rows.map(({ id }) => id));
    // An ISBN may pass from one of these books to another, and a unique index is checked row by row.
    await runOnce(
      tx,
      sql`update books set isbn = null from ${given(rows, { id: 'bigint', isbn: 'text' })}
        where books.id = given.id and books.id = any(${bookIds}) and books.isbn is distinct from given.isbn`,
    );
    await updateAll(tx, 'books', rows, BOOK_COLUMNS);
    await runOnce(tx, sql`delete from book_search where book_id = any(${bookIds})`);
    await insertSearchRows(tx, rows);
  },

  insertCopies(tx: Executor, rows: readonly Copy[]): Promise<void> {
    const identity = { id: 'bigint', bookId: 'bigint', barcode: 'text', status: 'text' };
    return insertAll(tx, 'copies', rows, { ...identity, ...COPY_COLUMNS });
  },

  updateCopies(tx: Executor, rows: readonly Copy[]): Promise<void> {
    return updateAll(tx, 'copies', rows, COPY_COLUMNS);
  },

  async recount(tx: Executor, bookIds: readonly number[]): Promise<void> {
    if (bookIds.length === 0) return;
    await runOnce(
      tx,
      sql`update books set (total_copies, available_copies, hold_count) = (${BOOK_COUNTS}), version = version + 1
        where id = any(${ids(bookIds)})`,
    );
  },
};

/** Oldest first. */
function findBooks(db: Executor, bookIds: SQL): Promise<CountedBook[]> {
  return runOnce(
    db,
    sql<CountedBook>`
      select ${columnList(getTableColumns(books))}, (select count(*) from copies where book_id = books.id) as copy_count
      from books where not deleted and id = any(array(${bookIds})) order by id`,
  );
}

function insertSearchRows(tx: Executor, rows: readonly Book[]): Promise<void> {
  // PostgreSQL reads an array's own notation much faster than a JSON list.
  const searchRows = rows.map(searchRowOf).map((row) => ({
    ...row,
    titleGrams: `{${row.titleGrams.join()}}`,
    otherGrams: `{${row.otherGrams.join()}}`,
  }));
  const grams = { titleGrams: 'integer[]', otherGrams: 'integer[]' };
  const folded = { title: 'text', names: 'text', isbn: 'text' };
  return insertAll(tx, 'book_search', searchRows, { bookId: 'bigint', ...folded, ...grams });
}
