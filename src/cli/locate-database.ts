import { Database, type DatabaseAddress } from '../db/database.js';
import { acquireEmbeddedPostgres } from '../db/embedded/acquire.js';
import { explainConnection } from '../db/explain-connection.js';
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
  return {
    address: databaseUrl,
    direct: databaseDirectUrl ?? databaseUrl,
    description: `the database of ${databaseDirectUrl ? 'DATABASE_DIRECT_URL' : 'DATABASE_URL'}`,
    release: () => Promise.resolve(),
  };
}

/** Only requests go through a pooler, so a wrong address would not show before the first of them. */
export async function requirePooler({ databaseUrl, databaseDirectUrl }: Config): Promise<void> {
  if (databaseUrl === undefined || databaseDirectUrl === undefined) return;
  let db: Database | undefined;
  try {
    db = new Database(databaseUrl, { size: 1, pooled: true });
    await db.run('select');
  } catch (error) {
    throw explainConnection(error, 'the database of DATABASE_URL');
  } finally {
    await db?.close({ waitSeconds: 0 });
  }
}
