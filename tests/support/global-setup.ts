import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { acquireEmbeddedPostgres } from '../../src/db/embedded/acquire.js';

/** One PostgreSQL for the whole run: the one of TEST_DATABASE_URL, whose user may create databases, or an embedded one. */
export default async function startPostgres({ provide }) {
  if (process.env.TEST_DATABASE_URL) return provide('databaseUrl', process.env.TEST_DATABASE_URL);
  const dataDir = await mkdtemp(join(tmpdir(), 'carrel-test-'));
  const { address, release } = await acquireEmbeddedPostgres({ dataDir, durable: false });
  const { username, password, host, port, database } = address;
  provide(
    'databaseUrl',
    `postgres://${username}:${password}@localhost:${port}/${database}?host=${encodeURIComponent(host)}`,
  );
  return async () => {
    await release();
    await rm(dataDir, { recursive: true, force: true });
  };
}
