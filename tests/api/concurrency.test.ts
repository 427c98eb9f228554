import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();
let desks;
beforeAll(async () => {
  desks = [library.admin, (await library.addServer()).admin];
  await desks[1].token();
});

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

/** All at once, shared between two servers. */
const race = (count, act) => times(count, (index) => act(desks[index % 2], index));

function tally(outcomes) {
  const counts = {};
  for (const outcome of outcomes) {
    const [code = 'done'] = codes(outcome);
    counts[code] = (counts[code] ?? 0) + 1;
  }
  return counts;
}

test('forty members race for the last copy, and one gets it', async () => {
  const [book, members] = [await library.make.book(), await times(40, () => library.make.member())];
  const outcomes = await race(40, (desk, index) =>
    desk.borrowBook({ input: { memberId: members[index].id, bookId: book.id } }),
  );
  expect(tally(outcomes)).toEqual({ done: 1, BOOK_NOT_AVAILABLE: 39 });
  expect((await library.admin.borrowings({ filter: { bookId: book.id } })).totalCount).toBe(1);
});

test('one student races for ten books, and gets three', async () => {
  const [member, books] = [await library.make.member(), await times(10, () => library.make.book())];
  const outcomes = await race(10, (desk, index) =>
    desk.borrowBook({ input: { memberId: member.id, bookId: books[index].id } }),
  );
  expect(tally(outcomes)).toEqual({ done: 3, BORROWING_LIMIT_REACHED: 7 });
  expect((await library.admin.member({ id: member.id })).borrowedCount).toBe(3);
});

test('RP-1: one copy scanned 20 times at once is lent once, and returned once', async () => {
  const [{ cardNumber }, { barcode }] = [await library.make.member(), await library.make.book({ totalCopies: 3 })];
  expect(tally(await race(20, (desk) => desk.borrowBook({ input: { cardNumber, barcode } })))).toEqual({
    done: 1,
    BOOK_NOT_AVAILABLE: 19,
  });
  expect(tally(await race(20, (desk) => desk.returnBook({ input: { barcode } })))).toEqual({
    done: 1,
    NOT_ON_LOAN: 19,
  });
});

test('RP-2: of renewals at once with one left, one succeeds', async () => {
  const { id } = await library.make.borrowing({ member: await library.make.memberWithTerms({ maxRenewals: 1 }) });
  expect(tally(await race(6, (desk) => desk.renewBorrowing({ input: { borrowingId: id } })))).toEqual({
    done: 1,
    RENEWAL_LIMIT_REACHED: 5,
  });
  expect((await library.admin.borrowing({ id })).renewalCount).toBe(1);
});

test('RP-10: of copies that come back at once for one hold, one is set aside', async () => {
  const book = await library.make.book({ totalCopies: 4 });
  const borrowings = await times(4, () => library.make.borrowing({ book }));
  await library.make.hold(book);
  const outcomes = await race(4, (desk, index) => desk.returnBook({ input: { borrowingId: borrowings[index].id } }));
  expect(outcomes.filter(({ readyHold }) => readyHold)).toHaveLength(1);
  expect((await library.nobody.book({ id: book.id })).availableCopies).toBe(3);
});

test('payments at once cannot overpay', async () => {
  const { id: memberId } = await library.make.member();
  await library.admin.recordCharge({ input: { memberId, amount: '30' } });
  expect(tally(await race(8, (desk) => desk.recordPayment({ input: { memberId, amount: '10' } })))).toEqual({
    done: 3,
    INVALID_INPUT: 5,
  });
});

test('mixed actions on a few books and members reach no client as an error, and break no invariant', async () => {
  const members = await times(4, () => library.make.member());
  const books = await times(3, () => library.make.book({ totalCopies: 2 }));
  const open = async (desk, list, memberId, status) =>
    (await desk[list]({ filter: { memberId, status } })).nodes[0]?.id ?? 'none';
  const actions = [
    (desk, memberId, book) => desk.borrowBook({ input: { memberId, bookId: book.id, borrowDate: '2026-02-10' } }),
    (desk, memberId, { barcode }) => desk.borrowBook({ input: { memberId, barcode } }),
    (desk, _, { barcode }) => desk.returnBook({ input: { barcode } }),
    async (desk, memberId) =>
      desk.returnBook({ input: { borrowingId: await open(desk, 'borrowings', memberId, ['OVERDUE', 'LOST']) } }),
    async (desk, memberId) =>
      desk.renewBorrowing({ input: { borrowingId: await open(desk, 'borrowings', memberId, ['ACTIVE', 'OVERDUE']) } }),
    async (desk, memberId) =>
      desk.markBorrowingLost({
        input: { borrowingId: await open(desk, 'borrowings', memberId, ['ACTIVE']), replacementCost: 5 },
      }),
    (desk, memberId, book) => desk.placeHold({ input: { memberId, bookId: book.id } }),
    async (desk, memberId) => desk.cancelHold({ id: await open(desk, 'holds', memberId, ['WAITING', 'READY']) }),
    (desk, memberId) =>
      desk.suspendMember({ input: { memberId } }).then(() => desk.reinstateMember({ input: { memberId } })),
    (desk, _, { copyId: id }) =>
      desk
        .changeCopyStatus({ id, status: 'UNAVAILABLE' })
        .then(() => desk.changeCopyStatus({ id, status: 'AVAILABLE' })),
    (desk, memberId) => desk.recordPayment({ input: { memberId, amount: 5 } }),
    () => library.maintain().then(() => ({})),
  ];
  const step = fc.tuple(fc.constantFrom(...actions), fc.constantFrom(...members), fc.constantFrom(...books));
  const steps = fc.sample(step, { seed: 3, numRuns: 400, unbiased: true });
  const outcomes = [];
  await race(16, async (desk) => {
    for (let next; (next = steps.pop());) outcomes.push(await next[0](desk, next[1].id, next[2]));
  });
  expect(tally(outcomes).done).toBeGreaterThan(100);
  expect(await library.check()).toEqual([]);
  for (const { id } of members) expect((await library.admin.member({ id })).borrowedCount).toBeLessThanOrEqual(3);
});
