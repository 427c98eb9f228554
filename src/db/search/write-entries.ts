import { setImmediate } from 'node:timers/promises';
import { type SQL, sql } from 'drizzle-orm';
import { entryOf, type Searchable } from '../../domain/search/entry.js';
import { fold } from '../../domain/search/fold.js';
import { releasedGramsOf } from '../../domain/search/released-grams.js';
import { given } from '../bulk.js';
import type { Executor } from '../database.js';
import { runOnce } from '../statement.js';
import { givenWords, IS_KNOWN_WORD } from './vocabulary.js';

export type IndexedBook = Searchable & { id: number; popularity: number };
type Row = Record<string, string | number>;

const BOOKS_AT_A_STRETCH = 20;

/** Until the transaction ends, the trigger on `book_search` leaves what it writes out of the backlog. */
export async function takeChargeOfEntries(tx: Executor): Promise<void> {
  await tx.run(`set local carrel.writes_search_entries = 'on'`);
}

/**
 * For books that this transaction has made or holds locked. A book that has an entry keeps its popularity. The rows are
 * worked out while PostgreSQL is busy with `storing`, which may be what makes the books.
 */
export async function putEntries(tx: Executor, books: readonly IndexedBook[], storing?: Promise<void>): Promise<void> {
  const [released] = await Promise.all([inStretches(books, releasedRowOf), storing]);
  if (books.length === 0) return;
  await takeChargeOfEntries(tx);
  const [entries] = await Promise.all([entriesOf(books), putReleasedRows(tx, released)]);
  const replace = sql`update set (title_length, main, more, marks, grams, filing) =
    (excluded.title_length, excluded.main, excluded.more, excluded.marks, excluded.grams, excluded.filing)`;
  await insertEntries(tx, entries, replace);
}

/** For books that were read without a lock. An entry that somebody else has written meanwhile is newer, and stays. */
export async function addMissingEntries(tx: Executor, books: readonly IndexedBook[]): Promise<void> {
  await insertEntries(tx, await entriesOf(books), sql`nothing`);
}

/** The trigger removes the entry. */
export async function removeEntry(tx: Executor, bookId: number): Promise<void> {
  await tx.run('delete from book_search where book_id = $1', [bookId]);
}

/** Works in short stretches, and lets other requests run between them. */
async function inStretches(books: readonly IndexedBook[], rowOf: (book: IndexedBook) => Row): Promise<Row[]> {
  const rows: Row[] = [];
  for (const book of books) if (rows.push(rowOf(book)) % BOOKS_AT_A_STRETCH === 0) await setImmediate();
  return rows;
}

async function entriesOf(books: readonly IndexedBook[]): Promise<{ rows: Row[]; words: Set<string> }> {
  const words = new Set<string>();
  const rows = await inStretches(books, (book) => {
    const { vocabulary, marks, grams, main, more, filing, titleLength } = entryOf(book);
    for (const word of vocabulary) words.add(word);
    const { id, popularity } = book;
    return { id, popularity, titleLength, main, more, marks: literal(marks), grams: literal(grams), filing };
  });
  return { rows, words };
}

async function insertEntries(
  tx: Executor,
  { rows, words }: { rows: Row[]; words: Set<string> },
  onConflict: SQL,
): Promise<void> {
  const numbers = { id: 'bigint', popularity: 'integer', titleLength: 'smallint' };
  const types = { ...numbers, main: 'text', more: 'text', marks: 'integer[]', grams: 'integer[]', filing: 'text' };
  await Promise.all([
    runOnce(
      tx,
      sql`insert into search_entries (book_id, popularity, title_length, main, more, marks, grams, filing)
        select * from ${given(rows, types)} on conflict (book_id) do ${onConflict}`,
    ),
    runOnce(
      tx,
      sql`insert into search_words (shape, letters, word) select * from ${givenWords([...words])} where not ${IS_KNOWN_WORD}`,
    ),
  ]);
}

export function releasedRowOf(
  book: Pick<IndexedBook, 'id' | 'title' | 'author' | 'otherNames' | 'isbn' | 'otherIsbns'>,
): Row {
  const title = fold(book.title);
  const names = fold(`${book.author ?? ''} ${book.otherNames ?? ''}`);
  const isbn = [book.isbn ?? [], book.otherIsbns].flat().join(' ').toLowerCase();
  const [titleGrams, otherGrams] = [literal(releasedGramsOf(title)), literal(releasedGramsOf(`${names} ${isbn}`))];
  return { id: book.id, title, names, isbn, titleGrams, otherGrams };
}

async function putReleasedRows(tx: Executor, rows: Row[]): Promise<void> {
  const types = {
    id: 'bigint',
    title: 'text',
    names: 'text',
    isbn: 'text',
    titleGrams: 'integer[]',
    otherGrams: 'integer[]',
  };
  await runOnce(
    tx,
    sql`insert into book_search (book_id, title, names, isbn, title_grams, other_grams)
      select * from ${given(rows, types)}
      on conflict (book_id) do update set (title, names, isbn, title_grams, other_grams) =
        (excluded.title, excluded.names, excluded.isbn, excluded.title_grams, excluded.other_grams)`,
  );
}

/** PostgreSQL reads an array's own notation much faster than a JSON list. */
function literal(keys: readonly number[]): string {
  return `{${keys.join()}}`;
}
