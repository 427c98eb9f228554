import { type SQL, sql } from 'drizzle-orm';
import type { Catalogue } from '../../domain/search/correction.js';
import type { Entry } from '../../domain/search/entry.js';
import { outlineOf } from '../../domain/search/slips.js';
import { given } from '../bulk.js';
import type { Executor } from '../database.js';
import { runOnce } from '../statement.js';
import { indexed } from './condition-sql.js';

export function givenWords(words: readonly string[]): SQL {
  const outlined = words.map((word) => ({ word, ...outlineOf(word) }));
  return given(outlined, { shape: 'integer', letters: 'integer', word: 'text' });
}

/** For a row of `givenWords`. The `offset` keeps it to one look into the index for each word. */
export const IS_KNOWN_WORD = sql`exists (
  select from search_words known
  where (known.shape, known.letters, known.word collate "C") = (given.shape, given.letters, given.word) offset 0)`;

const SAMPLE = 200;

export function catalogueIn(db: Executor): Catalogue {
  const wordsOf = async (query: SQL): Promise<string[]> =>
    (await runOnce(db, query as SQL<{ word: string }>)).map(({ word }) => word);
  return {
    known: (words) => wordsOf(sql`select word from ${givenWords(words)} where ${IS_KNOWN_WORD}`),

    near(word, slips) {
      const { shape, letters } = outlineOf(word);
      return wordsOf(sql`
        select distinct word from search_words where shape between ${shape - slips} and ${shape + slips}
          and ${atMostBits(sql`(letters & ${~letters}::integer)`, slips)}
          and ${atMostBits(sql`(~letters & ${letters}::integer)`, slips)}`);
    },

    // Materialized, so that the planner does not count on meeting enough of them early in the table.
    sample: (condition) =>
      runOnce(
        db,
        sql<Entry & { popularity: number }>`
          with found as materialized (select main, more, marks, popularity from search_entries where ${indexed(condition)})
          select * from found limit ${SAMPLE}`,
      ),
  };
}

/** `x & (x - 1)` clears one bit. PostgreSQL's own bit_count is several times slower. */
function atMostBits(bits: SQL, most: number): SQL {
  return most === 0 ? sql`${bits} = 0` : atMostBits(sql`(${bits} & (${bits} - 1))`, most - 1);
}
