import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { auditServer } from 'graphql-http';
import supertest from 'supertest';
import { describe, expect, test } from 'vitest';
import { codes, OPERATIONS } from '../support/client.js';
import { freshLibrary, PASSWORD, useLibrary } from '../support/server.js';
import { openSocket } from '../support/socket.js';

const library = useLibrary({ METRICS_TOKEN: 'scrape-me', COMMIT_SHA: 'abc123' });

const VIEWER = '{ viewer { username } }';
const LOGIN = { query: OPERATIONS.login, variables: { input: { username: 'librarian', password: PASSWORD } } };
const post = (headers, body: object = { query: VIEWER }, url = library.url) =>
  supertest(url).post('/graphql').set(headers).send(body);
const get = (path, headers = {}) => supertest(library.url).get(path).set(headers);
const bearer = async (client) => ({ authorization: `Bearer ${await client.token()}` });
const signInCookie = async () => (await post({}, LOGIN)).headers['set-cookie'][0].split(';')[0];

test("graphql-http's audit passes in full", async () => {
  const results = await auditServer({ url: `${library.url}/graphql` });
  expect(results.length).toBeGreaterThanOrEqual(60);
  expect(results.filter(({ status }) => status !== 'ok').map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
});

describe('the cookie', () => {
  test('is set by login, signs its browser in, and is cleared by logout', async () => {
    const { headers, body } = await post({}, LOGIN);
    expect(headers['set-cookie']).toEqual([
      `carrel_session=${body.data.login.token}; Max-Age=1209600; Path=/; HttpOnly; SameSite=Lax`,
    ]);
    const cookie = headers['set-cookie'][0].split(';')[0];
    expect((await post({ cookie })).body.data.viewer).toEqual({ username: 'librarian' });
    expect((await post({ cookie }, { query: OPERATIONS.logout })).headers['set-cookie'][0]).toMatch(
      /^carrel_session=; Max-Age=0/,
    );
    expect(await post({ cookie })).toMatchObject({ status: 200, body: { data: { viewer: null } } });
    expect((await post({ cookie }, LOGIN)).body.data.login.userErrors).toEqual([]);
  });

  test('is Secure when a trusted proxy says that the request was', async () => {
    const { url } = await library.addServer({ TRUST_PROXY: 'loopback' });
    const secure = async (url) =>
      (await post({ 'x-forwarded-proto': 'https' }, LOGIN, url)).headers['set-cookie'][0].includes('Secure');
    expect([await secure(url), await secure(library.url)]).toEqual([true, false]);
  });

  test.each([
    [{ origin: 'https://evil.example' }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: 'http://localhost.evil.example' }, 403],
    [{ 'sec-fetch-site': 'cross-site' }, 403],
    [{ referer: 'https://evil.example/page' }, 403],
    [{}, 403],
    [{ origin: 'http://localhost:5173' }, 200],
    [{ 'sec-fetch-site': 'same-origin' }, 200],
    [{ 'apollo-require-preflight': 'true' }, 200],
  ])('on a GET with %j gets %i, and without it needs no check', async (headers, status) => {
    const path = `/graphql?query=${encodeURIComponent(VIEWER)}`;
    expect((await get(path, { ...headers, cookie: await signInCookie() })).status).toBe(status);
    expect((await get(path, headers)).status).toBe(200);
    expect((await get(path, { ...headers, ...(await bearer(library.admin)) })).body.data.viewer.username).toBe('admin');
  });

  test("cannot be used or set by another site's form, script or socket", async () => {
    const [cookie, origin] = [await signInCookie(), 'https://evil.example'];
    expect((await post({ cookie, origin })).status).toBe(403);
    const forged = await post({ origin }, LOGIN);
    expect([codes(forged.body), forged.headers['set-cookie']]).toEqual([['FORBIDDEN'], undefined]);
    expect((await supertest(library.url).post('/graphql').type('text').send(JSON.stringify(LOGIN))).status).toBe(400);
    expect(await openSocket(library.url, { headers: { cookie, origin } }).closed).toEqual({
      code: 4403,
      reason: 'FORBIDDEN',
    });
    expect(
      (await openSocket(library.url, { headers: { cookie, origin: library.url } }).send(VIEWER)).data.viewer.username,
    ).toBe('librarian');
  });
});

test('a wrong bearer token gets 401, even beside a good cookie', async () => {
  const { status, headers, body } = await post({ authorization: 'Bearer wrong', cookie: await signInCookie() });
  expect([status, headers['www-authenticate'], codes(body)]).toEqual([401, 'Bearer', ['UNAUTHENTICATED']]);
  expect(await openSocket(library.url, { token: 'wrong' }).closed).toEqual({ code: 4403, reason: 'UNAUTHENTICATED' });
});

test.each([
  [{}, 'http://localhost:5173', true],
  [{}, 'https://evil.example', false],
  [{ NODE_ENV: 'production' }, 'http://localhost:5173', false],
  [{ CORS_ORIGINS: 'https://a.example, https://b.example/' }, 'https://b.example', true],
  [{ CORS_ORIGINS: 'https://a.example' }, 'http://localhost:5173', false],
])('CORS with %j for %s: %s', async (env, origin, allowed) => {
  const { url, stop } = await library.addServer(env);
  const preflight = await supertest(url)
    .options('/graphql')
    .set({ origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'authorization' });
  for (const { headers } of [preflight, await post({ origin }, undefined, url)]) {
    expect([headers['access-control-allow-origin'], headers['access-control-allow-credentials']]).toEqual(
      allowed ? [origin, 'true'] : [undefined, undefined],
    );
  }
  await stop();
});

describe('the routes', () => {
  test("the app's page is never stored, and its assets are for good", async () => {
    const page = await get('/app/members/member_1');
    expect(page.headers).toMatchObject({ 'cache-control': 'no-store', 'content-type': 'text/html; charset=utf-8' });
    const script = await get(/src="([^"]+\.js)"/.exec(page.text)[1], { 'accept-encoding': 'gzip' });
    expect(script.headers).toMatchObject({
      'cache-control': 'public, max-age=31536000, immutable',
      'content-encoding': 'gzip',
    });
    expect((await get('/app/assets/of-another-release.js')).status).toBe(404);
  });

  test('a browser is led to the app and a program to the API, and the schema is the committed one', async () => {
    expect((await get('/', { accept: 'text/html,*/*' })).headers.location).toBe('/app/');
    expect((await get('/app?q=a')).headers.location).toBe('/app/?q=a');
    expect((await get('/')).headers.location).toBe('/graphql');
    expect((await get('/graphql', { accept: 'text/html,*/*' })).headers['content-type']).toMatch(/^text\/html/);
    expect((await get('/schema.graphql')).text).toBe(readFileSync('schema/schema.graphql', 'utf8'));
    expect(await get('/nowhere')).toMatchObject({
      status: 404,
      body: { errors: [{ extensions: { code: 'NOT_FOUND' } }] },
    });
  });

  test('the longest search fits in a GET, and a malformed URL gets an error of the usual form', async () => {
    const query = encodeURIComponent(`{ searchBooks(query: "${'ก'.repeat(2000)}") { totalCount } }`);
    const response = await fetch(`${library.url}/graphql?query=${query}`);
    expect((await response.json()).data).toEqual({ searchBooks: { totalCount: 0 } });
    expect(codes((await get('/%zz')).body)).toEqual(['BAD_REQUEST']);
  });

  test('a subscription over HTTP is told where to go, and a mutation over GET is refused', async () => {
    expect((await library.admin.send('subscription { eventOccurred { id } }')).errors[0].message).toContain(
      'graphql-ws',
    );
    expect((await get('/graphql?query=mutation{logout{success}}', await bearer(library.admin))).status).toBe(405);
  });

  test.each([
    [
      'an offer of h2c is ignored',
      'host: localhost\r\nconnection: upgrade\r\nupgrade: h2c',
      /^HTTP\/1.1 200[^]*"Query"/,
    ],
    ['a malformed Host does no harm', 'host: [', /^HTTP\/1.1 200[^]*"Query"/],
  ])('%s', async (_, headers, answer) => {
    const body = '{"query":"{__typename}"}';
    const socket = connect(Number(new URL(library.url).port), '127.0.0.1');
    socket.write(
      `POST /graphql HTTP/1.1\r\n${headers}\r\ncontent-type: application/json\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
    );
    const [received] = await once(socket, 'data');
    socket.destroy();
    expect(String(received)).toMatch(answer);
  });

  test('/ready does not wait for connections that are busy with writes', async () => {
    const { url, server } = await library.addServer({ DATABASE_POOL_SIZE: '1' });
    expect(await server.backend.db.transaction(async () => (await supertest(url).get('/ready')).status)).toBe(200);
  });

  test('/ready logs once why it fails, and when it has recovered', async () => {
    const { url, logs, db } = await freshLibrary();
    const probe = async () => (await supertest(url).get('/ready')).status;
    await db.run('alter table migrations rename to hidden');
    expect([await probe(), await probe()]).toEqual([503, 503]);
    await db.run('alter table hidden rename to migrations');
    expect(await probe()).toBe(200);
    expect(logs.filter(({ msg }) => msg.startsWith('database'))).toMatchObject([
      { msg: 'database unavailable', cause: 'migrations are pending' },
      { msg: 'database available' },
    ]);
  });

  test('/health and /ready need nobody, and /ready turns 503 for a shutdown', async () => {
    expect((await get('/health')).body).toEqual({
      status: 'ok',
      version: expect.stringMatching(/^\d+\.\d+\.\d+/),
      uptime: expect.any(Number),
    });
    const { url, stop } = await library.addServer({ DRAIN_SECONDS: '3' });
    expect((await supertest(url).get('/ready')).status).toBe(200);
    const stopped = stop();
    expect([(await supertest(url).get('/ready')).status, (await post({}, undefined, url)).status]).toEqual([503, 200]);
    await stopped;
  });

  test('/deploy/status is for an admin, and /metrics also for its token', async () => {
    const statuses = async (path) =>
      Promise.all(
        [{}, await bearer(library.librarian), await bearer(library.admin), { authorization: 'Bearer scrape-me' }].map(
          async (headers) => (await get(path, headers)).status,
        ),
      );
    expect([await statuses('/deploy/status'), await statuses('/metrics')]).toEqual([
      [401, 403, 200, 401],
      [401, 403, 200, 200],
    ]);
    const { body } = await get('/deploy/status', await bearer(library.admin));
    expect(body).toMatchObject({
      commit: 'abc123',
      environment: 'development',
      startedAt: '2026-03-02T03:00:00.000Z',
      migrations: { applied: body.migrations.known },
    });
  });

  test('metrics are labelled by the schema, never by the caller', async () => {
    await library.nobody.send('query CallersName { callersAlias: users { totalCount } }');
    await get('/callers-path');
    await library.maintain();
    const { text } = await get('/metrics', { authorization: 'Bearer scrape-me' });
    expect(text).toContain('carrel_request_errors_total{operation="users",code="UNAUTHENTICATED"} 1');
    expect(text).toContain('carrel_request_duration_seconds_count{operation="users"} 1');
    expect(text).toContain(`carrel_automatic_steps_last_run_timestamp_seconds ${library.clock.now().getTime() / 1000}`);
    expect(text).toContain('nodejs_eventloop_lag_p99_seconds');
    expect(text).not.toMatch(/callers/i);
  });
});

describe('errors and logs', () => {
  test('an unexpected failure shows no SQL, parameter or stack, and its request id leads to the log', async () => {
    const { db, admin, url, logs } = await freshLibrary();
    await db.run(`alter table members add constraint no_names check (name = '')`);
    const query = 'mutation { createMember(input: { name: "Private Person" }) { member { id } } }';
    const { body, headers } = await admin.post(query);
    const masked = (requestId) => [
      {
        message: 'Internal server error',
        path: ['createMember'],
        locations: [{ line: 1, column: 12 }],
        extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
      },
    ];
    expect(body.errors).toEqual(masked(headers['x-request-id']));
    expect((await openSocket(url, { token: await admin.token() }).send(query)).errors).toEqual(
      masked(expect.any(String)),
    );
    expect(logs.find(({ requestId, error }) => error && requestId === headers['x-request-id']).error).toMatchObject({
      code: '23514',
    });
    expect(JSON.stringify(logs)).not.toContain('Private');
  });

  test.each([{ query: '{' }, { query: '{ nothing }' }, {}, { query: VIEWER, operationName: 'Other' }])(
    'the error for %j carries the request id',
    async (body) => {
      const response = await post({ 'x-request-id': 'from-the-proxy' }, body);
      expect(response.body.errors[0].extensions).toEqual({ code: expect.any(String), requestId: 'from-the-proxy' });
    },
  );

  test('a bad variable does not echo the password beside it', async () => {
    const { errors } = await library.nobody.send(OPERATIONS.login, { input: { password: PASSWORD } });
    expect(errors[0].message).toMatch(/^Variable "\$input" got an invalid value; Field "username"/);
  });

  test('the log holds no password, token or personal detail', async () => {
    const member = await library.make.member({ name: 'Private Person', email: 'private@example.org' });
    await get(`/graphql?query={member(cardNumber:"${member.cardNumber}"){name}}`, await bearer(library.admin));
    expect(library.logs.at(-1)).toMatchObject({ msg: 'request', operation: 'member', status: 200, userId: 1 });
    for (const secret of [PASSWORD, await library.admin.token(), 'rivate', member.cardNumber])
      expect(JSON.stringify(library.logs)).not.toContain(secret);
  });
});

test('COVER_HOSTS is public, and the only place from which the app may load a picture', async () => {
  const { url, nobody } = await library.addServer({ COVER_HOSTS: 'Covers.example.org, 127.0.0.1:8080' });
  expect((await nobody.coverHosts()).coverHosts).toEqual(['covers.example.org', '127.0.0.1:8080']);
  const { headers } = await fetch(`${url}/app/books/book_1`);
  expect(headers.get('content-security-policy')).toContain("; img-src 'self' covers.example.org 127.0.0.1:8080;");
});
