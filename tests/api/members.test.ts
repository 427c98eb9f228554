import { expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();
const create = (input) => library.librarian.createMember({ input: { name: 'A name', ...input } });

test("a new member is an active student with a card, for the type's term", async () => {
  const { member } = await create({ name: ' สมชาย ใจดี ' });
  expect(member).toMatchObject({
    name: 'สมชาย ใจดี',
    status: 'ACTIVE',
    type: { code: 'STUDENT' },
    maxBooks: 3,
    joinDate: '2026-03-02',
    expiresOn: '2027-03-02',
    balance: { amount: '0.00', currency: 'THB' },
  });
  expect((await library.librarian.member({ cardNumber: ` ${member.cardNumber.toLowerCase()} ` })).id).toBe(member.id);
  expect((await create({ joinDate: '2024-02-29' })).member).toMatchObject({
    expiresOn: '2025-02-28',
    status: 'INACTIVE',
  });
});

test.each([
  ['name', ['x', 'x'.repeat(200)], ['', 'x'.repeat(201)]],
  [
    'email',
    ['a.b+c@example.org', 'สมชาย@ตัวอย่าง.ไทย', ''],
    ['a', 'a@b', 'a b@example.org', 'a@example.org, b@example.org', 'a@example.org\nBcc: b'],
  ],
  ['guardianEmail', ['mum@example.org'], ['x']],
  ['joinDate', ['1900-01-01', '2026-03-02'], ['1899-12-31', '2569-05-16']],
  ['maxBooks', [0, 1000], [-1, 1001]],
  ['type', ['faculty', ' Staff '], ['ALIEN', '']],
])('%s is held to its rule', async (field, good, bad) => {
  for (const value of good) expect(codes(await create({ [field]: value }))).toEqual([]);
  for (const value of bad)
    expect((await create({ [field]: value })).userErrors).toMatchObject([
      { code: 'INVALID_INPUT', field: ['input', field] },
    ]);
});

test('an e-mail address and a card number are unique in any letter case, but a member keeps their own', async () => {
  const taken = { email: 'Dup@example.org', cardNumber: 'Card-0042' };
  const { id } = await library.make.member(taken);
  const again = { email: 'dup@EXAMPLE.org', cardNumber: 'CARD-0042' };
  expect(codes(await create(again))).toEqual(['ALREADY_EXISTS', 'ALREADY_EXISTS']);
  expect(codes(await library.librarian.updateMember({ id: (await library.make.member()).id, input: again }))).toEqual([
    'ALREADY_EXISTS',
    'ALREADY_EXISTS',
  ]);
  expect((await library.librarian.updateMember({ id, input: again })).member).toMatchObject(again);
});

test('updateMember clears with null, and its event holds no personal detail', async () => {
  const { id } = await library.make.member({ phone: '0812345678', maxBooks: 9 });
  const input = { name: 'Renamed', phone: null, maxBooks: null, type: 'faculty', expiresOn: null };
  expect((await library.librarian.updateMember({ id, input })).member).toMatchObject({
    name: 'Renamed',
    phone: null,
    maxBooks: 5,
    expiresOn: null,
  });
  const [event] = (await library.admin.events({ filter: { memberId: id } })).nodes;
  expect(event.detail).toEqual({ fields: ['name', 'phone', 'maxBooks', 'expiresOn', 'type'] });
});

test('members are found by name, e-mail address and card, and filtered', async () => {
  const { make, admin } = library;
  const zoe = await make.member({ name: 'Zoë Findme', email: 'zz@example.org', type: 'STAFF' });
  const amy = await make.member({ name: 'amy findme', cardNumber: 'K-777' });
  await make.member({ name: 'Bob Findme', joinDate: '2020-01-01' });
  await make.borrowing({ member: zoe, borrowDate: '2026-01-01' });
  await admin.suspendMember({ input: { memberId: amy.id } });
  const names = async (query, filter?) =>
    (await admin.members({ filter: { query: `findme ${query}`, ...filter } })).nodes.map(({ name }) =>
      name.slice(0, 3),
    );

  expect(await names('')).toEqual(['amy', 'Bob', 'Zoë']);
  expect([await names('ZOE'), await names('zz@'), await names('k-777'), await names('%')]).toEqual([
    ['Zoë'],
    ['Zoë'],
    ['amy'],
    [],
  ]);
  expect(await names('', { status: ['ACTIVE'] })).toEqual(['Zoë']);
  expect(await names('', { status: ['INACTIVE', 'SUSPENDED'] })).toEqual(['amy', 'Bob']);
  expect([await names('', { type: 'staff' }), await names('', { type: 'none' })]).toEqual([['Zoë'], []]);
  expect([await names('', { hasOverdue: true }), await names('', { hasOverdue: false })]).toEqual([
    ['Zoë'],
    ['amy', 'Bob'],
  ]);
});

test("a member's own limit can be told from their type's", async () => {
  const limitsOf = async (input) => {
    const { id } = await library.make.member(input);
    return (await library.admin.data(`{ member(id: "${id}") { maxBooks ownMaxBooks } }`)).member;
  };
  expect([await limitsOf({}), await limitsOf({ maxBooks: 7 })]).toEqual([
    { maxBooks: 3, ownMaxBooks: null },
    { maxBooks: 7, ownMaxBooks: 7 },
  ]);
});
