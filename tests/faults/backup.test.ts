import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf } from '../support/backups.js';
import { builders } from '../support/builders.js';
import { carrel, scratchFolder, serve } from '../support/carrel.js';
import { expectClean, openDesk } from './support/desk.js';
import { adminOf, embeddedLibrary, usePostgres, withDatabase } from './support/library.js';

const { library } = usePostgres();

/** Sessions and login attempts are not backed up, and the two versions of PostgreSQL word their constraints differently. */
async function dataOf(env) {
  const contents = await withDatabase(env, contentsOf);
  const sequences = contents.sequences.filter((sequence) => !String(sequence).includes('login_attempts'));
  return { ...contents, sequences, sessions: [], constraints: [] };
}

it.each([
  ['the embedded to an external database', embeddedLibrary, library],
  ['an external to the embedded database', library, embeddedLibrary],
])('moves a library from %s', async (_, newSource, newTarget) => {
  const [source, target] = [await newSource(), await newTarget()];
  const file = join(scratchFolder(), 'library.backup');
  async function copy(...options: string[]) {
    expect(await carrel(['backup', file], source)).toMatchObject({ status: 0, stderr: '' });
    expect(await carrel(['restore', ...options, file], target)).toMatchObject({ status: 0, stderr: '' });
  }
  const desk = await openDesk((await serve(source)).url, { pauseMs: 300 });

  // A backup during writes is of one moment, or counts and balances would disagree with their rows.
  await copy();
  const restored = await serve(target);
  await expectClean(target);
  const admin = adminOf(restored.url);
  expect((await admin.data('{ borrowings { totalCount } }')).borrowings.totalCount).toBeGreaterThan(0);
  expect((await desk.closeAndAudit(source)).failures).toEqual([]);

  await copy('--force');
  const [original, copied] = [await dataOf(source), await dataOf(target)];
  for (const [name, rows] of Object.entries(original)) expect(copied[name], name).toEqual(rows);
  expect(await builders(adminOf(restored.url)).borrowing()).toMatchObject({ status: 'ACTIVE' });
});

it("a restore by a superuser leaves the tables to the server's role", async () => {
  const [env, file] = [await library(), join(scratchFolder(), 'library.backup')];
  await carrel(['migrate'], env);
  await carrel(['backup', file], env);
  const superuser = { DATABASE_URL: Object.assign(new URL(env.DATABASE_URL), { username: 'postgres' }).href };
  expect(await carrel(['restore', file], superuser)).toMatchObject({ status: 0, stderr: '' });
  await expectClean(env);
});
