import { constants, type FileHandle, open } from 'node:fs/promises';
import { join } from 'node:path';
import { writePrivateFile } from './account.js';
import type { Cluster } from './cluster.js';

const LARGEST_LOG = 1024 * 1024;

export function logPath(cluster: Cluster): string {
  return join(cluster.folder, 'postgres.log');
}

export async function openLog(cluster: Cluster): Promise<FileHandle> {
  const { O_RDWR, O_APPEND, O_CREAT, O_NOFOLLOW } = constants;
  const log = await open(logPath(cluster), O_RDWR | O_APPEND | O_CREAT | O_NOFOLLOW, 0o600);
  if (cluster.account) await log.chown(cluster.account.uid, cluster.account.gid);
  return log;
}

export async function readLog(log: FileHandle, from: number): Promise<string> {
  const buffer = Buffer.alloc(LARGEST_LOG);
  const { bytesRead } = await log.read({ buffer, position: from });
  return buffer.toString('utf8', 0, bytesRead);
}

/** Moves the end of a large log to postgres.log.old and empties it. PostgreSQL's own rotation sets no bound on size. */
export async function trimLog(cluster: Cluster): Promise<void> {
  let log: FileHandle | undefined;
  try {
    log = await openLog(cluster);
    const { size } = await log.stat();
    if (size <= LARGEST_LOG) return;
    const end = await readLog(log, size - LARGEST_LOG);
    await log.truncate();
    await writePrivateFile(`${logPath(cluster)}.old`, end, cluster.account);
  } catch {
    // A log that cannot be trimmed is no reason to stop the library.
  } finally {
    await log?.close();
  }
}
