import { beforeEach, expect, test } from 'vitest';
import { accepted, codes } from '../support/client.js';
import { freshLibrary, START, useLibrary } from '../support/server.js';

const library = useLibrary();
beforeEach(() => library.clock.set(START));

const balanceOf = async ({ id }) => (await library.admin.member({ id })).balance.amount;
const record = async (kind, member, amount, borrowingId?) =>
  accepted(await library.admin[`record${kind}`]({ input: { memberId: member.id, amount, borrowingId } })).entry;
const reverse = async ({ id }) => accepted(await library.admin.reverseLedgerEntry({ input: { entryId: id } }));
const giveBack = ({ id }, returnDate?) => library.admin.returnBook({ input: { borrowingId: id, returnDate } });

async function lostAt300(member?) {
  const borrowing = await library.make.borrowing({ member });
  await library.admin.markBorrowingLost({ input: { borrowingId: borrowing.id, replacementCost: 300 } });
  return borrowing;
}

test.each([
  ['returned', giveBack],
  ['shelved by hand', ({ copy }) => library.admin.changeCopyStatus({ id: copy.id, status: 'AVAILABLE' })],
])(
  'a replacement that was waived without naming the borrowing leaves no credit when the copy is %s',
  async (_, find) => {
    const borrowing = await lostAt300();
    await record('Waiver', borrowing.member, 300);
    await find(borrowing);
    expect(await balanceOf(borrowing.member)).toBe('0.00');
    const refund = await library.admin.recordRefund({ input: { memberId: borrowing.member.id, amount: 1 } });
    expect(codes(refund)).toEqual(['INVALID_INPUT']);
  },
);

test('a fine that is waived and then reversed leaves no credit', async () => {
  const borrowing = await library.make.borrowing({ borrowDate: '2026-02-01', dueDate: '2026-02-25' });
  await giveBack(borrowing);
  const [fine] = (await library.admin.member(borrowing.member)).ledger.nodes;
  await record('Waiver', borrowing.member, 50);
  expect((await reverse(fine)).member.balance.amount).toBe('0.00');
});

test.each([
  ['an old payment is no cover for a new waiver', ['Charge 100', 'Payment 100', 'Charge 50', 'Waiver 50'], 2, '0.00'],
  ['what was paid becomes credit', ['Charge 300', 'Payment 100', 'Waiver 200'], 0, '-100.00'],
  ['a waiver does not pay for a later charge', ['Charge 300', 'Waiver 300', 'Charge 50'], 0, '50.00'],
  ['the waiver of another charge stays', ['Charge 100', 'Charge 50', 'Waiver 50'], 0, '0.00'],
  ['a waiver of the whole balance shrinks', ['Charge 100', 'Charge 50', 'Waiver 150'], 0, '0.00'],
  ['a part waiver moves to the other charge', ['Charge 300', 'Charge 100', 'Waiver 60'], 0, '40.00'],
  ['two waivers both go', ['Charge 100', 'Waiver 70', 'Waiver 30'], 0, '0.00'],
])('when a charge is reversed, %s', async (_, steps, reversed, balance) => {
  const member = await library.make.member();
  const entries = [];
  for (const [kind, amount] of steps.map((step) => step.split(' '))) entries.push(await record(kind, member, amount));
  await reverse(entries[reversed]);
  expect([await balanceOf(member), await library.check()]).toEqual([balance, []]);
});

test.each([
  [100, 0, '0.00'],
  [40, 0, '10.00'],
  [40, 60, '-50.00'],
  [70, 30, '-30.00'],
])(
  'a backdated return halves a fine of 100, of which %i was waived and %i paid, and leaves %s',
  async (waived, paid, balance) => {
    const borrowing = await library.make.borrowing({ borrowDate: '2026-02-01', dueDate: '2026-02-20' });
    await library.admin.renewBorrowing({ input: { borrowingId: borrowing.id } });
    await record('Waiver', borrowing.member, waived);
    if (paid) await record('Payment', borrowing.member, paid);
    await giveBack(borrowing, '2026-02-25');
    expect([await balanceOf(borrowing.member), await library.check()]).toEqual([balance, []]);
  },
);

test('a lost copy that is shelved by hand is returned, and serves the queue', async () => {
  const { id, book, copy, member } = await library.make.borrowing();
  await library.make.hold(book);
  await library.admin.markBorrowingLost({ input: { borrowingId: id, replacementCost: 300 } });
  await library.admin.changeCopyStatus({ id: copy.id, status: 'UNAVAILABLE' });
  expect(await balanceOf(member)).toBe('300.00');
  const shelved = await library.librarian.changeCopyStatus({ id: copy.id, status: 'AVAILABLE' });
  expect([shelved.copy.status, await balanceOf(member)]).toEqual(['ON_HOLD_SHELF', '0.00']);
  expect((await library.admin.borrowing({ id })).status).toBe('RETURNED');
});

test('unpaid credit that release 1.0 stored is named, is not refunded, and stays until an admin mends it', async () => {
  const { admin, make, db, check } = await freshLibrary();
  const input = { memberId: (await make.member()).id, amount: 50 };
  await admin.recordCharge({ input });
  await admin.recordWaiver({ input });
  await db.run(`
    insert into ledger_entries (member_id, kind, amount, reverses_id, created_at) values (1, 'REVERSAL', -5000, 1, now());
    update members set balance = -5000`);
  expect(await check()).toEqual([
    expect.stringMatching(/credit that nobody paid: broken by member_1. Reverse the waiver/),
  ]);
  expect(codes(await admin.recordRefund({ input }))).toEqual(['INVALID_INPUT']);

  const { entry } = await admin.recordCharge({ input: { ...input, amount: 5 } });
  await admin.reverseLedgerEntry({ input: { entryId: entry.id } });
  expect(await check()).toHaveLength(1);
  const { ledger } = await admin.member({ id: input.memberId });
  const standing = ledger.nodes.find(({ kind }) => kind === 'WAIVER');
  expect((await admin.reverseLedgerEntry({ input: { entryId: standing.id } })).member.balance.amount).toBe('0.00');
  expect(await check()).toEqual([]);
});

test('a borrowing shows the charge for its lost copy, and whether that was reversed', async () => {
  const { admin, make } = await freshLibrary();
  const member = await make.member();
  const [found, gone] = [
    await make.borrowing({ member }),
    await make.borrowing({ member }),
    await make.borrowing({ member }),
  ];
  await admin.markBorrowingLost({ input: { borrowingId: found.id, replacementCost: 300 } });
  await admin.markBorrowingLost({ input: { borrowingId: gone.id, replacementCost: 120 } });
  await admin.returnBook({ input: { borrowingId: found.id } });
  const { borrowings } = await admin.data(
    '{ borrowings { nodes { replacementCharge { amount { amount } reversedBy { kind } } } } }',
  );
  expect(borrowings.nodes.map(({ replacementCharge }) => replacementCharge)).toEqual([
    null,
    { amount: { amount: '120.00' }, reversedBy: null },
    { amount: { amount: '300.00' }, reversedBy: { kind: 'REVERSAL' } },
  ]);
});
