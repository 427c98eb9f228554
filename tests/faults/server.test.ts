import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { isListening } from '../../scripts/programs.js';
import { builders } from '../support/builders.js';
import { serve } from '../support/carrel.js';
import { openSocket } from '../support/socket.js';
import { NO_ANSWER, openDesk } from './support/desk.js';
import { adminOf, embeddedLibrary, eventually, usePostgres, withDatabase } from './support/library.js';

const { library } = usePostgres();

it('keeps each acknowledged write once when the server is killed again and again', async () => {
  const env = embeddedLibrary();
  let server = await serve(env);
  const desk = await openDesk(server.url);

  for (let kills = 0; kills < 3; kills++) {
    await server.stop('SIGKILL');
    server = await serve({ ...env, PORT: server.port });
    await desk.progress();
  }

  expect((await desk.closeAndAudit(env)).failures).toEqual([NO_ANSWER]);
});

it('on SIGTERM turns unready, serves on for DRAIN_SECONDS, and finishes the request in progress', async () => {
  const env = await library();
  const server = await serve({ ...env, DRAIN_SECONDS: '2' });
  const admin = adminOf(server.url);
  const make = builders(admin);
  const [book, member] = [await make.book(), await make.member()];
  const socket = openSocket(server.url);
  await socket.send('{ library { name } }');

  const { lending, stopped } = await withDatabase(env, (db) =>
    db.transaction(async (tx) => {
      await tx.run('select from books for update');
      const lending = make.borrowing({ book, member });
      const stopped = server.stop();
      await eventually(server.readiness).toBe(503);
      expect(await admin.data('{ viewer { role } }')).toEqual({ viewer: { role: 'ADMIN' } });
      expect((await fetch(`${server.url}/health`)).status).toBe(200);
      await eventually(() => isListening(Number(server.port))).toBe(false);
      expect(await socket.closed).toEqual({ code: 1001, reason: 'The server is shutting down' });
      expect(await Promise.race([lending, stopped, sleep(200, 'waiting')])).toBe('waiting');
      return { lending, stopped };
    }),
  );

  expect(await lending).toMatchObject({ status: 'ACTIVE', book: { id: book.id } });
  expect(await stopped).toMatchObject({ status: 0, stderr: '' });
});
