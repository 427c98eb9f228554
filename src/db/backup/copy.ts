import { pipeline } from 'node:stream/promises';
import type { Executor } from '../database.js';
import { quoted, type TableLayout } from './layout.js';

/** Values read the same on every server, and no time limit of the role or the database cuts the work short. */
export async function prepareForCopying(tx: Executor): Promise<void> {
  await tx.run(`set local datestyle = 'ISO, YMD'`);
  await tx.run(`set local timezone = 'UTC'`);
  await tx.run('set local statement_timeout = 0');
  await tx.run('set local idle_in_transaction_session_timeout = 0');
}

export async function* copyOut(tx: Executor, { name, columns }: TableLayout): AsyncGenerator<Buffer> {
  yield* await tx.sql.unsafe(`copy ${quoted([name])} (${quoted(columns)}) to stdout`).readable();
}

export async function copyIn(tx: Executor, { name, columns }: TableLayout, rows: AsyncIterable<Buffer>): Promise<void> {
  await pipeline(rows, await tx.sql.unsafe(`copy ${quoted([name])} (${quoted(columns)}) from stdin`).writable());
}
