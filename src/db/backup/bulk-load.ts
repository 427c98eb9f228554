import type { Executor } from '../database.js';

/** Runs `load` without the tables' foreign keys and indexes: rows may then come in any order, and load much faster. */
export async function bulkLoad(tx: Executor, tables: readonly string[], load: () => Promise<void>): Promise<void> {
  const parts = await tx.run<{ remove: string; rebuild: string }>(
    `select 1 as rank, format('alter table %s drop constraint %I', conrelid::regclass, conname) as remove,
       format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as rebuild
     from pg_constraint where contype = 'f' and confrelid = any($1::text[]::regclass[])
     union all
     select 2, format('drop index %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
     from pg_index where indrelid = any($1::text[]::regclass[])
       and not exists (select from pg_constraint where conindid = indexrelid and contype <> 'f')
     order by rank`,
    [tables],
  );
  for (const { remove } of parts) await tx.run(remove);
  await load();
  for (const { rebuild } of parts.toReversed()) await tx.run(rebuild);
}
