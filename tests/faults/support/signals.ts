import { execFileSync } from 'node:child_process';
import { onTestFinished } from 'vitest';
import { findProgram } from '../../../scripts/programs.js';
import { eventually } from './library.js';

function send(pids: number[], signal: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
}

function listProcesses() {
  const table = execFileSync(findProgram('ps', 'procps'), ['-A', '-o', 'pid=,ppid=,state='], { encoding: 'utf8' });
  return [...table.matchAll(/(\d+) +(\d+) +(\w)/g)].map(([, pid, parent, state]) => ({
    pid: Number(pid),
    parent: Number(parent),
    ended: state === 'Z',
  }));
}

/** Stops the process first, so that it makes no further child. PostgreSQL's children are in groups of their own. */
function stopFamily(pid: number): number[] {
  send([pid], 'SIGSTOP');
  const children = listProcesses().flatMap((other) => (other.parent === pid ? [other.pid] : []));
  send(children, 'SIGSTOP');
  return [pid, ...children];
}

/** The process and its children keep their connections open, and answer nothing. Gives the function that thaws them. */
export function freeze(pid: number): () => void {
  let frozen = stopFamily(pid);
  const thaw = () => {
    send(frozen, 'SIGCONT');
    frozen = [];
  };
  onTestFinished(thaw);
  return thaw;
}

/** Kills the process and its children, with no chance to tidy up. */
export async function crash(pid: number): Promise<void> {
  const family = stopFamily(pid);
  send(family, 'SIGKILL');
  await eventually(() => listProcesses().filter((other) => family.includes(other.pid) && !other.ended)).toEqual([]);
}
