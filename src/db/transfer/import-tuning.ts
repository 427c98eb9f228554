import { takeTurn } from '../advisory-locks.js';
import type { Executor } from '../database.js';

/** Begins each transaction of an import. */
export async function beginImporting(tx: Executor): Promise<void> {
  await takeTurn(tx, 'importing');
  // The tables outgrow their statistics while they fill, and a plan made for an empty table would scan it for each row.
  await tx.run('set local enable_seqscan = off');
  // A GIN index takes its new keys faster in large lots. `settleIndexes` adds the last lot.
  await tx.run(`set local gin_pending_list_limit = '24MB'; set local work_mem = '48MB'`);
}

/** Until a GIN index has taken in its pending keys, every search has to read them all. Only its owner may ask it to. */
export async function settleIndexes(db: Executor): Promise<void> {
  await db.run(`
    select gin_clean_pending_list(indexrelid) from pg_index join pg_class on pg_class.oid = indexrelid
    where indrelid in ('search_entries'::regclass, 'book_search'::regclass)
      and relam = (select oid from pg_am where amname = 'gin') and pg_has_role(relowner, 'usage')`);
}
