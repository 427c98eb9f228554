import type { Executor } from './database.js';
import { ownObjects } from './own-objects.js';

/** The highest id that a table has handed out, which may be that of a deleted row. Null if there is none. */
export async function readLastId(db: Executor, table: string): Promise<number | null> {
  const sequence = await findSequence(db, table);
  if (!sequence) return null;
  const [row] = await db.run<{ id: number | null }>(
    `select case when is_called then last_value end as id from ${sequence}`,
  );
  return row!.id;
}

export async function setLastId(db: Executor, table: string, id: number): Promise<void> {
  await db.run(`select setval(pg_get_serial_sequence($1, 'id'), $2::bigint)`, [table, id]);
}

/** Makes each table go on from its highest id. Only safe while nobody else writes. */
export async function rewindSequences(db: Executor): Promise<void> {
  for (const table of ownObjects('table')) {
    const sequence = await findSequence(db, table);
    if (sequence) await db.run(`select setval($1::text, coalesce(max(id), 0) + 1, false) from "${table}"`, [sequence]);
  }
}

async function findSequence(db: Executor, table: string): Promise<string | null | undefined> {
  const [column] = await db.run<{ sequence: string | null }>(
    `select pg_get_serial_sequence($1::text, attname) as sequence
     from pg_attribute where attrelid = $1::text::regclass and attname = 'id'`,
    [table],
  );
  return column?.sequence;
}
