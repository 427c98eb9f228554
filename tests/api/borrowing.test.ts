import { beforeEach, describe, expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { freshLibrary, START, useLibrary } from '../support/server.js';

const library = useLibrary();
beforeEach(() => library.clock.set(START));

const borrow = (input) => library.librarian.borrowBook({ input });
const lend = async (member, book?, more?) =>
  borrow({ memberId: member.id, bookId: (book ?? (await library.make.book())).id, ...more });
const reasons = ({ userErrors }) => userErrors.map(({ code, message }) => `${code}: ${message}`);

async function memberWithLoans(type, count) {
  const member = await library.make.member({ type });
  const book = await library.make.book({ totalCopies: 5 });
  for (let lent = 0; lent < count; lent++) await library.make.borrowing({ member, book });
  return member;
}

const MOVES = { SUSPENDED: 'suspendMember', INACTIVE: 'deactivateMember' };
const moveTo = (status, member) => MOVES[status] && library.admin[MOVES[status]]({ input: { memberId: member.id } });

describe('the decision table', () => {
  test('DT-R1, DT-R8: an active student gets a free copy on their terms', async () => {
    const [member, book] = [await library.make.member(), await library.make.book({ totalCopies: 2 })];
    const { borrowing } = await lend(member, book);
    expect(borrowing).toMatchObject({
      status: 'ACTIVE',
      member: { id: member.id },
      book: { availableCopies: 1 },
      copy: { status: 'ON_LOAN' },
      borrowDate: '2026-03-02T03:00:00.000Z',
      dueDate: '2026-03-16T16:59:59.999Z',
      returnDate: null,
    });
    expect((await library.nobody.copy({ barcode: borrowing.copy.barcode })).dueDate).toBe(borrowing.dueDate);
    expect(
      (await library.admin.events({ filter: { memberId: member.id, types: ['BOOK_BORROWED'] } })).nodes,
    ).toMatchObject([{ actor: { username: 'librarian' }, book: { id: book.id }, borrowing: { id: borrowing.id } }]);
  });

  test('DT-R2: no copy is free', async () => {
    const { book } = await library.make.borrowing();
    expect(reasons(await lend(await library.make.member(), book))).toEqual([
      'BOOK_NOT_AVAILABLE: Book is not available',
    ]);
  });

  test.each([
    ['DT-R3', 'STUDENT', 3],
    ['DT-R4', 'FACULTY', 5],
    ['DT-R4', 'staff', 5],
  ])('%s, DT-R10: %s borrows %i, is refused the next, returns one and borrows again', async (_, type, limit) => {
    const member = await memberWithLoans(type, limit - 1);
    const { borrowing } = await lend(member);
    const book = await library.make.book();
    expect(reasons(await lend(member, book))).toEqual([
      `BORROWING_LIMIT_REACHED: Member has reached maximum borrowing limit (${limit})`,
    ]);
    expect((await library.nobody.book({ id: book.id })).availableCopies).toBe(1);
    await library.librarian.returnBook({ input: { borrowingId: borrowing.id } });
    expect(codes(await lend(member, book))).toEqual([]);
    expect((await library.admin.member({ id: member.id })).borrowedCount).toBe(limit);
  });

  test("a member's own limit counts before their type's", async () => {
    expect(codes(await lend(await library.make.member({ maxBooks: 0 })))).toEqual(['BORROWING_LIMIT_REACHED']);
  });

  test('DT-R5, DT-R7: no such member, book or barcode', async () => {
    const member = await library.make.member();
    expect(reasons(await lend({ id: 'member_999999' }))).toEqual(['MEMBER_NOT_FOUND: Member not found']);
    expect(reasons(await borrow({ cardNumber: 'none', barcode: 'none' }))).toEqual([
      'MEMBER_NOT_FOUND: Member not found',
    ]);
    expect(reasons(await lend(member, { id: member.id }))).toEqual(['BOOK_NOT_FOUND: Book not found']);
    expect(reasons(await borrow({ memberId: member.id, barcode: 'none' }))).toEqual([
      'COPY_NOT_FOUND: Copy not found: none',
    ]);
  });

  test.each(['SUSPENDED', 'INACTIVE'])(
    'DT-R6, ST-05, ST-06: a member who is %s cannot borrow, but can return',
    async (status) => {
      const { member, copy } = await library.make.borrowing();
      await moveTo(status, member);
      expect(reasons(await lend(member))).toEqual(['MEMBER_NOT_ACTIVE: Member is not active']);
      expect((await library.librarian.returnBook({ input: { barcode: copy.barcode } })).borrowing.status).toBe(
        'RETURNED',
      );
    },
  );

  test('DT-R8: the member and the book are each named exactly once', async () => {
    expect(reasons(await borrow({}))).toEqual([
      'INVALID_INPUT: Either memberId or cardNumber is required',
      'INVALID_INPUT: Either bookId or barcode is required',
    ]);
    expect(codes(await borrow({ memberId: 'member_1', cardNumber: '1', bookId: 'book_1' }))).toEqual(['INVALID_INPUT']);
  });

  test('DT-R9: bad dates are refused and nothing is stored', async () => {
    const [member, book] = [await library.make.member(), await library.make.book()];
    for (const dueDate of ['invalid-date', '2026-02-30', '2026-04-01T10:00:00', 20260401]) {
      await expect(lend(member, book, { dueDate })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
    }
    for (const dates of [
      { dueDate: '2026-03-01' },
      { dueDate: START },
      { borrowDate: '2026-03-02T10:05:00.001+07:00' },
      { borrowDate: '0001-01-01' },
      { dueDate: '2569-12-31' },
    ]) {
      expect(codes(await lend(member, book, dates))).toEqual(['INVALID_INPUT']);
    }
    expect((await library.admin.member({ id: member.id })).borrowings.nodes).toEqual([]);
    expect(codes(await lend(member, book, { borrowDate: '2026-03-02T10:05:00+07:00' }))).toEqual([]);
  });

  const combinations = ['ACTIVE', 'SUSPENDED', 'INACTIVE'].flatMap((status) =>
    Object.entries({ STUDENT: 3, FACULTY: 5, STAFF: 5 }).flatMap(([type, limit]) =>
      [limit - 1, limit].map((loans) => ({ status, type, limit, loans })),
    ),
  );

  test.each(combinations)(
    'DT-all: $status $type with $loans out, for a book with and without a free copy',
    async ({ status, type, limit, loans }) => {
      const member = await memberWithLoans(type, loans);
      await moveTo(status, member);
      for (const free of [false, true]) {
        const book = await library.make.book();
        if (!free) await library.admin.changeCopyStatus({ id: book.copyId, status: 'UNAVAILABLE' });
        const expected = [
          status !== 'ACTIVE' && 'MEMBER_NOT_ACTIVE',
          loans === limit && 'BORROWING_LIMIT_REACHED',
          !free && 'BOOK_NOT_AVAILABLE',
        ].filter(Boolean);
        const check = await library.librarian.borrowingCheck({ input: { memberId: member.id, bookId: book.id } });
        const outcome = await lend(member, book);
        expect(check.reasons.map(({ code }) => code)).toEqual(expected);
        expect(outcome.userErrors).toEqual(check.reasons.slice(0, 1));
        expect(check).toMatchObject({ allowed: expected.length === 0, dueDate: outcome.borrowing?.dueDate ?? null });
      }
    },
  );

  test('a balance blocks only above the limit, accruing fines included', async () => {
    const member = await library.make.memberWithTerms({ maxBalance: '25' });
    await library.make.borrowing({ member, borrowDate: '2026-02-01', dueDate: '2026-02-28' });
    await library.admin.recordCharge({ input: { memberId: member.id, amount: '5' } });
    expect(codes(await lend(member))).toEqual([]);
    await library.admin.recordCharge({ input: { memberId: member.id, amount: '0.01' } });
    expect(reasons(await lend(member))).toEqual([
      'BALANCE_TOO_HIGH: Member owes 25.01 THB, above the limit of 25.00 THB',
    ]);
  });
});

describe('dates', () => {
  test('a day means its start for borrowDate and its end for dueDate, and an instant is kept', async () => {
    expect(await library.make.borrowing({ borrowDate: '2026-03-01', dueDate: '2026-03-01' })).toMatchObject({
      borrowDate: '2026-02-28T17:00:00.000Z',
      dueDate: '2026-03-01T16:59:59.999Z',
      status: 'OVERDUE',
    });
    expect((await library.make.borrowing({ dueDate: '2026-03-02T15:30:00+07:00' })).dueDate).toBe(
      '2026-03-02T08:30:00.000Z',
    );
  });

  test('FN-4: a due day moves on to the next open day', async () => {
    const { make, clock } = await freshLibrary();
    clock.set('2013-02-09T10:00:00+07:00');
    const member = await make.memberWithTerms({ loanDays: 10 });
    expect((await make.borrowing({ member })).dueDate).toBe('2013-02-19T16:59:59.999Z');
    await make.settings({ closedDates: ['2013-02-19'] });
    expect((await make.borrowing({ member })).dueDate).toBe('2013-02-20T16:59:59.999Z');
  });

  test('RP-3: a due day on which the clocks go forward ends as any other', async () => {
    const { make, clock } = await freshLibrary();
    await make.settings({ timeZone: 'America/Chicago' });
    clock.set('2026-02-15T02:15:00-06:00');
    const { dueDate } = await make.borrowing({ member: await make.memberWithTerms({ loanDays: 21 }) });
    expect(new Date(dueDate)).toEqual(new Date('2026-03-08T23:59:59.999-05:00'));
  });

  test('a due date moves either way, with no renewal and no fine posted', async () => {
    const { id: borrowingId, member } = await library.make.borrowing({ borrowDate: '2026-02-01' });
    const change = (dueDate) => library.librarian.changeDueDate({ input: { borrowingId, dueDate, reason: 'Ill' } });
    expect((await change('2026-04-01')).borrowing).toMatchObject({
      status: 'ACTIVE',
      renewalCount: 0,
      fine: { amount: '0.00' },
    });
    expect((await change('2026-03-01')).borrowing).toMatchObject({ status: 'OVERDUE', fine: { amount: '10.00' } });
    expect(codes(await change('2026-01-31'))).toEqual(['INVALID_INPUT']);
    expect((await library.admin.member({ id: member.id })).ledger.nodes).toEqual([]);
  });

  test('returnDate lies between borrowDate and now, and today means now', async () => {
    const { id: borrowingId } = await library.make.borrowing({ borrowDate: '2026-02-25' });
    const giveBack = (returnDate) => library.librarian.returnBook({ input: { borrowingId, returnDate } });
    for (const bad of ['2026-02-24', '2026-03-02T11:00:00+07:00'])
      expect(codes(await giveBack(bad))).toEqual(['INVALID_INPUT']);
    expect((await giveBack('2026-03-02')).borrowing.returnDate).toBe('2026-03-02T03:00:00.000Z');
  });
});

test('what is not on loan cannot be returned, renewed, lost or given a due date', async () => {
  const { librarian, make } = library;
  const { id: borrowingId, copy } = await make.borrowing();
  expect((await librarian.returnBook({ input: { borrowingId } })).borrowing).toMatchObject({
    copy: { status: 'AVAILABLE' },
    book: { availableCopies: 1 },
  });
  const outcomes = [
    await librarian.returnBook({ input: { borrowingId } }),
    await librarian.returnBook({ input: { barcode: copy.barcode } }),
    await librarian.returnBook({ input: { barcode: (await make.book()).barcode } }),
    await librarian.renewBorrowing({ input: { borrowingId } }),
    await librarian.markBorrowingLost({ input: { borrowingId } }),
    await librarian.changeDueDate({ input: { borrowingId, dueDate: '2026-05-01' } }),
  ];
  expect(outcomes.flatMap(codes)).toEqual(Array(6).fill('NOT_ON_LOAN'));
  expect(codes(await librarian.returnBook({ input: { borrowingId: 'borrowing_999999' } }))).toEqual([
    'BORROWING_NOT_FOUND',
  ]);
  expect(codes(await librarian.returnBook({ input: { barcode: 'none' } }))).toEqual(['COPY_NOT_FOUND']);
  expect(codes(await librarian.returnBook({ input: {} }))).toEqual(['INVALID_INPUT']);
});

test('ST-08: a member shows their overdue borrowings, and lists filter by status and due date', async () => {
  const { make, librarian } = library;
  const member = await make.member();
  const [late, due] = [await make.borrowing({ member, borrowDate: '2026-02-01' }), await make.borrowing({ member })];
  const ids = async (filter) =>
    (await librarian.borrowings({ filter: { memberId: member.id, ...filter } })).nodes.map(({ id }) => id);
  expect(await librarian.member({ id: member.id })).toMatchObject({
    borrowedCount: 2,
    overdueCount: 1,
    accruingFines: { amount: '150.00' },
  });
  expect(await ids({ status: ['OVERDUE'] })).toEqual([late.id]);
  expect(await ids({ status: ['ACTIVE', 'OVERDUE'] })).toEqual([due.id, late.id]);
  expect(await ids({ status: ['RETURNED', 'LOST'] })).toEqual([]);
  expect(await ids({ dueBefore: '2026-03-16' })).toEqual([late.id]);
  expect(await ids({ bookId: due.book.id })).toEqual([due.id]);
});

test('the faults of one input come back together', async () => {
  const fieldsOf = ({ userErrors }) => userErrors.map(({ field }) => field[1]);
  expect(fieldsOf(await library.admin.borrowBook({ input: { barcode: 'a\0' } }))).toEqual(['memberId', 'barcode']);
  const input = { borrowingId: (await library.make.borrowing()).id, dueDate: '2020-01-01', reason: 'a\0' };
  expect(fieldsOf(await library.admin.changeDueDate({ input }))).toEqual(['dueDate', 'reason']);
});

test('a refusal is in Thai on request, with the same figures', async () => {
  const member = await library.make.memberWithTerms({ maxBooks: 0 });
  const { id } = await library.make.book();
  const { borrowingCheck } = await library.admin.data(`{
    borrowingCheck(input: { memberId: "${member.id}", bookId: "${id}" }) { reasons { message th: message(language: TH) } } }`);
  expect(borrowingCheck.reasons).toEqual([
    { message: 'Member has reached maximum borrowing limit (0)', th: 'สมาชิกยืมครบจำนวนที่กำหนดแล้ว (0 เล่ม)' },
  ]);
});

test('a refusal says whether a librarian can override it', async () => {
  const [member, book] = [await library.make.member({ maxBooks: 0 }), await library.make.book()];
  await library.make.borrowing({ book });
  const { reasons } = await library.librarian.overridable({ input: { memberId: member.id, bookId: book.id } });
  expect(reasons).toEqual([
    { code: 'BORROWING_LIMIT_REACHED', overridable: true },
    { code: 'BOOK_NOT_AVAILABLE', overridable: false },
  ]);
});
