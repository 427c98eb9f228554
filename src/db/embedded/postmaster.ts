import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Cluster } from './cluster.js';
import { commandLineOf } from './processes.js';

export const PID_FILE = 'postmaster.pid';

/** Whether the pid file names this cluster's server. After a crash or a reboot its pid may be any other program's. */
export async function hasPostmaster(cluster: Cluster): Promise<boolean> {
  const pid = Number.parseInt(await readFile(join(cluster.folder, PID_FILE), 'utf8').catch(() => ''), 10);
  return pid > 0 && (await commandLineOf(pid)).includes(cluster.name);
}
