import { onTestFinished, vi } from 'vitest';
import type { Database } from '../../src/db/database.js';

/** Leaves a statement's transaction open until the function that it gives is called, which rolls back unless it is told to commit. */
export async function holdOpen(db: Database, statement: string) {
  const connection = await db.sql.reserve();
  await connection.unsafe(`begin; ${statement}`);
  let ended;
  const end = (how = 'rollback') => (ended ??= connection.unsafe(how).then(() => connection.release()));
  onTestFinished(() => end());
  return end;
}

/** Until that many statements wait for a lock. */
export function untilWaiting(db: Database, count = 1) {
  const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  return vi.waitUntil(async () => (await db.run(waiting)).length >= count, { timeout: 20_000, interval: 1 });
}
