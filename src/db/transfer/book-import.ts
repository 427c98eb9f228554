import { type SQL, sql } from 'drizzle-orm';
import { type Book, type Copy, EMPTY_RECORD, type RecordFields } from '../../domain/book.js';
import { isGap } from '../../domain/book-details.js';
import { type ColumnTypes, given, ids, insertAll, updateAll } from '../bulk.js';
import type { Executor } from '../database.js';
import { runOnce } from '../statement.js';

/** `marc` is read only for an import of MARC records, and is otherwise null whatever `hasMarc` says. */
export type WholeBook = Book & RecordFields & { marc: string | null; hasMarc: boolean };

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
const RECORD_COLUMNS = {
  contributors: 'jsonb',
  subjects: 'text[]',
  otherIsbns: 'text[]',
  edition: 'text',
  series: 'text',
  extent: 'text',
  coverUrl: 'text',
  url: 'text',
};
const COPY_COLUMNS = { barcode: 'text', location: 'text', price: 'bigint' };
const SHELVING_COLUMNS = {
  homeBranchId: 'bigint',
  currentBranchId: 'bigint',
  itemTypeId: 'bigint',
  callNumber: 'text',
  acquiredOn: 'date',
};

export const BookImport = {
  async insertBooks(tx: Executor, rows: readonly WholeBook[]): Promise<void> {
    const counts = { totalCopies: 'integer', availableCopies: 'integer' };
    await insertAll(tx, 'books', rows, { id: 'bigint', ...BOOK_COLUMNS, ...counts, createdAt: 'timestamptz' });
    await insertCompanions(tx, rows);
  },

  async updateBooks(tx: Executor, rows: readonly WholeBook[]): Promise<void> {
    if (rows.length === 0) return;
    const bookIds = ids(rows.map(({ id }) => id));
    // An ISBN may pass from one of these books to another, and a unique index is checked row by row.
    await runOnce(
      tx,
      sql`update books set isbn = null from ${given(rows, { id: 'bigint', isbn: 'text' })}
        where books.id = given.id and books.id = any(${bookIds}) and books.isbn is distinct from given.isbn`,
    );
    await updateAll(tx, 'books', rows, BOOK_COLUMNS);
    await runOnce(tx, sql`delete from book_records where book_id = any(${bookIds})`);
    const withMarc = rows.flatMap(({ id, marc }) => (marc === null ? [] : id));
    await runOnce(tx, sql`delete from marc_records where book_id = any(${ids(withMarc)})`);
    await insertCompanions(tx, rows);
  },

  insertCopies(tx: Executor, rows: readonly Copy[], addedAt: Date): Promise<void> {
    const types: ColumnTypes<Copy> = { id: 'bigint', bookId: 'bigint', status: 'text', ...COPY_COLUMNS };
    const shared: Record<string, SQL> = { addedAt: sql`${addedAt.toISOString()}::text::timestamptz` };
    // Most files have none of these columns, and then each is sent once.
    for (const [name, type] of Object.entries(SHELVING_COLUMNS) as [keyof typeof SHELVING_COLUMNS, string][]) {
      const first = rows[0]?.[name] ?? null;
      if (rows.some((row) => row[name] !== first)) types[name] = type;
      else shared[name] = sql`${first === null ? null : String(first)}::text::${sql.raw(type)}`;
    }
    return insertAll(tx, 'copies', rows, types, shared);
  },

  updateCopies(tx: Executor, rows: readonly Copy[]): Promise<void> {
    return updateAll(tx, 'copies', rows, { ...COPY_COLUMNS, ...SHELVING_COLUMNS });
  },

  makeAvailable(tx: Executor, rows: readonly Copy[]): Promise<void> {
    return updateAll(
      tx,
      'copies',
      rows.map(({ id }) => ({ id, status: 'AVAILABLE' })),
      { status: 'text' },
    );
  },
};

/** The rows that go with the books' own. */
async function insertCompanions(tx: Executor, rows: readonly WholeBook[]): Promise<void> {
  const names = Object.keys(EMPTY_RECORD) as (keyof RecordFields)[];
  const records = rows
    .filter((row) => !names.every((name) => isGap(row[name])))
    .map((row) => ({ ...row, bookId: row.id }));
  const marcRecords = rows.flatMap(({ id, marc }) => (marc === null ? [] : { bookId: id, record: marc }));
  await insertAll(tx, 'book_records', records, { bookId: 'bigint', ...RECORD_COLUMNS });
  await insertAll(tx, 'marc_records', marcRecords, { bookId: 'bigint', record: 'text' });
}
