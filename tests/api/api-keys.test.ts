import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { schema } from '../../src/graphql/schema.js';
import { backUpLibrary } from '../../src/services/backup/back-up-library.js';
import { restoreLibrary } from '../../src/services/backup/restore-library.js';
import { useCampus } from '../support/campus.js';
import { accepted, codes, createClient } from '../support/client.js';
import { oldestRelease } from '../support/database.js';
import { freshLibrary, PASSWORD } from '../support/server.js';
import { openSocket } from '../support/socket.js';
import { download, upload, useFolder } from '../support/transfer.js';

const { library, ask, lend, hold, whereIs } = useCampus();
const { folder } = useFolder();
const FORBIDDEN = { code: 'FORBIDDEN' };

test('a key works until it is revoked, on every server and socket, and notes the day of its use', async () => {
  const { id, name, secret, client } = await library.key('READ');
  const elsewhere = createClient((await library.addServer()).url, async () => secret);
  expect(await ask({ id }, 'ApiKey', 'lastUsedOn')).toEqual({ lastUsedOn: null });
  expect(codes(await library.admin.createApiKey({ input: { name: name.toUpperCase(), scope: 'READ' } }))).toEqual([
    'ALREADY_EXISTS',
  ]);
  library.clock.advance({ days: 400 });
  const socket = openSocket(library.url, { token: secret });
  await socket.started('subscription { eventOccurred { type } }');
  expect([await client.viewer(), (await elsewhere.members()).totalCount]).toEqual([null, 0]);

  expect(await library.admin.revokeApiKey({ id })).toMatchObject({
    secret: null,
    apiKey: { revoked: true, lastUsedOn: '2027-04-06' },
  });
  await expect(elsewhere.members()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect((await socket.closed).code).toBe(4403);
  accepted(await library.admin.createApiKey({ input: { name, scope: 'READ' } }));
  expect(codes(await library.admin.revokeApiKey({ id: 'apiKey_1' }))).toEqual(['API_KEY_NOT_FOUND']);
});

test('the row behind a key is no user', async () => {
  const { id, name } = await library.key('LIBRARIAN');
  const userId = id.replace('apiKey', 'user');
  expect(JSON.stringify(await library.admin.data('{ users { nodes { id } } }'))).not.toContain(`"${userId}"`);
  expect(await library.admin.data(`{ node(id: "${userId}") { id } }`)).toEqual({ node: null });
  expect(codes(await library.admin.updateUser({ id: userId, input: { role: 'ADMIN', password: PASSWORD } }))).toEqual([
    'USER_NOT_FOUND',
  ]);
  expect(codes(await library.nobody.login({ input: { username: name, password: '' } }))).toEqual([
    'INVALID_CREDENTIALS',
  ]);
});

test('a key counts as a user for idempotency keys, the rate limit, events and the ledger', async () => {
  const [one, other, member] = [
    await library.key('LIBRARIAN'),
    await library.key('LIBRARIAN'),
    await library.make.member(),
  ];
  const input = { memberId: member.id, amount: 5, idempotencyKey: 'same' };
  const entries = [];
  for (const { client } of [one, one, other]) entries.push(accepted(await client.recordCharge({ input })).entry.id);
  expect(new Set(entries).size).toBe(2);
  expect(await ask({ id: entries[0] }, 'LedgerEntry', 'recordedBy { id } apiKey { id }')).toEqual({
    recordedBy: null,
    apiKey: { id: one.id },
  });
  const { events } = await library.librarian.data(`{ events(first: 1) { nodes { actor { id } apiKey { name } } } }`);
  expect(events.nodes).toEqual([{ actor: null, apiKey: { name: other.name } }]);

  const { url } = await library.addServer({ RATE_LIMIT_PER_MINUTE: '1' });
  const outcomes = [];
  for (const { secret } of [one, other, one])
    outcomes.push(codes(await createClient(url, async () => secret).send('{ library { name } }')));
  expect(outcomes).toEqual([[], [], ['RATE_LIMITED']]);
});

test('only a LIBRARIAN key imports and exports', async () => {
  const statuses = [];
  for (const scope of ['READ', 'KIOSK', 'LIBRARIAN']) {
    const { client } = await library.key(scope);
    statuses.push([
      (await download(library, 'ledger.csv', client)).status,
      (await upload(library, 'books', ['Title', 'Kim'], { client })).status,
    ]);
  }
  expect(statuses).toEqual([
    [403, 403],
    [403, 403],
    [200, 200],
  ]);
});

test('a key keeps release 1.0 from starting, and a restore brings it back revoked', async () => {
  const own = await freshLibrary();
  expect(await oldestRelease(own.db)).toBe('1.0.0');
  const { name, client } = await own.key('KIOSK');
  await backUpLibrary(await own.operator(), join(folder, 'backup'));
  await restoreLibrary(await own.operator(), join(folder, 'backup'), { force: true });
  await expect(client.books()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect((await own.as('admin').data('{ apiKeys { nodes { name revoked branch { code } } } }')).apiKeys.nodes).toEqual([
    { name, revoked: true, branch: { code: 'MAIN' } },
  ]);
  expect([await oldestRelease(own.db), await own.check()]).toEqual(['1.1.0', []]);
});

describe('a kiosk', () => {
  test('lends, renews, holds, takes payments and checks in, at its own branch, even without self-service', async () => {
    const [{ client }, member, book, other] = [
      await library.key('KIOSK', 'LAW'),
      await library.make.member(),
      await library.make.book(),
      await library.make.book(),
    ];
    await library.make.settings({ selfServiceEnabled: false });
    await library.admin.recordCharge({ input: { memberId: member.id, amount: 5 } });
    const [card, scan] = [`cardNumber: "${member.cardNumber}"`, `barcode: "${book.barcode}"`];
    const lending = `borrowBook(input: { ${card}, ${scan}, branch: "law", idempotencyKey: "k" }) { borrowing { branch { code } member { name } } }`;
    expect(
      await client.data(`mutation { ${lending} again: ${lending}
        renewBorrowing(input: { ${scan} }) { borrowing { renewalCount } }
        placeHold(input: { ${card}, bookId: "${other.id}" }) { hold { pickupBranch { code } } }
        recordPayment(input: { memberId: "${member.id}", amount: 5, method: CARD }) { member { balance { amount } } }
        checkIn(input: { ${scan} }) { action } }`),
    ).toMatchObject({
      again: { borrowing: { branch: { code: 'LAW' }, member: { name: member.name } } },
      renewBorrowing: { borrowing: { renewalCount: 1 } },
      placeHold: { hold: { pickupBranch: { code: 'LAW' } } },
      recordPayment: { member: { balance: { amount: '0.00' } } },
      checkIn: { action: 'SEND' },
    });
    expect(await whereIs(book)).toBe('IN_TRANSIT LAW MAIN');
    await library.make.settings({ selfServiceEnabled: true });
  });

  test('names no date, override or other branch, and cannot renew what is overdue', async () => {
    const [{ client }, { cardNumber }, { barcode }] = [
      await library.key('KIOSK', 'LAW'),
      await library.make.member(),
      await library.make.book(),
    ];
    for (const more of [
      { dueDate: '2026-12-01' },
      { borrowDate: '2026-03-01' },
      { override: ['NOT_FOR_LOAN'] },
      { branch: 'MAIN' },
    ]) {
      await expect(client.borrowBook({ input: { cardNumber, barcode, ...more } })).rejects.toMatchObject(FORBIDDEN);
    }
    accepted(await lend({ barcode }));
    library.clock.advance({ days: 16 });
    for (const more of [{ returnDate: '2026-03-03' }, { branch: 'MED' }]) {
      await expect(client.checkIn({ input: { barcode, ...more } })).rejects.toMatchObject(FORBIDDEN);
      await expect(client.returnBook({ input: { barcode, ...more } })).rejects.toMatchObject(FORBIDDEN);
    }
    expect(codes(await client.renewBorrowing({ input: { barcode } }))).toEqual(['BORROWING_OVERDUE']);
  });

  test("sees a card holder's name, status, balance, open loans and holds, and no other field", async () => {
    const [{ client }, member] = [await library.key('KIOSK'), await library.make.member({ email: 'k@example.org' })];
    const [past, open] = [await library.make.borrowing({ member }), await library.make.borrowing({ member })];
    accepted(await library.admin.returnBook({ input: { borrowingId: past.id } }));
    accepted(await library.admin.cancelHold({ id: (await hold(past.book, null, member)).id }));
    const read = (fields) => client.send(`{ member(cardNumber: "${member.cardNumber}") { ${fields} } }`);
    expect((await read('borrowings { totalCount nodes { id } } holds { totalCount }')).data.member).toEqual({
      borrowings: { totalCount: 1, nodes: [{ id: open.id }] },
      holds: { totalCount: 0 },
    });
    for (const closed of ['borrowings(status: [ACTIVE, RETURNED])', 'holds(status: [CANCELLED])']) {
      expect(codes(await read(`${closed} { totalCount }`))).toEqual(['FORBIDDEN']);
    }
    const seen = [];
    for (const { name, type } of Object.values(schema.getType('Member').getFields())) {
      const isObject = 'getFields' in (type.ofType ?? type);
      if (codes(await read(isObject ? `${name} { __typename }` : name)).length === 0) seen.push(name);
    }
    expect(seen.sort().join(' ')).toBe(
      'accruingFines balance borrowedCount borrowings cardNumber holds id name overdueCount status',
    );
  });

  test('cannot walk from a book, a copy, a scan or an id to anybody else', async () => {
    const [{ client }, holder] = [await library.key('KIOSK'), await library.make.member()];
    const [borrower, waiting] = [
      await library.make.member({ name: 'Secret One' }),
      await library.make.member({ name: 'Secret Two' }),
    ];
    const [book, spare, third] = [
      await library.make.book({ totalCopies: 1 }),
      await library.make.book(),
      await library.make.book(),
    ];
    const { borrowing } = await lend(book, { member: borrower });
    await hold(book, null, holder);
    const { id: holdId } = await hold(book, null, waiting);
    await library.admin.recordCharge({ input: { memberId: borrower.id, amount: 9 } });
    const who = 'member { name }';
    const viaBook = `book { borrowings { nodes { ${who} } } holds { nodes { ${who} } } copies { nodes { hold { ${who} } currentBorrowing { ${who} } } } }`;
    const pay = `recordPayment(input: { memberId: "${borrower.id}", amount: 1 })`;
    const attempts = [
      `{ member(cardNumber: "${holder.cardNumber}") { holds { nodes { ${viaBook} } } } }`,
      `{ member(id: "${borrower.id}") { name } }`,
      `{ borrowingCheck(input: { memberId: "${borrower.id}", bookId: "${spare.id}" }) { allowed } }`,
      `mutation { renewBorrowing(input: { barcode: "${(await lend(third, { member: borrower })).borrowing.copy.barcode}" }) { borrowing { ${who} } } }`,
      `mutation { borrowBook(input: { memberId: "${borrower.id}", bookId: "${spare.id}" }) { borrowing { ${who} } } }`,
      `mutation { placeHold(input: { memberId: "${waiting.id}", bookId: "${spare.id}" }) { hold { ${who} } } }`,
      `mutation { ${pay} { ${who} } }`,
      `mutation { ${pay} { entry { ${who} recordedBy { username } } } }`,
      `mutation { returnBook(input: { borrowingId: "${borrowing.id}" }) { borrowing { id } } }`,
      `mutation { checkIn(input: { barcode: "${book.barcode}" }) { borrowing { ${who} } hold { ${who} } } }`,
      `mutation { cancelHold(id: "${holdId}") { hold { ${who} } } }`,
    ];
    for (const attempt of attempts) {
      const answer = await client.send(attempt);
      expect([...new Set(codes(answer))], attempt).toEqual(['FORBIDDEN']);
      expect(JSON.stringify(answer)).not.toMatch(/Secret|member_/);
    }
  });
});
