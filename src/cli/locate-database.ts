import type { DatabaseAddress } from '../db/database.js';
import { acquireEmbeddedPostgres } from '../db/embedded/acquire.js';
import { makeFirstContact } from '../db/first-contact.js';
import { Failure } from '../domain/failure.js';
import type { Config } from './config.js';

export interface DatabaseLocation {
  /** For requests. */
  address: DatabaseAddress;
  /** For listening, migrating and long work. It differs from `address` only behind a pooler. */
  direct: DatabaseAddress;
  /** For a message. It holds no password. */
  description: string;
  release(): Promise<void>;
}

/** Starts or joins the embedded PostgreSQL, unless the configuration names another. */
export async function locateDatabase({ databaseUrl, databaseDirectUrl, dataDir }: Config): Promise<DatabaseLocation> {
  if (databaseUrl === undefined) {
    const embedded = await acquireEmbeddedPostgres({ dataDir });
    const { address } = embedded;
    return {
      address,
      direct: address,
      description: `the embedded database in ${dataDir}`,
      release: () => embedded.release(),
    };
  }
  const direct = databaseDirectUrl ?? databaseUrl;
  const description = `the database of ${databaseDirectUrl ? 'DATABASE_DIRECT_URL' : 'DATABASE_URL'}`;
  await makeFirstContact(direct, description);
  return { address: databaseUrl, direct, description, release: () => Promise.resolve() };
}

/** Only requests go through a pooler, so a wrong address would not show before the first of them. */
export async function requirePooler({ databaseUrl, databaseDirectUrl }: Config): Promise<void> {
  if (databaseUrl === undefined || databaseDirectUrl === undefined) return;
  const pooled = await makeFirstContact(databaseUrl, 'the database of DATABASE_URL');
  if (pooled !== (await makeFirstContact(databaseDirectUrl, 'the database of DATABASE_DIRECT_URL'))) {
    throw new Failure('DATABASE_URL and DATABASE_DIRECT_URL lead to different databases, and must lead to the same.');
  }
}
