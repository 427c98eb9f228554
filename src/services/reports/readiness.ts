import { setTimeout } from 'node:timers/promises';
import { knownMigrations, migrationLevel } from '../../db/migrate.js';
import { Library } from '../../db/repositories/library.js';
import type { Backend } from '../context.js';

/** A probe or a scrape must get its answer even from a server whose database hangs. */
const PROBE_MS = 2000;

function probe<Value>(reading: Promise<Value>): Promise<Value | undefined> {
  return Promise.race([reading.catch(() => undefined), setTimeout(PROBE_MS, undefined, { ref: false })]);
}

/** `applied` is the higher while a newer release shares the database. */
export async function readMigrationLevels({ db }: Backend): Promise<{ applied: number; known: number }> {
  return { applied: await migrationLevel(db), known: knownMigrations().length };
}

export async function isReady(backend: Backend): Promise<boolean> {
  const levels = await probe(readMigrationLevels(backend));
  return levels !== undefined && levels.applied >= levels.known;
}

export async function lastAutomaticRun({ db }: Backend): Promise<Date | undefined> {
  return (await probe(Library.maintainedAt(db, {})))?.maintainedAt ?? undefined;
}
