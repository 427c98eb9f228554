import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Database } from '../dist/db/database.js';
import { acquireEmbeddedPostgres } from '../dist/db/embedded/acquire.js';
import { operatorContext } from '../dist/services/context.js';
import { PolicyCache } from '../dist/services/policy-cache.js';
import { prepareLibrary } from '../dist/services/prepare-library.js';

/** Runs `use` with a temporary folder, and a function that makes an empty library on a PostgreSQL of its own. */
export async function withScratchLibraries({ durable }, use) {
  const folder = await mkdtemp(join(tmpdir(), 'carrel-scratch-'));
  const dataDir = await mkdtemp(join(tmpdir(), 'carrel-scratch-'));
  const { address, release } = await acquireEmbeddedPostgres({ dataDir, durable });
  const pools = [new Database(address, { size: 1 })];

  async function newLibrary() {
    const { username, password, host, port } = address;
    const name = `library_${pools.length}`;
    const url = `postgres://${username}:${password}@localhost:${port}/${name}?host=${encodeURIComponent(host)}`;
    await pools[0].run(`create database ${name} template template0 encoding 'UTF8'`);
    const db = new Database(url, { size: 2 });
    pools.push(db);
    await prepareLibrary(db);
    const backend = { db, clock: () => new Date(), policies: new PolicyCache(), sendsNotices: false };
    return { url, db, context: await operatorContext(backend) };
  }

  try {
    return await use(newLibrary, folder);
  } finally {
    await Promise.all(pools.map((db) => db.close()));
    await release();
    await Promise.all([folder, dataDir].map((path) => rm(path, { recursive: true, force: true })));
  }
}
