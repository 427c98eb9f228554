import type { Database, Executor } from './database.js';

export const CHANGES_CHANNEL = 'carrel_changes';

/** What a committed transaction, on any server, has announced. */
export interface Announcement {
  /** Their ids; or that any may have been missed; or that a restore has replaced them all. */
  events: number[] | 'any' | 'replaced';
  books: (number | null)[] | 'all';
}

/** It is delivered at commit, and not before. */
export async function announce(tx: Executor, announcement: Announcement): Promise<void> {
  await tx.run('select pg_notify($1, $2)', [CHANGES_CHANNEL, JSON.stringify(announcement)]);
}

/**
 * Listens on a connection of its own, which the driver reopens when it is lost. PostgreSQL keeps nothing for a listener
 * that is away, so each time it is back, anything may have happened.
 */
export async function listenForChanges(db: Database, hear: (announcement: Announcement) => void): Promise<void> {
  await db.sql.listen(
    CHANGES_CHANNEL,
    (payload) => hear(JSON.parse(payload) as Announcement),
    () => hear({ events: 'any', books: 'all' }),
  );
}
