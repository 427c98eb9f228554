import { beforeEach, describe, expect, test } from 'vitest';
import { codes, createClient } from '../support/client.js';
import { freshLibrary, PASSWORD, START, useLibrary } from '../support/server.js';

const library = useLibrary();
beforeEach(() => library.clock.set(START));

const login = (username, password = PASSWORD, client = library.nobody) =>
  client.login({ input: { username, password } });
const statusWith = async (token, url = library.url) =>
  (await createClient(url, async () => token).post('{ viewer { id } }')).status;

describe('login', () => {
  test('gives a token that lasts 14 days and is stored only as a hash', async () => {
    const { token, expiresAt, user } = await login(' LIBRARIAN ');
    expect([expiresAt, user.role]).toEqual(['2026-03-16T03:00:00.000Z', 'LIBRARIAN']);
    const stored = JSON.stringify([
      await library.db.run('select * from sessions'),
      await library.db.run('select * from users'),
    ]);
    expect(stored).toContain('$argon2id$');
    for (const secret of [token, PASSWORD]) expect(stored).not.toContain(secret);
    library.clock.advance({ days: 14, ms: -1 });
    expect(await statusWith(token)).toBe(200);
    library.clock.advance({ ms: 1 });
    expect(await statusWith(token)).toBe(401);
  });

  test('answers a wrong password, an unknown user and a disabled one alike', async () => {
    const { user } = await library.account('LIBRARIAN');
    await library.admin.updateUser({ id: user.id, input: { disabled: true } });
    const refusal = {
      token: null,
      expiresAt: null,
      user: null,
      userErrors: [{ code: 'INVALID_CREDENTIALS', message: 'Wrong username or password', field: null }],
    };
    expect([
      await login('admin', 'wrong'),
      await login('nobody'),
      await login(user.username),
      await login('a\0', '\uD800'),
    ]).toEqual(Array(4).fill(refusal));
  });

  test('allows ten failures in 15 minutes, on all servers together, counting each alias', async () => {
    const { user } = await library.account('LIBRARIAN');
    const other = await library.addServer();
    for (let failed = 0; failed < 4; failed++) await login(user.username.toUpperCase(), 'wrong', other.nobody);
    const attempts = Array.from(
      { length: 8 },
      (_, index) => `a${index}: login(input: { username: "${user.username}", password: "no" }) { token }`,
    );
    expect(codes(await library.nobody.send(`mutation { ${attempts.join(' ')} }`))).toEqual([
      'RATE_LIMITED',
      'RATE_LIMITED',
    ]);
    await expect(login(user.username)).rejects.toMatchObject({
      code: 'RATE_LIMITED',
      message: expect.stringContaining('10 in 15 minutes'),
    });
    expect(codes(await login('librarian'))).toEqual([]);
    library.clock.advance({ minutes: 15 });
    expect(codes(await login(user.username))).toEqual([]);
  });

  test('counts failures for each address by itself', async () => {
    const { user } = await library.account('LIBRARIAN');
    const { url } = await library.addServer({ TRUST_PROXY: '1' });
    const from = async (address, password) => {
      const response = await fetch(`${url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', 'x-forwarded-for': address },
        body: JSON.stringify({
          query: `mutation { login(input: { username: "${user.username}", password: "${password}" }) { token } }`,
        }),
      });
      return codes(await response.json());
    };
    for (let failed = 0; failed < 10; failed++) await from('192.0.2.1', 'wrong');
    expect([await from('192.0.2.1', PASSWORD), await from('192.0.2.2', PASSWORD)]).toEqual([['RATE_LIMITED'], []]);
  });

  test('lets twenty right passwords in at once', async () => {
    expect((await Promise.all(Array.from({ length: 20 }, () => login('librarian')))).flatMap(codes)).toEqual([]);
  });
});

describe('a token ends on every server', () => {
  const NEW = 'another long password';

  test.each([
    ['logout', ({ client }) => client.logout(), 200],
    [
      'a password change',
      ({ client }) => client.changePassword({ input: { currentPassword: PASSWORD, newPassword: NEW } }),
      401,
    ],
    ['a password reset', ({ user }) => library.admin.updateUser({ id: user.id, input: { password: NEW } }), 401],
    ['disabling', ({ user }) => library.admin.updateUser({ id: user.id, input: { disabled: true } }), 401],
    ['deleting the member', ({ member }) => library.admin.deleteMember(member), 401],
  ])('at %s', async (_, end, statusOfOtherSession) => {
    const account = await library.account();
    const other = await library.addServer();
    const [token, { token: second }] = [await account.client.token(), await login(account.user.username)];
    expect(await statusWith(token, other.url)).toBe(200);
    await end(account);
    expect([await statusWith(token, other.url), await statusWith(second)]).toEqual([401, statusOfOtherSession]);
    await other.stop();
  });
});

test('changePassword needs the old password and a fit new one', async () => {
  const { user, client } = await library.account();
  expect(codes(await client.changePassword({ input: { currentPassword: 'wrong', newPassword: 'short' } }))).toEqual([
    'INVALID_CREDENTIALS',
    'INVALID_INPUT',
  ]);
  await client.changePassword({ input: { currentPassword: PASSWORD, newPassword: ' รหัสผ่านยาวมาก ' } });
  expect([codes(await login(user.username)), codes(await login(user.username, ' รหัสผ่านยาวมาก '))]).toEqual([
    ['INVALID_CREDENTIALS'],
    [],
  ]);
});

test('a role change takes effect at once', async () => {
  const { user, client } = await library.account();
  await expect(client.members()).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await library.admin.updateUser({ id: user.id, input: { role: 'LIBRARIAN' } });
  expect((await client.members()).totalCount).toBeGreaterThan(0);
});

test('createUser and updateUser check their input', async () => {
  const create = async (input) =>
    codes(
      await library.admin.createUser({ input: { username: 'new', password: PASSWORD, role: 'LIBRARIAN', ...input } }),
    );
  for (const length of [9, 257]) expect(await create({ password: 'x'.repeat(length) })).toEqual(['INVALID_INPUT']);
  for (const length of [10, 256])
    expect(await create({ username: `u${length}`, password: 'x'.repeat(length) })).toEqual([]);
  expect(await create({ username: 'ADMIN' })).toEqual(['ALREADY_EXISTS']);
  expect(await create({ role: 'MEMBER' })).toEqual(['INVALID_INPUT']);
  expect(await create({ role: 'MEMBER', memberId: 'member_999999' })).toEqual(['MEMBER_NOT_FOUND']);
  await expect(
    library.librarian.createUser({ input: { username: 'x', password: PASSWORD, role: 'LIBRARIAN' } }),
  ).rejects.toMatchObject({ code: 'FORBIDDEN' });
  expect(codes(await library.admin.updateUser({ id: 'user_999999', input: {} }))).toEqual(['USER_NOT_FOUND']);
  expect(
    codes(await library.admin.updateUser({ id: (await library.librarian.viewer()).id, input: { role: 'MEMBER' } })),
  ).toEqual(['INVALID_INPUT']);
});

test('the last admin stays, even when two step down at once', async () => {
  const { admin, account } = await freshLibrary();
  const { id } = await admin.viewer();
  for (const input of [{ disabled: true }, { role: 'LIBRARIAN' }])
    expect(codes(await admin.updateUser({ id, input }))).toEqual(['LAST_ADMIN']);
  const second = await account('ADMIN');
  await second.client.token();
  const input = { role: 'LIBRARIAN' };
  const outcomes = await Promise.all([
    admin.updateUser({ id, input }),
    second.client.updateUser({ id: second.user.id, input }),
  ]);
  expect(outcomes.flatMap(codes)).toEqual(['LAST_ADMIN']);
});

test.each([
  ['disables itself', (id) => `updateUser(id: "${id}", input: { disabled: true })`],
  ['sets its own password', (id) => `updateUser(id: "${id}", input: { password: "another long one" })`],
  [
    'changes its password',
    () => `changePassword(input: { currentPassword: "${PASSWORD}", newPassword: "another long one" })`,
  ],
])('a request whose caller %s can change nothing more', async (_, first) => {
  const { user, client } = await library.account('ADMIN');
  const { data, errors } = await client.send(`mutation {
    first: ${first(user.id)} { userErrors { code } }
    second: createUser(input: { username: "after ${user.id}", password: "${PASSWORD}", role: ADMIN }) { user { id } }
  }`);
  expect([data, codes({ errors })]).toEqual([{ first: { userErrors: [] }, second: null }, ['UNAUTHENTICATED']]);
});
