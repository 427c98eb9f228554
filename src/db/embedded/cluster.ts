import { readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Failure } from '../../domain/failure.js';
import { type Account, accountFor, giveFolder } from './account.js';
import { installedPostgres } from './binaries.js';

export const DATABASE = 'carrel';
export const ROLE = 'carrel';
export const SUPERUSER = 'postgres';
export const PASSWORD_FILE = 'carrel-password';

/** PostgreSQL's files in a data folder. */
export interface Cluster {
  dataDir: string;
  folder: string;
  /** Tells this folder's server from any other in the list of processes, even from that of a copy of the folder. */
  name: string;
  account: Account;
  password: string;
}

export function clusterFolder(dataDir: string): string {
  return join(dataDir, 'postgres');
}

export async function openCluster(dataDir: string): Promise<Cluster> {
  const folder = await realpath(clusterFolder(dataDir));
  await checkVersion(folder);
  const { dev, ino, uid, gid } = await stat(folder, { bigint: true });
  const account = accountFor({ uid: Number(uid), gid: Number(gid) });
  // A folder that root has copied or unpacked is root's own, and PostgreSQL could not use it.
  if (uid === 0n) await giveFolder(folder, account);
  const password = (await readFile(join(folder, PASSWORD_FILE), 'utf8')).trim();
  return { dataDir, folder, name: `carrel-${dev}-${ino}-db`, account, password };
}

async function checkVersion(folder: string): Promise<void> {
  const found = (await readFile(join(folder, 'PG_VERSION'), 'utf8')).trim();
  const ours = (await installedPostgres()).version.split('.')[0];
  if (found === ours) return;
  throw new Failure(
    `The database in ${folder} was made by PostgreSQL ${found}, and this Carrel has PostgreSQL ${ours}. ` +
      'Back it up with the Carrel that made it, and restore the backup into a new DATA_DIR.',
  );
}
