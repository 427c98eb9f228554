import { and, type SQL, sql } from 'drizzle-orm';
import { gramsOfTerm } from '../../domain/search/grams.js';
import { caseless } from '../columns.js';
import type { Params } from '../statement.js';

export interface BookFilter {
  /** Folded, and all in the author's name. */
  authorTerms?: string[];
  category?: string;
  language?: string;
  yearFrom?: number;
  yearTo?: number;
  available?: boolean;
}

export type BookFilterValues = BookFilter & { authorGrams?: number[] };

const AUTHOR_GRAMS = 6;

export function withAuthorGrams(filter: BookFilter): BookFilterValues {
  const longest = filter.authorTerms?.[0];
  return { ...filter, authorGrams: longest === undefined ? undefined : gramsOfTerm(longest, AUTHOR_GRAMS) };
}

export const BOOK_CONDITIONS = {
  authorTerms: (p: Params<BookFilterValues>) => sql`exists (
    select from book_search by_author
    where by_author.book_id = books.id and by_author.other_grams @> ${p.authorGrams}::integer[]
      and ${containsAll(sql`by_author.names`, p.authorTerms)})`,
  category: (p: Params<BookFilterValues>) => sql`${caseless(sql`category`)} = ${caseless(p.category)}`,
  language: (p: Params<BookFilterValues>) => sql`${caseless(sql`language`)} = ${caseless(p.language)}`,
  // Written as the indexes on the year are.
  yearFrom: (p: Params<BookFilterValues>) =>
    sql`coalesce(published_year, -9999) >= greatest(${p.yearFrom}::integer, -9998)`,
  yearTo: (p: Params<BookFilterValues>) => sql`coalesce(published_year, 9999) <= least(${p.yearTo}::integer, 9998)`,
};

export const BOOK_CHOICES = {
  available: (available: boolean) => (available ? sql`available_copies > 0` : sql`available_copies = 0`),
};

/** The same conditions with their values filled in. Undefined when the filter has none. */
export function bookFilterSql(filter: BookFilter): SQL | undefined {
  const values = Object.entries(withAuthorGrams(filter)).map(([name, value]) => [name, sql`${sql.param(value)}`]);
  const params = Object.fromEntries(values) as Params<BookFilterValues>;
  const names = Object.keys(BOOK_CONDITIONS) as (keyof typeof BOOK_CONDITIONS)[];
  return and(
    ...names.map((name) => (filter[name] === undefined ? undefined : BOOK_CONDITIONS[name](params))),
    filter.available === undefined ? undefined : BOOK_CHOICES.available(filter.available),
  );
}

/** Every term is a substring of the text, with no character of a term taken as a wildcard. */
export function containsAll(text: SQL, terms: SQL): SQL {
  return sql`not exists (select from unnest(${terms}::text[]) as term where strpos(${text}, term) = 0)`;
}
