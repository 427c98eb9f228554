import { refreshStatistics } from '../../db/bulk.js';
import { SearchBacklog } from '../../db/search/backlog.js';
import { readSources } from '../../db/search/sources.js';
import { addMissingEntries } from '../../db/search/write-entries.js';
import type { Context } from '../context.js';
import { transact } from '../transact.js';
import { loanPeriodAt, toIndexed } from './index-books.js';

export interface Building {
  signal?: AbortSignal;
  /** Told after each step how many books are still to do. Not told of a backlog that one step clears. */
  onProgress?: (booksLeft: number) => void;
}

const STEPS_BETWEEN_STATISTICS = 100;

/**
 * Makes the entries of the books in the backlog. Each step is one short transaction that locks no book, so the desk
 * goes on, and a stop at any moment loses only the step under way.
 */
export async function buildSearchIndex(context: Context, { signal, onProgress }: Building = {}): Promise<void> {
  const booksLeft = async (): Promise<number> => (await SearchBacklog.size(context.db, {})).size;
  for (let steps = 1, left = await booksLeft(); left > 0 && !signal?.aborted; steps++) {
    await transact(context, async (work) => {
      const sources = await readSources(work.tx, await SearchBacklog.take(work.tx), loanPeriodAt(work));
      await addMissingEntries(work.tx, sources.map(toIndexed));
    });
    left = await booksLeft();
    if (steps === 1 && left === 0) return;
    if (left === 0 || steps % STEPS_BETWEEN_STATISTICS === 0) {
      await refreshStatistics(context.db, ['search_entries', 'search_words']);
    }
    onProgress?.(left);
  }
}
