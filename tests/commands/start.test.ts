import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished, vi } from 'vitest';
import { freePort } from '../../scripts/programs.js';
import { ensureAdmin } from '../../src/services/accounts/ensure-admin.js';
import { carrel, scratchFolder, serve } from '../support/carrel.js';
import { signedIn } from '../support/client.js';
import { bareLibrary, emptyDatabase } from '../support/database.js';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

const passwordIn = (output: string) => /Sign in as admin with the password (\S+)/.exec(output)?.[1];

it('refuses to trust every address as a proxy, before it makes anything', async () => {
  const env = await emptyDatabase();
  expect(await carrel(['serve'], { ...env, PORT: '0', TRUST_PROXY: '0.0.0.0/0' })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^TRUST_PROXY must .*\.\n$/),
  });
  expect(passwordIn((await serve(env)).output.stdout)).toBeDefined();
});

it("has shown the admin's password when the start fails after making the admin", async () => {
  const library = await bareLibrary();
  const env = { DATABASE_URL: library.url };
  const port = await freePort();

  // The start waits at this lock, after it has found its port free. Meanwhile the port is taken.
  const squatter = createServer();
  onTestFinished(() => void squatter.close());
  const { starting } = await library.db.transaction(async (tx) => {
    await tx.run('lock table users in share mode');
    const starting = carrel(['serve'], { ...env, PORT: String(port) });
    const waiters = "select from pg_locks where not granted and relation = 'users'::regclass";
    await vi.waitUntil(async () => (await tx.run(waiters)).length > 0, 30_000);
    await once(squatter.listen(port, '127.0.0.1'), 'listening');
    return { starting };
  });
  const { stdout, stderr } = await starting;
  expect(stderr).toContain('the port is in use');

  const { url } = await serve(env);
  expect(await signedIn(url, 'admin', passwordIn(stdout)).data('{ viewer { role } }')).toEqual({
    viewer: { role: 'ADMIN' },
  });
});

it('makes no admin whose password could not be shown', async () => {
  const library = await bareLibrary();
  const failing = ensureAdmin(await library.operator(), 'first-password', () => Promise.reject(new Error('Disk full')));
  await expect(failing).rejects.toThrow('Disk full');
  expect(await library.db.run('select from users')).toHaveLength(0);
});

it("runs the embedded database whatever another program's PG* variables say", async () => {
  const { readiness } = await serve({
    DATA_DIR: scratchFolder(),
    PGSSLMODE: 'require',
    PGCHANNELBINDING: 'require',
    PGREQUIREAUTH: 'gss',
    PGTARGETSESSIONATTRS: 'any',
    PGHOST: '/nowhere',
    PGUSER: 'nobody',
  });
  expect(await readiness()).toBe(200);
}, 90_000);

it('honours PG* variables beside DATABASE_URL', async () => {
  const url = new URL((await emptyDatabase()).DATABASE_URL);
  const PGPASSWORD = url.password;
  url.password = '';
  expect((await carrel(['migrate'], { DATABASE_URL: url.href })).status).toBe(1);
  expect((await carrel(['migrate'], { DATABASE_URL: url.href, PGPASSWORD })).status).toBe(0);
});

it('has npm scripts that need nothing of a Unix shell', () => {
  const { scripts } = JSON.parse(readFileSync(`${CHECKOUT}/package.json`, 'utf8'));
  const commands = Object.values<string>(scripts).flatMap((script) => script.split(' && '));
  const unixOnly = /^(exec|export|rm|cp|mv|chmod|sh|bash) |^\w+=|^[\w.]+\/|\$/;
  expect(commands.filter((command) => unixOnly.test(command))).toEqual([]);
});

it('shuts down in order when `npm start` gets SIGTERM', async () => {
  const env = { PATH: process.env.PATH, PORT: '0', ...(await emptyDatabase()) };
  const npm = spawn('npm', ['start'], { cwd: CHECKOUT, env, stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void npm.kill());
  let stdout = '';
  npm.stdout.on('data', (text) => (stdout += text));
  await vi.waitUntil(() => stdout.includes('is ready'), 60_000);
  npm.kill('SIGTERM');
  // The output ends only when the server has.
  await once(npm, 'close');
  expect(stdout).toContain('shutting down');
}, 90_000);
