import { Database } from '../db/database.js';
import { explainConnection } from '../db/explain-connection.js';
import { Failure } from '../domain/failure.js';
import { type Context, operatorContext } from '../services/context.js';
import { PolicyCache } from '../services/policy-cache.js';
import { prepareLibrary } from '../services/prepare-library.js';
import { type Config, parseConfig } from './config.js';
import { readEnvironment } from './environment.js';
import { type DatabaseLocation, locateDatabase } from './locate-database.js';
import { stopSignal } from './stop-signal.js';

export interface OpenLibrary {
  config: Config;
  location: DatabaseLocation;
  migrationsApplied: number;
  /** Resolves on Ctrl-C or SIGTERM, which from then on no longer cut the command short: it ends by itself. */
  untilStopped: () => Promise<NodeJS.Signals>;
}

/** Runs a command as the operator, on a migrated library, and stops the embedded database however the command ends. */
export async function withLibrary<Result>(
  run: (context: Context, library: OpenLibrary) => Promise<Result>,
  config = parseConfig(readEnvironment()),
): Promise<Result> {
  const stopped = stopSignal();
  const location = await locateDatabase(config);
  let db: Database | undefined;
  let endsByItself = false;
  const untilStopped = (): Promise<NodeJS.Signals> => {
    endsByItself = true;
    return stopped;
  };
  const work = async (): Promise<Result> => {
    db = new Database(location.direct, { size: 4 });
    const migrationsApplied = await prepareLibrary(db);
    const backend = { db, clock: () => new Date(Date.now()), policies: new PolicyCache(), sendsNotices: !!config.mail };
    return run(await operatorContext(backend), { config, location, migrationsApplied, untilStopped });
  };
  const working = work();
  const interruption = stopped.then(() => {
    if (endsByItself) return working;
    throw new Failure('Interrupted. What was finished is kept, and the command can be run again.');
  });
  try {
    return await Promise.race([working, interruption]);
  } catch (error) {
    throw explainConnection(error, location.description);
  } finally {
    await db?.close({ waitSeconds: 0 });
    await location.release();
  }
}
