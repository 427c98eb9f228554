import { and, getTableColumns, sql } from 'drizzle-orm';
import type { Book, BookOrder } from '../../domain/book.js';
import { ids } from '../bulk.js';
import { sortKeyOf } from '../columns.js';
import type { Executor } from '../database.js';
import { Listing, type Narrowing } from '../paging/listing.js';
import { Order, type SortKey } from '../paging/order.js';
import type { List, Page } from '../paging/page.js';
import { tested } from '../search/condition-sql.js';
import { type Matches, SIZES } from '../search/matches.js';
import { BOOK_SORT_KEYS, books } from '../tables/catalogue.js';
import { FILING_KEY, searchEntries, UNPOPULARITY } from '../tables/search.js';
import { type BookFilter, bookFilterSql } from './book-filter.js';

type WithEntry = Book & { filing: string; popularity: number; titleLength: number };

const TITLE: SortKey<Book> = { expression: BOOK_SORT_KEYS.title, type: 'text', of: (book) => sortKeyOf(book.title) };

const ORDERS: Record<Exclude<BookOrder, 'FILING_TITLE'>, Order<Book>> = {
  TITLE: new Order('title', 'asc', TITLE),
  AUTHOR: new Order<Book>(
    'author',
    'asc',
    { expression: BOOK_SORT_KEYS.authorless, type: 'boolean', of: (book) => book.author === null },
    { expression: BOOK_SORT_KEYS.author, type: 'text', of: (book) => sortKeyOf(book.author ?? '') },
    TITLE,
  ),
  PUBLISHED_YEAR_ASC: new Order<Book>('oldest', 'asc', {
    expression: BOOK_SORT_KEYS.yearAscending,
    type: 'bigint',
    of: (book) => book.publishedYear ?? 9999,
  }),
  PUBLISHED_YEAR_DESC: new Order<Book>('newest', 'desc', {
    expression: BOOK_SORT_KEYS.yearDescending,
    type: 'bigint',
    of: (book) => book.publishedYear ?? -9999,
  }),
  RECENTLY_ADDED: new Order('added', 'desc'),
};

const ENTRY_ID: SortKey<Book> = { expression: sql`book_id`, type: 'bigint', of: (book) => book.id, isUnique: true };

/** The orders whose keys are in the search index. */
const ENTRY_ORDERS = {
  FILING_TITLE: new Order<WithEntry>(
    'filing',
    'asc',
    { expression: FILING_KEY, type: 'text', of: (book) => book.filing },
    ENTRY_ID,
  ),
  POPULAR: new Order<WithEntry>(
    'popular',
    'asc',
    { expression: UNPOPULARITY, type: 'bigint', of: (book) => -book.popularity },
    { expression: sql`title_length`, type: 'bigint', of: (book) => book.titleLength },
    ENTRY_ID,
  ),
};

const plain = new Listing<Book, object>({ table: books, order: ORDERS.TITLE, where: sql`not deleted` });

const { bookId, filing, popularity, titleLength } = searchEntries;
const withEntries = new Listing<WithEntry, object>({
  table: books,
  join: { table: searchEntries, on: sql`book_id = id` },
  columns: { ...getTableColumns(books), bookId, filing, popularity, titleLength },
  order: ENTRY_ORDERS.FILING_TITLE,
  where: sql`not deleted`,
});

export function listCatalogue(db: Executor, filter: BookFilter, order: BookOrder): List<Book> {
  return listWhere(db, order, { also: bookFilterSql(filter) });
}

function listWhere(db: Executor, order: BookOrder | 'POPULAR', narrowing: Narrowing): List<Book> {
  return order === 'FILING_TITLE' || order === 'POPULAR'
    ? withEntries.list(db, {}, ENTRY_ORDERS[order], narrowing)
    : plain.list(db, {}, ORDERS[order], narrowing);
}

/**
 * A common word has a page of matches among the next books in the order. But books in one script stand together, so the
 * first match may be far off. Then it is quicker to fetch all matches and sort them.
 */
export function listMatches(matches: Matches, order: BookOrder | 'POPULAR'): List<Book> {
  const { db, query, condition, filter } = matches;
  return {
    async page(request) {
      const read = (narrowing: Narrowing): Promise<Page<Book>> => listWhere(db, order, narrowing).page(request);
      if (query.text === '') return read({ also: filter });
      const few = await matches.few();
      if (few) return read({ also: sql`id = any(${ids(few.map(({ bookId }) => bookId))})` });
      const isMatch = sql`exists (select from search_entries own where own.book_id = books.id and ${tested(condition)} offset 0)`;
      const near = await read({ also: and(isMatch, filter), among: SIZES.popular });
      return near.hasNextPage
        ? near
        : read({ also: sql`id in (select * from unnest(array(select book_id ${matches.from()})))` });
    },
    count: matches.count,
  };
}
