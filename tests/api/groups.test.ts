import { describe, expect, test } from 'vitest';
import { useCampus } from '../support/campus.js';
import { accepted } from '../support/client.js';
import { freshLibrary } from '../support/server.js';

const { library, ask, hold, holdNow } = useCampus();
const names = async (filter) => (await library.librarian.members({ filter })).nodes.map(({ name }) => name).join();
const roll = (input) => library.librarian.updateMembers({ input });

test('members are found by group, branch, expiry, debt and phone number, and groups page in their order', async () => {
  const ann = await library.make.member({
    name: 'Ann',
    group: ' Year  4/10 ',
    phone: '081-234 5678',
    branch: 'LAW',
    expiresOn: '2026-04-01',
  });
  await library.make.member({ name: 'Bo', group: 'year 4/10' });
  await library.make.member({ name: 'Cy', group: 'Year 4/2' });
  await library.admin.recordCharge({ input: { memberId: ann.id, amount: 1 } });
  const filters = [
    { branch: 'law' },
    { expiresBefore: '2026-04-02' },
    { owesMoney: true },
    { query: '0812345' },
    { query: 'ann 234-56' },
  ];
  for (const filter of filters) expect(await names(filter)).toBe('Ann');
  expect([
    await names({ group: 'YEAR 4/10' }),
    await names({ expiresBefore: '2026-04-01' }),
    await names({ query: '-' }),
  ]).toEqual(['Ann,Bo', '', '']);

  const page = async (after) =>
    (
      await library.librarian.data(
        `{ memberGroups(first: 1, after: ${after}) { totalCount nodes { name memberCount } pageInfo { endCursor } } }`,
      )
    ).memberGroups;
  const first = await page(null);
  expect([first, await page(`"${first.pageInfo.endCursor}"`)]).toMatchObject([
    { totalCount: 2, nodes: [{ name: 'Year 4/2', memberCount: 1 }] },
    { nodes: [{ name: 'Year 4/10', memberCount: 2 }] },
  ]);
});

test('a member changes their own phone, language and branch while self-service is on, and an admin finds their account', async () => {
  const { client, user } = await library.account('MEMBER', await library.make.member({ name: 'Di Oz' }));
  const input = { phone: '02 123', language: 'TH', branch: 'MED' };
  expect((await client.updateProfile({ input })).member).toEqual({ ...input, name: 'Di Oz', branch: { code: 'MED' } });
  expect((await client.updateProfile({ input: { language: null } })).member).toMatchObject({
    phone: '02 123',
    language: null,
  });
  await library.make.settings({ selfServiceEnabled: false });
  await expect(client.updateProfile({ input })).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await library.make.settings({ selfServiceEnabled: true });

  const users = async (filter) =>
    (await library.admin.data(`{ users(filter: ${filter}) { nodes { username } } }`)).users.nodes.map(
      ({ username }) => username,
    );
  expect([await users('{ query: "OZ" }'), await users('{ query: "i", role: [ADMIN] }')]).toEqual([
    [user.username],
    ['admin'],
  ]);
});

describe('updateMembers', () => {
  const eventsOf = async ({ id }) =>
    (await library.admin.events({ filter: { memberId: id } })).nodes.map(({ type, detail }) => [type, detail]);

  test('changes all who match, each with an event, after a dry run that changes none', async () => {
    const [one, same] = [
      await library.make.member({ group: 'A1' }),
      await library.make.member({ group: 'A1', type: 'STAFF' }),
    ];
    const input = { filter: { group: 'A1' }, type: 'STAFF' };
    expect(await roll({ ...input, dryRun: true })).toEqual({ changed: 1, skipped: 1, userErrors: [] });
    expect(await eventsOf(one)).toHaveLength(1);
    expect(await roll(input)).toEqual({ changed: 1, skipped: 1, userErrors: [] });
    expect([(await eventsOf(one))[0], await eventsOf(same)]).toEqual([
      ['MEMBER_UPDATED', { fields: ['type'] }],
      [expect.anything()],
    ]);
    accepted(await roll({ filter: { group: 'A1' }, group: null, expiresOn: null }));
    expect(await ask(one, 'Member', 'group expiresOn type { code }')).toEqual({
      group: null,
      expiresOn: null,
      type: { code: 'STAFF' },
    });
  });

  test.each([
    [{ filter: {}, group: 'B' }, ['input', 'filter']],
    [{ filter: { group: ' ', status: [], query: null }, group: 'B' }, ['input', 'filter']],
    [{ filter: { owesMoney: false } }, ['input']],
    [{ filter: { owesMoney: false }, group: 'B', type: 'NONE' }, ['input', 'type']],
    [{ filter: { owesMoney: false }, group: 'B', expiresOn: '2570-03-31' }, ['input', 'expiresOn']],
  ])('refuses %j, and changes nobody', async (input, field) => {
    expect(await roll(input)).toMatchObject({ changed: null, userErrors: [{ code: 'INVALID_INPUT', field }] });
    expect(await names({ group: 'B' })).toBe('');
  });

  test('deactivates as the desk does, and gives the others their group all the same', async () => {
    const [leaver, suspended] = [
      await library.make.member({ group: 'C1' }),
      await library.make.member({ group: 'C1' }),
    ];
    await library.admin.suspendMember({ input: { memberId: suspended.id } });
    const book = await library.make.book();
    const [ready, next] = [await hold(book, null, leaver), await hold(book)];
    expect(await roll({ filter: { group: 'C1' }, group: 'Left', deactivate: true })).toMatchObject({
      changed: 2,
      skipped: 0,
    });
    expect([await ask(leaver, 'Member', 'status group'), await ask(suspended, 'Member', 'status group')]).toEqual([
      { status: 'INACTIVE', group: 'Left' },
      { status: 'SUSPENDED', group: 'Left' },
    ]);
    expect([await holdNow(ready), await holdNow(next)]).toMatchObject([{ status: 'CANCELLED' }, { status: 'READY' }]);
  });

  test('skips one who cannot be deactivated, and refuses a type that nobody has', async () => {
    await library.admin.suspendMember({ input: { memberId: (await library.make.member({ group: 'E1' })).id } });
    expect(await roll({ filter: { group: 'E1' }, deactivate: true })).toMatchObject({ changed: 0, skipped: 1 });
    await expect(roll({ filter: { type: 'NONE' }, deactivate: true })).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
    });
  });

  test('reactivates those who were deactivated and are still valid, and nobody else', async () => {
    const school = await freshLibrary();
    const change = (input) => school.librarian.updateMembers({ input: { filter: { group: 'F1' }, ...input } });
    const make = (name, expiresOn) => school.make.member({ name, group: 'F1', expiresOn });
    await make('A leaver');
    const [suspended, shutOut, expired] = [await make('B'), await make('C'), await make('D', '2026-03-03')];
    accepted(await school.admin.suspendMember({ input: { memberId: shutOut.id } }));
    accepted(await school.admin.deactivateMember({ input: { memberId: expired.id } }));
    school.clock.advance({ days: 92 });
    await school.maintain();
    accepted(await school.admin.suspendMember({ input: { memberId: suspended.id } }));
    await change({ deactivate: true });
    const statuses = async () =>
      (await school.admin.data('{ members { nodes { status } } }')).members.nodes.map(({ status }) => status);

    const both = await change({ deactivate: true, reactivate: true });
    expect(both.userErrors).toMatchObject([{ code: 'INVALID_INPUT', field: ['input', 'reactivate'] }]);
    expect(await change({ reactivate: true })).toMatchObject({ changed: 1, skipped: 3 });
    expect(await statuses()).toEqual(['ACTIVE', 'SUSPENDED', 'INACTIVE', 'INACTIVE']);
    await change({ reactivate: true, expiresOn: '2028-03-31' });
    expect(await statuses()).toEqual(['ACTIVE', 'SUSPENDED', 'INACTIVE', 'ACTIVE']);
  });

  test('a later expiry date revives those who lapsed, serves their holds, and suspends one who is long overdue', async () => {
    const members = [];
    for (let count = 0; count < 3; count++)
      members.push(await library.make.member({ group: 'D1', expiresOn: '2026-03-03' }));
    const [lapsed, left, late] = members;
    await library.admin.deactivateMember({ input: { memberId: left.id } });
    const { book, id } = await library.make.borrowing();
    const waiting = await hold(book, null, lapsed);
    await library.make.borrowing({ member: late });
    library.clock.advance({ days: 80 });
    await library.maintain();
    accepted(await library.admin.returnBook({ input: { borrowingId: id } }));

    expect(await roll({ filter: { group: 'D1' }, expiresOn: '2027-03-31' })).toMatchObject({ changed: 3 });
    expect(await Promise.all(members.map(async (one) => (await ask(one, 'Member', 'status')).status))).toEqual([
      'ACTIVE',
      'INACTIVE',
      'SUSPENDED',
    ]);
    expect((await holdNow(waiting)).status).toBe('READY');
  });
});

test('a roll-over whose filter has a year of the Buddhist Era changes nobody', async () => {
  const { admin, make } = await freshLibrary();
  const member = await make.member();
  const { errors } = await admin.send(
    'mutation { updateMembers(input: { filter: { expiresBefore: "2569-05-15" }, deactivate: true }) { changed } }',
  );
  expect(errors).toMatchObject([{ message: expect.stringContaining('Buddhist Era: give it as 2026') }]);
  expect((await admin.member({ id: member.id })).status).toBe('ACTIVE');
});
