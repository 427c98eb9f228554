import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Cluster, DATABASE, openCluster, ROLE } from './cluster.js';
import { createCluster, prepareDataFolder } from './create-cluster.js';
import { type Endpoint, openEndpoint } from './endpoint.js';
import { explainFailure } from './explain-failure.js';
import { withFolderLock } from './folder-lock.js';
import { type Hold, takeHold } from './hold.js';
import { trimLog } from './log.js';
import { ensureRunning, stopServer } from './server.js';

export interface EmbeddedPostgres {
  /** A host that starts with a slash is the folder of a socket. */
  address: { host: string; port: number; username: string; password: string; database: string };
  /** Stops PostgreSQL, unless another process still holds it. */
  release(): Promise<void>;
}

const RESTART_PAUSE_MS = 1_000;
const LOG_CHECK_MS = 10_000;

/**
 * Joins the PostgreSQL of a data folder, creating and starting it as needed, and keeps it running until `release`.
 * With `durable: false` a power cut may destroy the data.
 */
export async function acquireEmbeddedPostgres(options: {
  dataDir: string;
  durable?: boolean;
}): Promise<EmbeddedPostgres> {
  const dataDir = resolve(options.dataDir);
  const durable = options.durable ?? true;
  try {
    await prepareDataFolder(dataDir);
    return await withFolderLock(dataDir, async () => {
      await createCluster(dataDir, durable);
      const cluster = await openCluster(dataDir);
      const endpoint = await openEndpoint(cluster);
      const join = (): Promise<Hold> => takeHold(cluster, endpoint, () => ensureRunning(cluster, endpoint, durable));
      try {
        return keepRunning(cluster, endpoint, await join(), join);
      } catch (error) {
        await endpoint.close();
        throw error;
      }
    });
  } catch (error) {
    throw explainFailure(error, dataDir);
  }
}

function keepRunning(cluster: Cluster, endpoint: Endpoint, first: Hold, join: () => Promise<Hold>): EmbeddedPostgres {
  let hold = first;
  let released: Promise<void> | undefined;
  const releasing = new AbortController();
  const logCheck = setInterval(() => void trimLog(cluster), LOG_CHECK_MS).unref();

  async function rejoin(): Promise<void> {
    await hold.close();
    while (!releasing.signal.aborted) {
      try {
        hold = await withFolderLock(cluster.dataDir, join);
        rejoining = hold.lost.then(rejoin);
        return;
      } catch {
        // The cause, a full disk for example, is in PostgreSQL's log and may pass.
        await sleep(RESTART_PAUSE_MS, undefined, { signal: releasing.signal }).catch(() => undefined);
      }
    }
  }
  let rejoining = hold.lost.then(rejoin);

  async function release(): Promise<void> {
    releasing.abort();
    clearInterval(logCheck);
    try {
      if (hold.isLost()) await rejoining;
      await withFolderLock(cluster.dataDir, async () => {
        if (await hold.giveUp()) await stopServer(cluster);
      });
    } catch (error) {
      throw explainFailure(error, cluster.dataDir);
    } finally {
      await hold.close();
      await endpoint.close();
    }
  }

  return {
    address: {
      host: endpoint.host,
      port: endpoint.port,
      username: ROLE,
      password: cluster.password,
      database: DATABASE,
    },
    release: () => (released ??= release()),
  };
}
