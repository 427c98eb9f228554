import { type SQL, sql } from 'drizzle-orm';
import { ids } from '../bulk.js';
import { caseless } from '../columns.js';
import { IS_STOCK } from '../repositories/book-filter.js';
import { runOnce } from '../statement.js';
import { type Matches, SIZES } from './matches.js';

export interface Facet {
  values: { value: string; count: number }[];
  exact: boolean;
}

const ofBooks = (value: SQL) => (wanted: SQL) => sql`select id, ${value} from books where id = any(${wanted})`;
const ofCopies = (table: SQL, column: SQL) => (wanted: SQL) =>
  sql`select book_id, code from copies join ${table} as kind on kind.id = ${column} where book_id = any(${wanted}) and ${IS_STOCK}`;

/** Each selects a book's id and one of its values, for the books that are wanted. */
const VALUES = {
  // Each of a book's joint authors counts, if the record lists them one by one.
  AUTHOR: (wanted: SQL) => sql`
    select id, coalesce(name, author) from books left join book_records on book_id = id and book_id = any(${wanted})
    left join lateral (
      select name from jsonb_to_recordset(contributors) as person(name text) where strpos(author, name) > 0
    ) as authors on true
    where id = any(${wanted})`,
  SUBJECT: (wanted: SQL) => sql`select book_id, unnest(subjects) from book_records where book_id = any(${wanted})`,
  CATEGORY: ofBooks(sql`category`),
  LANGUAGE: ofBooks(sql`language`),
  PUBLISHER: ofBooks(sql`publisher`),
  DECADE: ofBooks(sql`(floor(published_year / 10.0) * 10)::integer::text`),
  BRANCH: ofCopies(sql`branches`, sql`home_branch_id`),
  ITEM_TYPE: ofCopies(sql`item_types`, sql`item_type_id`),
};

export type FacetField = keyof typeof VALUES;

/** Values that a filter takes for the same are counted as one. */
export async function readFacet(matches: Matches, field: FacetField, limit: number): Promise<Facet> {
  const { ids: sample, total } = await matches.sample();
  const ignoresPunctuation = field === 'SUBJECT' || field === 'PUBLISHER';
  const key = caseless(ignoresPunctuation ? sql`translate(value, '.,;:- ', '')` : sql`value`);
  const counted = await runOnce(
    matches.db,
    sql<{ value: string; count: number }>`
      select mode() within group (order by value collate "C") as value, count(distinct id)
      from (${VALUES[field](ids(sample))}) as found(id, value) where value is not null
      group by ${key} order by count desc, ${key} limit ${limit}`,
  );
  const values = counted.map(({ value, count }) => ({ value, count: Math.round((count * total) / sample.length) }));
  return { values, exact: total <= SIZES.exact };
}
