import { expect, it } from 'vitest';
import { carrel } from '../support/carrel.js';
import { createClient } from '../support/client.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();
const run = (...args) => carrel(args, { DATABASE_URL: library.databaseUrl });

it('makes, lists and revokes an API key', async () => {
  const { stdout: secret } = await run('key', 'add', 'Front door', '--scope', 'kiosk');
  const kiosk = createClient(library.url, async () => secret.trim());
  await expect(kiosk.members()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect((await run('key', 'list')).stdout).toBe('Front door: KIOSK at MAIN, last used on 2026-03-02\n');
  expect(await run('key', 'add', 'Other', '--scope', 'READ', '--branch', 'LAW')).toEqual({
    status: 1,
    stdout: '',
    stderr: 'Branch not found: LAW.\n',
  });

  expect((await run('key', 'revoke', 'front door')).status).toBe(0);
  await expect(kiosk.books()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect((await run('key', 'revoke', 'front door')).stderr).toBe('No key that is in use has the name front door.\n');
});
