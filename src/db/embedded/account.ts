import { lchown, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Whom PostgreSQL runs as, since it refuses to run as root. Null for the user who runs Carrel. */
export type Account = { uid: number; gid: number } | null;

/** Debian and systemd hand this id to no user, so the data is not shared with every daemon that runs as `nobody`. */
const UNASSIGNED_ID = 60_987;
const NOBODY_ID = 65_534;

function isRoot(): boolean {
  return process.geteuid?.() === 0;
}

/** Root acts as the owner of the files, so that `sudo carrel backup` leaves a user's library usable by that user. */
export function accountFor(owner: { uid: number; gid: number }): Account {
  if (!isRoot()) return null;
  return owner.uid === 0 ? { uid: UNASSIGNED_ID, gid: UNASSIGNED_ID } : { uid: owner.uid, gid: owner.gid };
}

/** Unlike the server, initdb insists on a user who has a name. */
export function accountForInitdb(): Account {
  return isRoot() ? { uid: NOBODY_ID, gid: NOBODY_ID } : null;
}

export async function giveFolder(folder: string, account: Account): Promise<void> {
  if (!account) return;
  await lchown(folder, account.uid, account.gid);
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    await (entry.isDirectory() ? giveFolder(path, account) : lchown(path, account.uid, account.gid));
  }
}

/** The old file is removed and not overwritten, so that root never writes through a link of another user's. */
export async function writePrivateFile(path: string, text: string, account: Account): Promise<void> {
  await rm(path, { force: true });
  await writeFile(path, text, { flag: 'wx', mode: 0o600, flush: true });
  if (account) await lchown(path, account.uid, account.gid);
}
