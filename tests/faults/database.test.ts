import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { serve } from '../support/carrel.js';
import { openDesk } from './support/desk.js';
import { embeddedLibrary, eventually, usePostgres, withDatabase } from './support/library.js';
import { crash, freeze } from './support/signals.js';
import { watchTitle } from './support/watch.js';

/** The limit of a request, and some time for its answer to arrive on a busy machine. */
const ANSWER_MS = 10_000 + 1000;

const { postgres, library } = usePostgres();

async function busyServer(env) {
  const server = await serve(env);
  const desk = await openDesk(server.url);
  const book = await desk.make.book();
  const expectTitle = await watchTitle(server.url, book);

  /** The same process is ready again, its subscriber is still served, and every failure was explained in time. */
  async function expectRecovery(allowedFailures: string[]) {
    await eventually(server.readiness).toBe(200);
    const { failures, slowestMs } = await desk.closeAndAudit(env);
    expect(failures).not.toEqual([]);
    expect(allowedFailures, server.output.stdout.match(/.*"level":"error".*/g)?.at(-1)).toEqual(
      expect.arrayContaining(failures),
    );
    expect(slowestMs).toBeLessThan(ANSWER_MS);
    await desk.admin.updateBook({ id: book.id, input: { title: 'Recovered' } });
    await expectTitle('Recovered');
    expect(await server.stop()).toMatchObject({ status: 0, stderr: '' });
  }

  return { server, desk, book, expectTitle, expectRecovery };
}

it('outlives an external PostgreSQL that is killed', async () => {
  const { server, expectRecovery } = await busyServer(await library());

  await crash(postgres.pid());
  expect(await server.readiness()).toBe(503);
  expect((await fetch(`${server.url}/health`)).status).toBe(200);
  await sleep(1500);
  await postgres.start();

  await expectRecovery(['SERVICE_UNAVAILABLE']);
});

it('restarts the embedded PostgreSQL when that is killed', async () => {
  const env = embeddedLibrary();
  const { expectRecovery } = await busyServer(env);

  await crash(Number.parseInt(readFileSync(join(env.DATA_DIR, 'postgres', 'postmaster.pid'), 'utf8'), 10));

  await expectRecovery(['SERVICE_UNAVAILABLE']);
});

it('outlives connections that are cut inside transactions', async () => {
  const { expectRecovery } = await busyServer(await library());

  for (let cuts = 0; cuts < 100; await sleep(50)) {
    const cut = await postgres.administer(
      `select pg_terminate_backend(pid) from pg_stat_activity where usename = 'carrel' and backend_xid is not null`,
    );
    cuts += cut.length;
  }

  await expectRecovery(['SERVICE_UNAVAILABLE']);
});

it('answers in time while PostgreSQL is frozen', async () => {
  const { server, expectRecovery } = await busyServer(await library());

  const thaw = freeze(postgres.pid());
  expect(await server.readiness()).toBe(503);
  // Long enough for a second attempt, which finds no connection open, to run out too.
  await sleep(2 * ANSWER_MS);
  thaw();

  await expectRecovery(['SERVICE_UNAVAILABLE', 'TIMEOUT']);
});

it('counts the wait for a session against the time limit', async () => {
  const env = await library();
  const { expectRecovery } = await busyServer(env);

  await withDatabase(env, (db) =>
    db.transaction(async (books) => {
      await db.transaction(async (sessions) => {
        await sessions.run('lock table sessions');
        await books.run('lock table books');
        await sleep(6000);
      });
      await sleep(7000);
    }),
  );

  await expectRecovery(['SERVICE_UNAVAILABLE', 'TIMEOUT']);
});

it('tells a subscriber of a change that was made while its server was cut off', async () => {
  const env = await library();
  const { server, book, expectTitle, expectRecovery } = await busyServer(env);

  await withDatabase(env, (db) =>
    db.transaction(async (tx) => {
      await postgres.administer('alter role carrel connection limit 0');
      await tx.run(`
        select pg_terminate_backend(pid, 5000) from pg_stat_activity
        where usename = 'carrel' and pid <> pg_backend_pid()`);
      await tx.run(`update books set title = 'Missed', version = version + 1 where title = $1`, [book.title]);
    }),
  );
  expect(await server.readiness()).toBe(503);
  await postgres.administer('alter role carrel connection limit -1');

  await expectTitle('Missed');
  await expectRecovery(['SERVICE_UNAVAILABLE']);
});
