import { randomUUID } from 'node:crypto';
import { inject, onTestFinished } from 'vitest';
import { Database } from '../../src/db/database.js';
import { operatorContext } from '../../src/services/context.js';
import { PolicyCache } from '../../src/services/policy-cache.js';
import { prepareLibrary } from '../../src/services/prepare-library.js';

/** The tests' process runs in another zone: see vitest.config.ts. */
const TIME_ZONE = 'Asia/Bangkok';

async function administer(...statements) {
  const db = new Database(inject('databaseUrl'), { size: 1 });
  try {
    for (const statement of statements) await db.run(statement);
  } finally {
    await db.close();
  }
}

/** `drop database with (force)` is refused to an ordinary role while autovacuum works there. A plain drop stops it. */
function dropDatabase(name) {
  return administer(
    `alter database ${name} allow_connections false`,
    `select pg_terminate_backend(pid) from pg_stat_activity where datname = '${name}' and usename = current_user`,
    `drop database ${name}`,
  );
}

/** An empty database. Its URL works as DATABASE_URL for another process too. */
export async function createDatabase(options = `encoding 'UTF8'`) {
  const name = `carrel_test_${randomUUID().replaceAll('-', '')}`;
  await administer(`create database ${name} template template0 ${options}`);
  const url = new URL(inject('databaseUrl'));
  url.pathname = `/${name}`;
  return { url: url.href, drop: () => dropDatabase(name) };
}

/** A new library with no server in front of it, for tests of what the command line calls. */
export async function createLibrary(clock = () => new Date()) {
  const { url, drop } = await createDatabase();
  const db = new Database(url, { size: 4 });
  await prepareLibrary(db, TIME_ZONE);
  const backend = { db, clock, policies: new PolicyCache(), sendsNotices: false };
  return { url, db, backend, operator: () => operatorContext(backend), close: () => db.close().then(drop) };
}

/** The environment for an empty database that lasts until the test ends. */
export async function emptyDatabase(options?: string) {
  const { url, drop } = await createDatabase(options);
  onTestFinished(drop);
  return { DATABASE_URL: url };
}

/** A library with no server that lasts until the test ends. */
export async function bareLibrary(clock?: () => Date) {
  const library = await createLibrary(clock);
  onTestFinished(library.close);
  return library;
}

/** The oldest release that may start on this database. */
export const oldestRelease = async (db: Database) =>
  (await db.run('select oldest_release from compatibility'))[0].oldestRelease;
