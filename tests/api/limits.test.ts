import supertest from 'supertest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MAX_REQUESTS_IN_PROGRESS } from '../../src/services/admission.js';
import { codes } from '../support/client.js';
import { CASES, GRID } from '../support/limit-cases.js';
import { holdOpen, untilWaiting } from '../support/locks.js';
import { freshLibrary, useLibrary } from '../support/server.js';
import { openSocket } from '../support/socket.js';
import { countStatements } from '../support/statements.js';

const library = useLibrary();

describe.each(['HTTP', 'a socket'])('on %s', (transport) => {
  async function sender() {
    return transport === 'HTTP'
      ? library.admin.send
      : openSocket(library.url, { token: await library.admin.token() }).send;
  }

  test.each(CASES)('%s: just under is answered, and over is refused', async (_, under, over, message) => {
    const send = await sender();
    expect(codes(await send(under))).toEqual([]);
    const { errors, data } = await send(over);
    expect([data, errors]).toMatchObject([
      undefined,
      [{ message: expect.stringMatching(message), extensions: { code: 'QUERY_TOO_COMPLEX' } }],
    ]);
  });

  test('cost counts the objects with the variables of each request, and is reported', async () => {
    const send = await sender();
    expect((await send(GRID, { books: 2, copies: 3 })).extensions).toEqual({ cost: 1 + 2 * (2 + 3 * 3) });
    expect((await send(GRID, { books: 82 })).extensions).toEqual({ cost: 24_765 });
    expect((await send(GRID, { books: 83 })).errors).toMatchObject([
      { message: "The query's cost of 25,067 objects is over the limit of 25,000" },
    ]);
    const skippable = 'query ($skip: Boolean!) { books @skip(if: $skip) { nodes { a: title b: title } } }';
    expect([
      (await send(skippable, { skip: true })).extensions.cost,
      (await send(skippable, { skip: false })).extensions.cost,
    ]).toEqual([0, 41]);
  });

  test('a page size over 100 or under 0 is bad input, wherever it stands', async () => {
    const send = await sender();
    for (const variables of [{ books: 101 }, { books: -1 }, { books: 0, copies: 2 ** 31 - 1 }, { books: 'many' }]) {
      expect(await send(GRID, variables)).toEqual({
        errors: [expect.objectContaining({ extensions: expect.objectContaining({ code: 'BAD_USER_INPUT' }) })],
      });
    }
    expect(codes(await send('{ books(first: 1, last: 1) { totalCount } }'))).toEqual(['BAD_USER_INPUT']);
  });

  test.each([
    '{ ...a } fragment a on Query { ...b } fragment b on Query { ...a }',
    '{ copy(barcode: "") { ...a } } fragment a on Copy { currentBorrowing { copy { ...a } } }',
    '{ ...missing }',
    '{ __schema { types { fields { type { fields { type { fields { name } } } } } } } }',
    '{ a: library { name } a: viewer { id } }',
    '{ __typename } type Evil { id: ID }',
  ])('%s is invalid', async (query) => {
    expect(codes(await (await sender())(query))[0]).toBe('GRAPHQL_VALIDATION_FAILED');
  });

  test('a value nested thousands deep is refused with a code', async () => {
    const [code] = codes(await (await sender())(`{ book(id: ${'['.repeat(2490)}${']'.repeat(2490)}) { id } }`));
    expect(['QUERY_TOO_COMPLEX', 'GRAPHQL_VALIDATION_FAILED']).toContain(code);
  });
});

test('a refused query costs no statement but the one that identifies its caller', async () => {
  expect(await countStatements(library, () => library.nobody.send(GRID, { books: 100 }))).toBe(1);
});

test('a body of 256 KB is taken, and one byte more is not', async () => {
  const body = (bytes) => '{"query":"{ __typename }"}'.padEnd(bytes);
  const post = (bytes) => supertest(library.url).post('/graphql').type('json').send(body(bytes));
  expect((await post(256 * 1024)).status).toBe(200);
  expect(await post(256 * 1024 + 1)).toMatchObject({
    status: 413,
    body: { errors: [{ message: expect.stringContaining('256 KB'), extensions: { code: 'REQUEST_TOO_LARGE' } }] },
  });
  expect(await openSocket(library.url).send('{ __typename }'.padEnd(256 * 1024))).toEqual({ closed: 1009 });
});

test('a socket takes 100 subscriptions, and another once one has ended', async () => {
  const { id } = await library.make.book();
  const socket = openSocket(library.url);
  const watch = () => socket.subscribe(`subscription { bookChanged(id: "${id}") { id } }`);
  const subscriptions = Array.from({ length: 100 }, watch);
  expect((await Promise.all(subscriptions.map(({ next }) => next()))).flatMap(codes)).toEqual([]);
  expect(codes(await watch().next())).toEqual(['TOO_MANY_SUBSCRIPTIONS']);
  expect((await socket.send('{ __typename }')).data).toEqual({ __typename: 'Query' });
  await subscriptions[0].stop();
  expect(codes(await watch().next())).toEqual([]);
});

test('the rate limit is for each user, or each address, on HTTP and sockets together', async () => {
  const { addServer, admin, clock } = await freshLibrary();
  const { url } = await addServer({ RATE_LIMIT_PER_MINUTE: '3', TRUST_PROXY: '1' });
  const ask = (headers) => supertest(url).get('/graphql?query={__typename}').set(headers);
  const statuses = async (headers) => [
    (await ask(headers)).status,
    (await ask(headers)).status,
    (await ask(headers)).status,
    (await ask(headers)).status,
  ];
  expect(await statuses({ 'x-forwarded-for': '192.0.2.1' })).toEqual([200, 200, 200, 429]);
  expect(await statuses({ 'x-forwarded-for': '192.0.2.9, 192.0.2.1' })).toEqual([429, 429, 429, 429]);
  expect(await statuses({ 'x-forwarded-for': '192.0.2.2', authorization: 'Bearer wrong' })).toEqual([
    401, 401, 401, 429,
  ]);

  const token = await admin.token();
  const socket = openSocket(url, { token });
  expect(codes(await socket.send('{ __typename }'))).toEqual([]);
  clock.advance({ ms: 15_000 });
  expect(await statuses({ 'x-forwarded-for': '192.0.2.1', authorization: `Bearer ${token}` })).toEqual([
    200, 429, 429, 429,
  ]);
  expect(codes(await socket.send('{ __typename }'))).toEqual(['RATE_LIMITED']);
  expect((await ask({ authorization: `Bearer ${token}` })).headers['retry-after']).toBe('45');
  clock.advance({ ms: 45_000 });
  expect(await statuses({ 'x-forwarded-for': '192.0.2.1' })).toEqual([200, 200, 200, 429]);
});

test('overload is shed with 503 and Retry-After, and what was admitted is answered', async () => {
  const release = await holdOpen(library.db, 'lock table books');
  const answered = [];
  const requests = Array.from({ length: MAX_REQUESTS_IN_PROGRESS + 5 }, () =>
    library.nobody.post('{ book(id: "book_1") { id } }').then((response) => answered.push(response)),
  );
  await vi.waitUntil(() => answered.length === 5, 7000);
  expect(answered[0]).toMatchObject({
    status: 503,
    headers: { 'retry-after': '1' },
    body: { errors: [{ extensions: { code: 'SERVICE_UNAVAILABLE' } }] },
  });
  await release();
  await Promise.all(requests);
  expect(answered.filter(({ status }) => status === 200)).toHaveLength(MAX_REQUESTS_IN_PROGRESS);
});

test('a request that runs out of time gets TIMEOUT, and its change is not made afterwards', async () => {
  const { id } = await library.make.book({ title: 'Before' });
  const release = await holdOpen(library.db, 'select from books for update');
  const timers = vi.spyOn(globalThis, 'setTimeout');
  onTestFinished(() => timers.mockRestore());
  const answer = library.admin.send(`mutation { updateBook(id: "${id}", input: { title: "After" }) { __typename } }`);
  await untilWaiting(library.db);
  // The ten seconds are let pass at once. The fault tests wait for them.
  timers.mock.calls.findLast(([, delay]) => delay > 9000 && delay <= 10_000)[0]();
  expect((await answer).errors).toMatchObject([
    { message: expect.stringContaining('10 s'), extensions: { code: 'TIMEOUT' } },
  ]);
  await release();
  expect((await library.admin.updateBook({ id, input: {} })).book.title).toBe('Before');
});
