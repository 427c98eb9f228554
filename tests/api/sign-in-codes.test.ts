import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterEach, describe, expect, test } from 'vitest';
import { backUpLibrary } from '../../src/services/backup/back-up-library.js';
import { accepted, codes, createClient, OPERATIONS } from '../support/client.js';
import { startMailServer } from '../support/mail.js';
import { freshLibrary, PASSWORD, START, useLibrary } from '../support/server.js';
import { imported, upload, useFolder } from '../support/transfer.js';

const NEW_PASSWORD = 'a password of my own';
const { folder } = useFolder();
const use = (library, code, newPassword = NEW_PASSWORD) =>
  library.nobody.resetPassword({ input: { code, newPassword } });
const WRONG = {
  token: null,
  user: null,
  userErrors: [{ code: 'INVALID_CODE', message: 'The code is wrong, used or expired', field: ['input', 'code'] }],
};

describe('a printed code', () => {
  const library = useLibrary();
  const issue = (...members) =>
    library.librarian.issueSignInCodes({ input: { memberIds: members.map(({ id }) => id) } });
  const codeFor = async (member) => accepted(await issue(member)).codes[0].code;
  afterEach(async () => {
    library.clock.set(START);
    await library.db.run('delete from login_attempts');
  });

  test('makes an account by the card number, however it is typed, and signs in with a cookie', async () => {
    const member = await library.make.member({ cardNumber: 'Librarian' });
    const [{ code, expiresAt }] = accepted(await issue(member)).codes;
    expect([code, expiresAt]).toEqual([
      expect.stringMatching(/^(?:[0-9A-HJKMNP-TV-Z]{4}-?){3}$/),
      '2026-03-16T03:00:00.000Z',
    ]);
    expect(codes(await use(library, code, 'short'))).toEqual(['INVALID_INPUT']);

    const typed = ` ${code.toLowerCase().replaceAll('-', ' ').replaceAll('0', 'o').replaceAll('1', 'l')}`;
    const { body, headers } = await library.nobody.post(OPERATIONS.resetPassword, {
      input: { code: typed, newPassword: NEW_PASSWORD },
    });
    const { token, user } = body.data.resetPassword;
    expect(user).toMatchObject({ username: 'Librarian-2', role: 'MEMBER', member: { id: member.id } });
    expect(headers['set-cookie'][0]).toContain(token);
    expect(await library.as('librarian-2', NEW_PASSWORD).viewer()).toEqual(user);
    expect((await library.librarian.data(`{ member(id: "${member.id}") { user { id } } }`)).member.user.id).toBe(
      user.id,
    );
  });

  test('works once, even on two servers at the same moment', async () => {
    const [code, other] = [await codeFor(await library.make.member()), await library.addServer()];
    const outcomes = await Promise.all([library, other, library, other].map((server) => use(server, code)));
    expect(outcomes.filter(({ token }) => token)).toHaveLength(1);
    expect(outcomes.filter(({ token }) => !token)).toEqual([WRONG, WRONG, WRONG]);
  });

  test("sets its own member's password, whoever sends it, and ends that account's sessions", async () => {
    const [owner, sender] = [await library.account(), await library.account()];
    const before = await owner.client.token();
    const input = { code: await codeFor(owner.member), newPassword: NEW_PASSWORD };
    expect(accepted(await sender.client.resetPassword({ input })).user.id).toBe(owner.user.id);
    await expect(createClient(library.url, async () => before).viewer()).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
    expect((await library.as(sender.user.username).viewer()).id).toBe(sender.user.id);
  });

  test('never reaches a staff account, but the oldest MEMBER account', async () => {
    const { member, user: staff } = await library.account('ADMIN', await library.make.member());
    const { user } = accepted(await use(library, await codeFor(member)));
    await library.account('MEMBER', member);
    expect(user.role).toBe('MEMBER');
    expect(accepted(await use(library, await codeFor(member))).user.id).toBe(user.id);
    expect((await library.as(staff.username, PASSWORD).viewer()).role).toBe('ADMIN');
  });

  test.each([
    ['has expired', () => library.clock.advance({ days: 14 })],
    ['has been replaced', ({ member }) => codeFor(member)],
    ['is of a disabled account', ({ user }) => library.admin.updateUser({ id: user.id, input: { disabled: true } })],
    [
      'is older than the password',
      ({ user }) => library.admin.updateUser({ id: user.id, input: { password: PASSWORD } }),
    ],
    ['is of an archived member', ({ member }) => archive(member)],
    ['is of an erased member', async ({ member }) => accepted(await library.admin.deleteMember({ id: member.id }))],
  ])('that %s gets the answer of one that never was', async (_, spoil) => {
    const account = await library.account();
    const code = await codeFor(account.member);
    await spoil(account);
    expect([await use(library, code), await use(library, 'AAAA-AAAA-AAAA')]).toEqual([WRONG, WRONG]);
  });

  const archive = ({ id }) => library.db.run(`update members set status = 'ARCHIVED' where 'member_' || id = $1`, [id]);

  test('is issued for all or for none, with the place of each member who cannot have one', async () => {
    const [good, archived, disabled] = [
      await library.make.member(),
      await library.make.member(),
      await library.account(),
    ];
    await archive(archived);
    await library.admin.updateUser({ id: disabled.user.id, input: { disabled: true } });
    const refused = await issue(good, archived, disabled.member, { id: 'member_99999' });
    expect([refused.codes, codes(refused)]).toEqual([null, ['MEMBER_NOT_ACTIVE', 'INVALID_INPUT', 'MEMBER_NOT_FOUND']]);
    expect(refused.userErrors[2].field).toEqual(['input', 'memberIds', '3']);
    expect(codes(await issue(...Array(101).fill(good)))).toEqual(['INVALID_INPUT']);
  });

  test('counts as a failed login when it is wrong', async () => {
    const code = await codeFor(await library.make.member());
    for (let tries = 0; tries < 10; tries++) await use(library, `wrong ${tries}`);
    await expect(use(library, code)).rejects.toMatchObject({ code: 'RATE_LIMITED' });
    library.clock.advance({ minutes: 15 });
    accepted(await use(library, code));
  });

  test('is refused from the page of another site', async () => {
    const input = { code: await codeFor(await library.make.member()), newPassword: NEW_PASSWORD };
    const response = await fetch(`${library.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: 'https://elsewhere.example' },
      body: JSON.stringify({ query: OPERATIONS.resetPassword, variables: { input } }),
    });
    expect(codes(await response.json())).toEqual(['FORBIDDEN']);
  });

  test('is the only way without a mail server', async () => {
    expect(codes(await library.nobody.requestPasswordReset({ input: { login: 'x' } }))).toEqual(['FEATURE_DISABLED']);
    expect(await library.nobody.data('{ library { signInMethods } }')).toEqual({
      library: { signInMethods: ['PASSWORD'] },
    });
  });
});

async function libraryWithMail() {
  const { inbox, env } = await startMailServer();
  const library = await freshLibrary({ ...env, PUBLIC_URL: 'https://library.example.org/' });
  const sent = async () => {
    await library.server.resetLinks.settled();
    return inbox.splice(0).map((mail) => ({
      ...mail,
      code: /^https:\/\/library\.example\.org\/app\/sign-in\/code#code=([\w-]{22})$/m.exec(mail.text)[1],
    }));
  };
  const ask = async (login) => {
    expect(await library.nobody.requestPasswordReset({ input: { login } })).toEqual({ userErrors: [] });
    return sent();
  };
  const member = await library.make.member({
    cardNumber: 'C1',
    email: 'own@example.org',
    guardianEmail: 'mum@example.org',
    language: 'TH',
  });
  return { library, member, ask, sent };
}

describe('a mailed link', () => {
  test("goes to the member's own address, three times an hour, and one that is used ends the others", async () => {
    const { library, member, ask } = await libraryWithMail();
    const { user } = await library.account('MEMBER', member);
    await library
      .account('LIBRARIAN', member)
      .then(async (staff) => expect(await ask(staff.user.username)).toEqual([]));
    for (const login of ['nobody', 'mum@example.org', 'admin', '', 'a\0']) expect(await ask(login)).toEqual([]);
    const mails = [
      ...(await ask(' c1 ')),
      ...(await ask('OWN@example.org')),
      ...(await ask(user.username)),
      ...(await ask('C1')),
    ];
    expect(mails).toMatchObject(Array(3).fill({ to: ['own@example.org'], subject: 'ตั้งรหัสผ่านห้องสมุดของท่าน' }));

    expect(accepted(await use(library, mails[1].code)).user.id).toBe(user.id);
    expect([await use(library, mails[0].code), await ask('C1')]).toEqual([WRONG, []]);
    library.clock.advance({ minutes: 60 });
    const [{ code }] = await ask('C1');
    library.clock.advance({ minutes: 60 });
    expect(await use(library, code)).toEqual(WRONG);
    expect((await library.nobody.data('{ library { signInMethods } }')).library.signInMethods).toEqual([
      'PASSWORD',
      'EMAIL_LINK',
    ]);
  });

  test('is answered before anybody is looked up, and takes nothing from the Host header', async () => {
    const { library, member, sent } = await libraryWithMail();
    const headers = { 'content-type': 'application/json', host: 'evil.example', 'x-forwarded-host': 'evil.example' };
    const body = JSON.stringify({ query: OPERATIONS.requestPasswordReset, variables: { input: { login: 'C1' } } });
    await library.db.transaction(async (tx) => {
      await tx.run(`select from members where 'member_' || id = $1 for update`, [member.id]);
      const { statusCode } = await new Promise((resolve) =>
        request(`${library.url}/graphql`, { method: 'POST', headers }, resolve).end(body),
      );
      expect(statusCode).toBe(200);
    });
    expect(await sent()).toMatchObject([{ text: expect.not.stringContaining('evil') }]);
  });

  test('ends with the address, and is not sent to one that an API key has set until staff save it', async () => {
    const { library, member, ask } = await libraryWithMail();
    const { client: key } = await library.key('LIBRARIAN');
    const [{ code }] = await ask('C1');
    accepted(await key.updateMember({ id: member.id, input: { email: 'key@example.org' } }));
    accepted(await key.createMember({ input: { name: 'New', cardNumber: 'C2', email: 'new@example.org' } }));
    await upload(
      library,
      'members',
      ['Card,Name,Email', 'C3,Filed,filed@example.org', 'C4,Twice,', 'C4,Twice,twice@example.org'],
      { client: key },
    );
    expect(await use(library, code)).toEqual(WRONG);
    for (const card of ['C1', 'C2', 'C3', 'C4']) expect(await ask(card)).toEqual([]);

    accepted(await library.librarian.updateMember({ id: member.id, input: { phone: '1' } }));
    expect(await ask('C1')).toEqual([]);
    accepted(await library.librarian.updateMember({ id: member.id, input: { email: 'key@example.org' } }));
    await imported(library, 'members', ['Card,Name,Email', 'C3,Filed,filed@example.org']);
    const mails = [...(await ask('C1')), ...(await ask('C3'))];
    expect(mails).toMatchObject([{ to: ['key@example.org'] }, { to: ['filed@example.org'] }]);
    // A new card leaves the address as it is.
    await imported(library, 'members', ['Card,Name,Email', 'C9,Filed,filed@example.org']);
    expect(accepted(await use(library, mails[1].code)).user.username).toBe('C9');
  });

  test('no code and no secret reaches the log, the database or a backup', async () => {
    const { library, member, ask } = await libraryWithMail();
    const printed = accepted(await library.librarian.issueSignInCodes({ input: { memberIds: [member.id] } })).codes[0]
      .code;
    const [[{ code }], key] = [await ask('C1'), await library.key('READ')];
    await key.client.books();
    const stored = await library.db.run(
      'select to_json(t) from sign_in_codes t union all select to_json(t) from sessions t',
    );
    const hashes = stored.map(({ toJson }) => toJson.code_hash ?? toJson.token_hash);
    expect(hashes.length).toBeGreaterThan(2);
    expect(hashes).toEqual(hashes.map(() => expect.any(String)));
    await backUpLibrary(await library.operator(), join(folder, 'backup'));
    const { token } = accepted(await use(library, code));

    const backup = gunzipSync(await readFile(join(folder, 'backup'))).toString();
    const everything = backup + JSON.stringify([library.logs, stored, await library.db.run('select * from events')]);
    expect(everything).toContain('own@example.org');
    expect(
      [printed, printed.replaceAll('-', ''), code, key.secret, token, NEW_PASSWORD].filter((secret) =>
        everything.includes(secret),
      ),
    ).toEqual([]);
    expect(hashes.filter((hash) => backup.includes(hash))).toEqual([]);
  });
});
