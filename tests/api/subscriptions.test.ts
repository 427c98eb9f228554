import { once } from 'node:events';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { watchEvents } from '../../src/services/live/watch-events.js';
import { codes } from '../support/client.js';
import { useLibrary } from '../support/server.js';
import { openSocket } from '../support/socket.js';

const library = useLibrary();

/** Subscribers are on this server, and changes are made on the first. */
let other;
beforeAll(async () => void (other = await library.addServer()));

const BOOK =
  'subscription ($id: ID!) { bookChanged(id: $id) { title deleted availableCopies holdCount copies { nodes { status } } } }';
const EVENTS =
  'subscription ($types: [EventType!]) { eventOccurred(types: $types) { type member { id borrowedCount } } }';

const socketOf = async (client) => openSocket(other.url, { token: await client.token() });
const watch = ({ id }) => openSocket(other.url).subscribe(BOOK, { id });
const nextValue = async (subscription) => Object.values((await subscription.next()).data)[0];

async function cutListeners() {
  const listeners = `from pg_stat_activity where datname = current_database() and query ilike 'listen%'`;
  await vi.waitUntil(async () => (await library.db.run(`select ${listeners}`)).length === 2, 10_000);
  await library.db.run(`select pg_terminate_backend(pid) ${listeners}`);
}

describe('bookChanged', () => {
  test('gives the book now, then each change made on another server, and ends with its deletion', async () => {
    const book = await library.make.book({ title: 'Watched' });
    const watching = watch(book);
    expect(await nextValue(watching)).toMatchObject({ title: 'Watched', availableCopies: 1 });
    const borrowing = await library.make.borrowing({ book });
    expect(await nextValue(watching)).toMatchObject({ availableCopies: 0, copies: { nodes: [{ status: 'ON_LOAN' }] } });
    await library.make.hold(book);
    expect(await nextValue(watching)).toMatchObject({ holdCount: 1 });
    expect(codes(await library.admin.deleteBook(book))).toEqual(['BOOK_BORROWED']);
    await library.admin.updateBook({ id: book.id, input: { title: 'Renamed' } });
    expect(await nextValue(watching)).toMatchObject({ title: 'Renamed', deleted: false });
    await library.admin.returnBook({ input: { borrowingId: borrowing.id } });
    expect(await nextValue(watching)).toMatchObject({ copies: { nodes: [{ status: 'ON_HOLD_SHELF' }] } });
    await library.admin.deleteBook(book);
    expect([await nextValue(watching), await watching.next()]).toMatchObject([{ deleted: true }, undefined]);
    expect((await watch(book).next()).errors).toMatchObject([
      { message: 'Book not found', extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  test('catches up on a change that its server was not told of, once the listener is back', async () => {
    const watching = watch(await library.make.book({ title: 'Missed' }));
    await watching.next();
    await library.db.run(`update books set title = 'Caught up', version = version + 1 where title = 'Missed'`);
    await cutListeners();
    expect((await nextValue(watching)).title).toBe('Caught up');
  });

  test('ends for a caller who is not signed in when the catalogue stops being public', async () => {
    const book = await library.make.book();
    const watching = watch(book);
    await watching.next();
    await library.make.settings({ publicCatalog: false });
    await library.make.borrowing({ book });
    expect(codes(await watching.next())).toEqual(['UNAUTHENTICATED']);
    await library.make.settings({ publicCatalog: true });
  });
});

describe('eventOccurred', () => {
  test('gives staff every event of the types asked for, in order, and nothing that was rolled back', async () => {
    const events = await (
      await socketOf(library.librarian)
    ).started(EVENTS, { types: ['BOOK_BORROWED', 'BOOK_RETURNED'] });
    const [member, book] = [await library.make.member(), await library.make.book()];
    await library.db.run(`alter table idempotency_records add constraint fails check (borrowing_id is null)`);
    await expect(library.make.borrowing({ book, idempotencyKey: 'k' })).rejects.toThrow('Internal server error');
    await library.make.borrowing({ member, book });
    expect(await nextValue(events)).toEqual({ type: 'BOOK_BORROWED', member: { id: member.id, borrowedCount: 1 } });
    await library.admin.returnBook({ input: { barcode: book.barcode } });
    expect(await nextValue(events)).toEqual({ type: 'BOOK_RETURNED', member: { id: member.id, borrowedCount: 0 } });
  });

  test('gives a member only their own, and follows a change of role at once', async () => {
    const { member, user, client } = await library.account();
    const events = await (await socketOf(client)).started(EVENTS, { types: ['BOOK_BORROWED'] });
    const lendTo = async (member?) => (await library.make.borrowing({ member })).member.id;
    for (const role of ['MEMBER', 'LIBRARIAN', 'MEMBER']) {
      await library.admin.updateUser({ id: user.id, input: { role } });
      const [strangers, own] = [await lendTo(), await lendTo(member)];
      if (role === 'LIBRARIAN') expect((await nextValue(events)).member.id).toBe(strangers);
      expect((await nextValue(events)).member.id).toBe(own);
    }
  });

  test('catches up on events that its server was not told of, whatever their ids, and repeats none', async () => {
    const events = await (await socketOf(library.librarian)).started(EVENTS);
    const nextType = async () => (await nextValue(events)).type;
    await library.db.run(`insert into events (type, occurred_at) values ('BOOK_UPDATED', now())`);
    await library.make.member();
    expect(await nextType()).toBe('MEMBER_CREATED');
    await cutListeners();
    await library.make.book();
    expect([await nextType(), await nextType()]).toEqual(['BOOK_UPDATED', 'BOOK_CREATED']);
    await library.make.member();
    expect(await nextType()).toBe('MEMBER_CREATED');
  });

  test('goes on after the database has gone back in time, and gives its ids again', async () => {
    const events = await (await socketOf(library.librarian)).started(EVENTS);
    const watching = watch(await library.make.book({ title: 'Rewound' }));
    await library.make.book();
    await Promise.all([events.next().then(events.next), watching.next()]);
    await library.db.run(`delete from events where id > (select max(id) - 2 from events)`);
    await library.db.run(`select setval(pg_get_serial_sequence('events', 'id'), max(id)) from events`);
    await library.db.run(`update books set version = version + 1 where title = 'Rewound'`);
    await cutListeners();
    await watching.next();
    await library.make.member();
    expect((await nextValue(events)).type).toBe('MEMBER_CREATED');
  });

  test.each([
    ['logout', ({ client }) => client.logout()],
    ['disabling', ({ user }) => library.admin.updateUser({ id: user.id, input: { disabled: true } })],
  ])('delivers nothing after %s, and closes even an idle socket', async (_, endToken) => {
    const { client, user } = await library.account('LIBRARIAN');
    const [busy, idle] = [await socketOf(client), await socketOf(client)];
    const events = await busy.started(EVENTS);
    await idle.send('{ __typename }');
    await endToken({ client, user });
    await library.make.book();
    expect((await events.next()).data).toBeUndefined();
    expect([await busy.closed, await idle.closed]).toEqual(Array(2).fill({ code: 4403, reason: 'UNAUTHENTICATED' }));
  });

  test('ends a subscriber that falls too far behind', async () => {
    const ending = new AbortController();
    const events = watchEvents(
      { ...(await library.operator()), feed: other.server.feed, signal: ending.signal, refresh: async () => {} },
      {},
    );
    const keepingUp = await (await socketOf(library.admin)).started(EVENTS, { types: ['BOOK_CREATED'] });
    await library.db.run(`
      with made as (insert into events (type, occurred_at) select 'BOOK_UPDATED', now() from generate_series(1, 5001) returning id)
      select pg_notify('carrel_changes', json_build_object('events', json_agg(id), 'books', '[]'::json)::text) from made group by id / 200`);
    await library.make.book();
    await keepingUp.next();
    await expect(events.next()).rejects.toMatchObject({ code: 'TOO_SLOW' });
    ending.abort();
  });
});

test.each([
  'subscription { bookChanged(id: "book_1") @skip(if: true) { id } }',
  'subscription ($on: Boolean = true) { ... @include(if: $on) { bookChanged(id: "book_1") { id } } }',
])('a condition on the subscription itself is refused: %s', async (query) => {
  expect(codes(await openSocket(other.url).send(query))).toEqual(['GRAPHQL_VALIDATION_FAILED']);
});

test('subscriptions whose id was used again end with their socket', async () => {
  const watchers = vi.spyOn(other.server.feed, 'watchEvents');
  const socket = new WebSocket(`${other.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  const send = (message) => socket.send(JSON.stringify(message));
  await once(socket, 'open');
  send({ type: 'connection_init', payload: { authorization: `Bearer ${await library.librarian.token()}` } });
  await once(socket, 'message');
  for (let round = 0; round < 5; round++) {
    if (round > 0) send({ id: '1', type: 'complete' });
    send({ id: '1', type: 'subscribe', payload: { query: EVENTS } });
  }
  await vi.waitUntil(() => watchers.mock.calls.length === 5, 10_000);
  socket.close();
  await expect
    .poll(() => watchers.mock.calls.map(([, signal]) => signal.aborted), { timeout: 10_000 })
    .toEqual(Array(5).fill(true));
});

test('a client that has stopped reading is dropped', async () => {
  const intervals = vi.spyOn(globalThis, 'setInterval');
  const socket = new WebSocket(`${other.url.replace('http', 'ws')}/graphql`, 'graphql-transport-ws');
  await once(socket, 'open');
  socket.send('{"type":"connection_init"}');
  await once(socket, 'message');
  const [ping] = intervals.mock.calls.findLast(([, delay]) => delay === 10_000);
  intervals.mockRestore();
  socket.pause();
  // Two pings, ten seconds apart, with no answer between them.
  ping();
  ping();
  socket.resume();
  expect((await once(socket, 'close'))[0]).toBe(1006);
});

test('a shutdown tells sockets to go elsewhere', async () => {
  const { url, stop } = await library.addServer();
  const socket = openSocket(url);
  await socket.subscribe(BOOK, await library.make.book()).next();
  await stop();
  expect((await socket.closed).code).toBe(1001);
});
