import { setTimeout as sleep } from 'node:timers/promises';
import { withFolderLock } from './folder-lock.js';
import { type Hold, takeHold } from './hold.js';
import { trimLog } from './log.js';
import { hasPostmaster } from './postmaster.js';
import { type Server, stopServer } from './server.js';

const RESTART_PAUSE_MS = 1_000;
const LOG_CHECK_MS = 10_000;

/** Restarts the server whenever it dies, until the returned function lets go of it. */
export function keepRunning(server: Server, firstHold: Hold): () => Promise<void> {
  const { cluster } = server;
  const lettingGo = new AbortController();
  const { signal } = lettingGo;
  const logCheck = setInterval(() => void trimLog(cluster), LOG_CHECK_MS).unref();
  let hold = firstHold;

  async function replaceHold(): Promise<void> {
    await hold.close();
    hold = await takeHold(server);
  }

  async function watch(): Promise<void> {
    const stopped = new Promise((resolve) => signal.addEventListener('abort', resolve));
    for (;;) {
      if (!hold.isLost()) await Promise.race([hold.lost, stopped]);
      if (signal.aborted) return;
      try {
        await withFolderLock(cluster.dataDir, replaceHold);
      } catch {
        // The cause, a full disk for example, is in PostgreSQL's log and may pass.
        await sleep(RESTART_PAUSE_MS, undefined, { signal }).catch(() => undefined);
      }
    }
  }
  const watching = watch();

  return async () => {
    lettingGo.abort();
    clearInterval(logCheck);
    try {
      await watching;
      await withFolderLock(cluster.dataDir, async () => {
        // The server may have outlived our connection, and only a holder can ask whether it is the last.
        if (hold.isLost() && (await hasPostmaster(cluster))) await replaceHold();
        if (await hold.giveUp()) await stopServer(cluster);
      });
    } finally {
      await hold.close();
    }
  };
}
