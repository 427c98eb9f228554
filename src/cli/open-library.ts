import { Database } from '../db/database.js';
import { explainConnection } from '../db/explain-connection.js';
import { Failure } from '../domain/failure.js';
import { type Context, operatorContext } from '../services/context.js';
import { PolicyCache } from '../services/policy-cache.js';
import { prepareLibrary } from '../services/prepare-library.js';
import { type Config, parseConfig } from './config.js';
import { readEnvironment } from './environment.js';
import { locateDatabase } from './locate-database.js';
import { stopSignal } from './stop-signal.js';

export interface OpenLibrary {
  config: Config;
  migrationsApplied: number;
}

/** Runs a command as the operator, on a migrated library, and stops the embedded database however the command ends. */
export async function withLibrary<Result>(
  run: (context: Context, library: OpenLibrary) => Promise<Result>,
  config = parseConfig(readEnvironment()),
): Promise<Result> {
  const stopped = stopSignal();
  const location = await locateDatabase(config);
  let db: Database | undefined;
  const work = async (): Promise<Result> => {
    db = new Database(location.direct, { size: 4 });
    const migrationsApplied = await prepareLibrary(db);
    const backend = { db, clock: () => new Date(Date.now()), policies: new PolicyCache(), sendsNotices: !!config.mail };
    return run(await operatorContext(backend), { config, migrationsApplied });
  };
  const interruption = stopped.then(() => {
    throw new Failure('Interrupted. What was finished is kept, and the command can be run again.');
  });
  try {
    return await Promise.race([work(), interruption]);
  } catch (error) {
    throw explainConnection(error, location.description);
  } finally {
    await db?.close({ waitSeconds: 0 });
    await location.release();
  }
}
