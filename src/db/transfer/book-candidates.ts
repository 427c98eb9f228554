// Finds the stored books that the records of a file could be. The import itself decides which they are.
import { getTableColumns, type SQL, sql } from 'drizzle-orm';
import type { BookDetails } from '../../domain/book.js';
import type { Event } from '../../domain/event.js';
import { fold } from '../../domain/search/fold.js';
import { given, ids, texts } from '../bulk.js';
import { caseless, sortKey, sortKeyOf } from '../columns.js';
import type { Executor } from '../database.js';
import { columnList } from '../repositories/base.js';
import { runOnce } from '../statement.js';
import { BOOK_SORT_KEYS, books } from '../tables/catalogue.js';
import type { WholeBook } from './book-import.js';
import { RECORD_FIELDS } from './export-pages.js';

export type Description = Pick<BookDetails, 'title' | 'author' | 'publisher' | 'publishedYear' | 'isbn'>;
export type MergedBook = Description & { keptId: number };
export type DeskEvent = Pick<Event, 'type' | 'detail'> & { bookId: number };

/** These are read only for a warning, so an author of thousands of books need not be read whole. */
const MOST_BY_THE_SAME_AUTHORS = 3000;

const idsOf = async (db: Executor, query: SQL): Promise<number[]> =>
  (await runOnce(db, sql<{ id: number }>`select id from (${query}) as found(id)`)).map(({ id }) => id);

export const BookCandidates = {
  identified(db: Executor, { origins, isbns }: { origins: string[]; isbns: string[] }): Promise<number[]> {
    return idsOf(
      db,
      sql`select id from books where origin = any(${texts(origins)}) and not deleted
        union select id from books where isbn = any(${texts(isbns)}) and not deleted
        union select book_id from book_records, unnest(${texts(isbns)}) as isbn
          where other_isbns <> '{}' and other_isbns @> array[isbn]`,
    );
  },

  /** With the same title, and at least two of the author, the publisher and the year. Two ISBNs tell books apart. */
  described(db: Executor, descriptions: readonly Description[]): Promise<number[]> {
    const rows = descriptions.map((one) => ({ ...one, title: fold(one.title), year: one.publishedYear }));
    const types = { title: 'text', author: 'text', publisher: 'text', year: 'integer' };
    const titlesOf = (some: typeof rows): SQL => texts([...new Set(some.map(({ title }) => sortKeyOf(title)))]);
    // `is true` makes each comparison one look into a hash table, however many books share a title.
    const agreements = ['author, chr(10), publisher', 'author, chr(10), year', 'publisher, chr(10), year'].map(
      (two) => {
        const key = caseless(sql.raw(`concat(${two})`));
        return sql`(title, ${key}) in (select title, ${key} from wanted) is true`;
      },
    );
    return idsOf(
      db,
      sql`with wanted as materialized (select * from ${given(rows, types)})
        select book_id from book_search, lateral (
          select author, publisher, published_year as year, isbn is null as lacks_isbn from books where id = book_id offset 0
        ) as book
        where ${sortKey(sql`title`, 'C')} = any(${titlesOf(rows)})
          and (lacks_isbn or ${sortKey(sql`title`, 'C')} in (select unnest(${titlesOf(rows.filter(({ isbn }) => isbn === null))})) is true)
          and (${sql.join(agreements, sql` or `)})`,
    );
  },

  /** With the same author and year, and a title of about the same length. */
  bySameAuthors(db: Executor, descriptions: readonly Description[]): Promise<number[]> {
    const rows = descriptions.flatMap(({ author, title, publishedYear }) =>
      author === null ? [] : { author, year: publishedYear ?? 0, size: [...title].length },
    );
    const types = { author: 'text', year: 'integer', size: 'integer' };
    return idsOf(
      db,
      sql`select id from books where not deleted and ${BOOK_SORT_KEYS.authorless} = false
        and ${BOOK_SORT_KEYS.author} = any(${texts(rows.map(({ author }) => sortKeyOf(author)))})
        and (author, coalesce(published_year, 0), length(title)) in (
          select author, year, size + slip from ${given(rows, types)}, generate_series(-2, 2) as slip) is true
        limit ${MOST_BY_THE_SAME_AUTHORS}`,
    );
  },

  /** Those that staff have edited, and that have or had one of these titles, ISBNs or barcodes. */
  edited(
    db: Executor,
    { titles, isbns, barcodes }: Record<'titles' | 'isbns' | 'barcodes', string[]>,
  ): Promise<number[]> {
    const had = (name: string, values: string[]): SQL =>
      sql`detail #>> ${`{changes,${name},from}`}::text::text[] in (select unnest(${texts(values)})) is true`;
    return idsOf(
      db,
      sql`select distinct book_id from events where type = 'BOOK_UPDATED' and (${had('title', titles)} or ${had('isbn', isbns)}
          or (select title from books where id = book_id) in (select unnest(${texts(titles)})) is true)
        union select book_id from events where type = 'COPY_UPDATED' and ${had('barcode', barcodes)}`,
    );
  },

  /**
   * The books with these titles or ISBNs that have been merged into others, each with the book that it is part of now.
   */
  merged(db: Executor, { titles, isbns }: Record<'titles' | 'isbns', string[]>): Promise<MergedBook[]> {
    return runOnce(
      db,
      sql<MergedBook>`
        with recursive merges as (
          select book_id, split_part(detail ->> 'mergedInto', '_', 2)::bigint as kept_id from events
          where type = 'BOOK_DELETED' and detail is not null
        ), chains as (
          select * from merges union select chains.book_id, merges.kept_id from chains join merges on merges.book_id = chains.kept_id
        )
        select kept_id, title, author, publisher, published_year, isbn from chains, lateral (select * from books where id = book_id offset 0) as book
        where title in (select unnest(${texts(titles)})) is true or isbn in (select unnest(${texts(isbns)})) is true`,
    );
  },

  /** Oldest first. */
  read(db: Executor, bookIds: readonly number[], { withMarc }: { withMarc: boolean }): Promise<WholeBook[]> {
    return runOnce(
      db,
      sql<WholeBook>`
        select ${columnList(getTableColumns(books))}, ${RECORD_FIELDS}, kept.book_id is not null as has_marc,
          ${withMarc ? sql`kept.record` : sql`null`} as marc
        from books left join lateral (select * from book_records where book_id = id offset 0) as fields on true
          left join lateral (select * from marc_records where book_id = id offset 0) as kept on true
        where not deleted and id = any(${ids(bookIds)}) order by id`,
    );
  },

  /** What staff have done to these books and their copies, oldest first. */
  deskEvents(db: Executor, bookIds: readonly number[]): Promise<DeskEvent[]> {
    return runOnce(
      db,
      sql<DeskEvent>`select book_id, type, detail from events where book_id = any(${ids(bookIds)})
        and type in ('BOOK_CREATED', 'BOOK_UPDATED', 'COPY_ADDED', 'COPY_UPDATED', 'COPY_STATUS_CHANGED') order by id + 0`,
    );
  },
};
