import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

const CARREL = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export type Environment = Record<string, string>;

/** Removed when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'carrel-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The process has no other environment than `env`, and works in a folder with no .env. */
export function launch(program: string, args: string[], env: Environment, cwd = scratchFolder()) {
  const child = spawn(process.execPath, [program, ...args], { cwd, env });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status: status as number | null, ...output }));
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended);
  onTestFinished(async () => void (await stop()));
  return { child, output, ended, stop };
}

/** Runs the built command to its end. `program` may be that of another release. */
export function carrel(args: string[], env: Environment = {}, input = '', program = CARREL) {
  const { child, ended } = launch(program, args, env);
  child.stdin.end(input);
  return ended;
}

/** Runs the built command in a folder, where it finds the files that earlier commands wrote. */
export const carrelIn = (folder: string, args: string[], env: Environment) => launch(CARREL, args, env, folder).ended;

/** Runs `carrel serve`, or `demo`, until it is stopped or the test ends. */
export async function serve(env: Environment, { command = 'serve', program = CARREL } = {}) {
  const { child, output, ended, stop } = launch(program, [command], { PORT: '0', RATE_LIMIT_PER_MINUTE: '0', ...env });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', function findAddress() {
      const address = /API: (\S+)\/graphql/.exec(output.stdout)?.[1];
      if (!address) return;
      child.stdout.off('data', findAddress);
      resolve(address);
    });
    void ended.then(({ stderr }) => reject(new Error(`carrel ${command} ended: ${stderr}`)));
  });
  const readiness = async () => (await fetch(`${url}/ready`)).status;
  return { url, port: new URL(url).port, pid: child.pid!, output, stop, readiness };
}
