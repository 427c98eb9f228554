import { beforeEach, describe, expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { queueOf } from '../support/holds.js';
import { START, useLibrary } from '../support/server.js';
import { imported } from '../support/transfer.js';

const library = useLibrary();
beforeEach(() => library.clock.set(START));

const statusOf = async ({ id }) => (await library.admin.member({ id })).status;
const queue = (book) => queueOf(library, book);

/** A book whose one copy waits for the first of two members. */
async function readyHold(member?) {
  const book = await library.make.book();
  return { book, first: await library.make.hold(book, member), second: await library.make.hold(book) };
}

async function importRoster({ name, cardNumber }, expiresOn) {
  const file = ['card number,name,expiry date', `${cardNumber},${name},${expiresOn}`];
  return JSON.stringify(await imported(library, 'members', file));
}

describe('without the automatic steps', () => {
  test('a hold is expired from the moment after its pickup time, and the next member can borrow', async () => {
    const { book, first, second } = await readyHold();
    library.clock.set(first.pickupBy);
    expect(await queue(book)).toEqual(['READY', 1]);
    library.clock.advance({ ms: 1 });
    expect(await queue(book)).toEqual(['EXPIRED', 'READY']);
    expect(codes(await library.admin.borrowBook({ input: { bookId: book.id, memberId: second.member.id } }))).toEqual(
      [],
    );
  });

  test('a member is suspended on the day that a borrowing passes the limit', async () => {
    const { member } = await library.make.borrowing();
    library.clock.advance({ days: 44 });
    expect(await statusOf(member)).toBe('ACTIVE');
    library.clock.advance({ days: 1 });
    expect(await statusOf(member)).toBe('SUSPENDED');
  });
});

describe('a hold that cannot be collected goes to the next in line', () => {
  test('and a suspended member keeps their place', async () => {
    const { book, first } = await readyHold();
    await library.make.hold(book);
    await library.admin.suspendMember({ input: { memberId: first.member.id } });
    expect(await queue(book)).toEqual([1, 'READY', 2]);
  });

  test('and a member who has left loses it', async () => {
    const { book, first } = await readyHold();
    await library.admin.deactivateMember({ input: { memberId: first.member.id } });
    expect(await queue(book)).toEqual(['CANCELLED', 'READY']);
  });

  test.each([
    ['overnight', () => library.clock.advance({ days: 1 })],
    ['by a corrected date', ({ id }) => library.admin.updateMember({ id, input: { expiresOn: '2026-03-01' } })],
    ['by an import', async (member) => expect(await importRoster(member, '2026-03-01')).toContain('ends a membership')],
  ])('and a member who lapses %s keeps their place', async (_, lapse) => {
    const member = await library.make.member({ expiresOn: '2026-03-02' });
    const { book } = await readyHold(member);
    await lapse(member);
    expect(await queue(book)).toEqual([1, 'READY']);
  });
});

describe.each([
  ['updateMember', ({ id }, expiresOn) => library.admin.updateMember({ id, input: { expiresOn } })],
  ['an import', importRoster],
])("next year's expiry date, from %s", (way, extend) => {
  test('revives a member who only lapsed', async () => {
    const member = await library.make.member({ expiresOn: '2026-03-02' });
    library.clock.advance({ days: 5 });
    await library.maintain();
    expect(JSON.stringify(await extend(member, '2027-03-31'))).not.toMatch(/stays/);
    expect(await library.admin.member({ id: member.id })).toMatchObject({ status: 'ACTIVE', expiresOn: '2027-03-31' });
  });

  test.each([
    ['deactivateMember', 'INACTIVE'],
    ['suspendMember', 'SUSPENDED'],
  ])('does not undo %s', async (mutation, status) => {
    const member = await library.make.member({ expiresOn: '2026-03-02' });
    await library.admin[mutation]({ input: { memberId: member.id } });
    library.clock.advance({ days: 5 });
    const answer = await extend(member, '2027-03-31');
    expect(await statusOf(member)).toBe(status);
    if (way === 'an import') expect(answer).toContain(`stays ${status} despite the new expiry date`);
  });
});

test.each([
  ['renewed', (borrowingId) => library.admin.renewBorrowing({ input: { borrowingId } })],
  [
    'given a new due date',
    (borrowingId) => library.admin.changeDueDate({ input: { borrowingId, dueDate: '2026-04-30' } }),
  ],
])('a pardon ends when the borrowing is %s', async (_, extend) => {
  const { id, member } = await library.make.borrowing();
  library.clock.advance({ days: 45 });
  await library.maintain();
  await library.admin.reinstateMember({ input: { memberId: member.id } });
  expect(codes(await extend(id))).toEqual([]);
  library.clock.advance({ days: 14 + 46 });
  await library.maintain();
  expect(await statusOf(member)).toBe('SUSPENDED');
});

describe('a backdated borrowing', () => {
  /** The first copy was out from 10 February until noon on the 20th. */
  async function lentBefore(totalCopies) {
    const book = await library.make.book({ totalCopies });
    const { id: borrowingId } = await library.make.borrowing({ book, borrowDate: '2026-02-10' });
    await library.admin.returnBook({ input: { borrowingId, returnDate: '2026-02-20T12:00:00+07:00' } });
    return { book, memberId: (await library.make.member()).id };
  }

  test.each([
    ['2026-02-01', '2026-02-20:'],
    ['2026-02-19', '2026-02-20:'],
    ['2026-02-20T11:59:00+07:00', '2026-02-20 (2026-02-20T05:00:00.000Z):'],
  ])('from %s overlaps, and is refused', async (borrowDate, earliest) => {
    const { book, memberId } = await lentBefore(1);
    const input = { memberId, barcode: book.barcode, borrowDate };
    const refusal = [
      { code: 'INVALID_INPUT', field: ['input', 'borrowDate'], message: expect.stringContaining(earliest) },
    ];
    expect((await library.admin.borrowingCheck({ input })).reasons).toEqual(refusal);
    expect((await library.admin.borrowBook({ input })).userErrors).toEqual(refusal);
  });

  test('on the day of the return begins with it', async () => {
    const { book } = await lentBefore(1);
    expect((await library.make.borrowing({ book, borrowDate: '2026-02-20' })).borrowDate).toBe(
      '2026-02-20T05:00:00.000Z',
    );
  });

  test('of any copy takes one that was on the shelf', async () => {
    const { book } = await lentBefore(2);
    expect((await library.make.borrowing({ book, borrowDate: '2026-02-15' })).copy.id).toBe(book.copies.nodes[1].id);
  });
});
