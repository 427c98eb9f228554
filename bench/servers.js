import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export const CARREL = join(import.meta.dirname, '../dist/cli/main.js');
const PASSWORD = 'a benchmark password';

async function start(args, { url, folder }) {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');

  const env = {
    PATH: process.env.PATH,
    NODE_ENV: 'production',
    GRAPHILE_ENV: 'production',
    PORT: port,
    DATABASE_URL: url,
    ADMIN_PASSWORD: PASSWORD,
    RATE_LIMIT_PER_MINUTE: 0,
  };
  const log = openSync(join(folder, 'servers.log'), 'a');
  const child = spawn(process.execPath, [...process.execArgv, ...args], {
    env,
    cwd: folder,
    stdio: ['ignore', log, log],
  });
  const exited = once(child, 'exit');
  process.once('exit', () => child.kill());
  const server = {
    port,
    pid: child.pid,
    headers: { 'content-type': 'application/json' },
    stop: () => (child.kill(), exited),
    async ask(query, variables) {
      const response = await fetch(`http://127.0.0.1:${port}/graphql`, {
        method: 'POST',
        headers: server.headers,
        body: JSON.stringify({ query, variables }),
      });
      const { data, errors } = await response.json();
      if (errors) throw new Error(errors[0].message);
      return data;
    },
  };
  while (!(await server.ask('{ __typename }').catch(() => null))) {
    if (child.exitCode !== null) throw new Error(`${args[0]} did not start: see servers.log in ${folder}`);
    await setTimeout(200);
  }
  return server;
}

/** With everything on but the rate limit, and signed in. */
export async function startCarrel(library) {
  const server = await start([CARREL, 'serve'], library);
  const { login } = await server.ask(
    `mutation { login(input: { username: "admin", password: "${PASSWORD}" }) { token } }`,
  );
  server.headers.authorization = `Bearer ${login.token}`;
  return server;
}

export function startPeer(library) {
  return start([join(import.meta.dirname, 'peer.js')], library);
}
