import type { Database } from '../database.js';
import { readLastId } from '../id-sequences.js';
import { copyOut, prepareForCopying } from './copy.js';
import { readLayout, requireKnownLevel, type TableLayout } from './layout.js';

export interface DumpedTable extends TableLayout {
  lastId: number | null;
}

export interface Dump {
  migrationLevel: number;
  tables: DumpedTable[];
  /** One table at a time. */
  rowsOf(table: TableLayout): AsyncIterable<Buffer>;
}

/** The whole library at one moment. Nobody else waits for it, but a restore and a migration. */
export function dumpLibrary<Result>(db: Database, use: (dump: Dump) => Promise<Result>): Promise<Result> {
  return db.snapshot(async (tx) => {
    await prepareForCopying(tx);
    // Before the first query fixes the moment: to an earlier one, the tables of a restore would look empty.
    await tx.run('lock table migrations in access share mode');
    const migrationLevel = await requireKnownLevel(tx);
    const tables: DumpedTable[] = [];
    for (const table of await readLayout(tx, migrationLevel)) {
      tables.push({ ...table, lastId: await readLastId(tx, table.name) });
    }
    return use({ migrationLevel, tables, rowsOf: (table) => copyOut(tx, table) });
  });
}
