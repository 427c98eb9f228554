import { expect, onTestFinished, test } from 'vitest';
import { endOf, useCampus } from '../support/campus.js';
import { accepted, codes } from '../support/client.js';

const { library, scan, lend, hold, holdNow, addCopy, whereIs, eventsOf } = useCampus();
const saveType = async (code, input) => accepted(await library.admin.saveItemType({ code, input })).itemType;
const renew = ({ id }) => library.librarian.renewBorrowing({ input: { borrowingId: id } });
const lendNew = async (itemType, member?) => lend(await library.make.book({ itemType }), { member });

test('rules replace the list, and bad ones are refused', async () => {
  await saveType('MAP', { name: 'Map', rules: [{ loanDays: 3 }, { memberType: 'STAFF', maxBooks: 1 }] });
  expect((await saveType('MAP', { holdable: false })).rules).toHaveLength(2);
  const saved = await saveType('MAP', { rules: [{ memberType: 'FACULTY', finePerDay: '2.5' }] });
  expect(saved).toMatchObject({ name: 'Map', loanable: true, holdable: false });
  expect(saved.rules).toMatchObject([
    { memberType: { code: 'FACULTY' }, loanDays: null, finePerDay: { amount: '2.50' } },
  ]);
  for (const rules of [
    [{ loanDays: -1 }],
    [{ loanDays: 1 }, { loanDays: 2 }],
    [{ memberType: 'NOPE' }],
    [{ finePerDay: '0.001' }],
  ])
    expect(codes(await library.admin.saveItemType({ code: 'MAP', input: { rules } }))).toEqual(['INVALID_INPUT']);
  expect(await library.nobody.itemTypes()).toContainEqual(saved);
});

test('each term falls through by itself', async () => {
  await saveType('DVD', {
    rules: [
      { loanDays: 3, finePerDay: '20' },
      { memberType: 'FACULTY', loanDays: 7, maxRenewals: 0 },
    ],
  });
  const student = (await lendNew('DVD', await library.make.member({ type: 'STUDENT' }))).borrowing;
  const faculty = (await lendNew('DVD', await library.make.member({ type: 'FACULTY' }))).borrowing;
  expect([student.dueDate, faculty.dueDate]).toEqual([endOf('2026-03-05'), endOf('2026-03-09')]);
  expect((await renew(student)).borrowing.dueDate).toBe(endOf('2026-03-08'));
  expect(codes(await renew(faculty))).toEqual(['RENEWAL_LIMIT_REACHED']);
  library.clock.advance({ days: 9 });
  expect((await scan(faculty.copy)).borrowing.fine.amount).toBe('40.00');
});

test("a loan of 0 days is due that night, and a rule's limit counts its own type within the member's", async () => {
  await saveType('LAPTOP', { rules: [{ loanDays: 0, maxBooks: 1 }] });
  const [member, full] = [await library.make.member(), await library.make.memberWithTerms({ maxBooks: 1 })];
  await lendNew('BOOK', member);
  expect((await lendNew('LAPTOP', member)).borrowing.dueDate).toBe(endOf('2026-03-02'));
  expect(codes(await lendNew('LAPTOP', member))).toEqual(['BORROWING_LIMIT_REACHED']);
  expect([codes(await lendNew('BOOK', member)), codes(await lendNew('BOOK', full))]).toEqual([[], []]);
  expect(codes(await lendNew('LAPTOP', full))).toEqual(['BORROWING_LIMIT_REACHED']);
});

test('a renewal that would add no time is refused, and uses none up', async () => {
  await saveType('DAY', { rules: [{ loanDays: 0 }] });
  const { borrowing } = await lendNew('DAY');
  expect(codes(await renew(borrowing))).toEqual(['RENEWAL_LIMIT_REACHED']);
  library.clock.advance({ days: 1 });
  expect((await renew(borrowing)).borrowing).toMatchObject({ dueDate: endOf('2026-03-03'), renewalCount: 1 });
});

test('only staff renew a copy that is not for loan', async () => {
  const { member, client } = await library.account();
  const book = await library.make.book({ itemType: 'REFERENCE' });
  const { borrowing } = await lend(book, { member, override: ['NOT_FOR_LOAN'] });
  expect(codes(await client.renewBorrowing({ input: { borrowingId: borrowing.id } }))).toEqual(['NOT_FOR_LOAN']);
  accepted(await renew(borrowing));
});

test('lending by book takes a loanable copy, at this branch if there is one', async () => {
  const book = await library.make.book({ itemType: 'REFERENCE', branch: 'LAW' });
  const take = async () => lend({}, { bookId: book.id, branch: 'LAW' });
  expect([book.availableCopies, codes(await lend(book)), codes(await take())]).toEqual([
    0,
    ['NOT_FOR_LOAN'],
    ['NOT_FOR_LOAN'],
  ]);
  const [far, near] = [await addCopy(book), await addCopy(book, { branch: 'LAW' })];
  expect(await library.nobody.book({ id: book.id })).toMatchObject({ totalCopies: 3, availableCopies: 2 });
  expect([(await take()).borrowing.copy.id, (await take()).borrowing.copy.id]).toEqual([near.id, far.id]);
  expect(codes(await take())).toEqual(['BOOK_NOT_AVAILABLE']);
});

test('a copy that is not holdable never serves a hold', async () => {
  const book = await library.make.book({ itemType: 'RESERVE' });
  const input = { bookId: book.id, memberId: (await library.make.member()).id };
  expect(codes(await library.librarian.placeHold({ input }))).toEqual(['NOT_HOLDABLE']);
  await lend(await addCopy(book));
  const waiting = await hold(book);
  expect([(await scan(book)).action, (await holdNow(waiting)).status]).toEqual(['SHELVE', 'WAITING']);
});

test('counts and holds follow a change of an item type', async () => {
  await saveType('THESIS', {});
  const [free, held] = [
    await library.make.book({ itemType: 'THESIS' }),
    await library.make.book({ itemType: 'THESIS' }),
  ];
  const ready = await hold(held);
  const state = async () => [
    (await library.nobody.book({ id: free.id })).availableCopies,
    (await holdNow(ready)).status,
    await whereIs(held),
  ];
  await saveType('THESIS', { loanable: false });
  expect(await state()).toEqual([0, 'WAITING', 'AVAILABLE MAIN']);
  await saveType('THESIS', { loanable: true });
  expect(await state()).toEqual([1, 'READY', 'ON_HOLD_SHELF MAIN']);
});

test('an override lifts three refusals and no other, and the event says so', async () => {
  const member = await library.make.memberWithTerms({ maxBooks: 1, maxBalance: '0' });
  await library.make.borrowing({ member });
  await library.admin.recordCharge({ input: { memberId: member.id, amount: 5 } });
  const book = await library.make.book({ itemType: 'REFERENCE' });
  const override = ['BORROWING_LIMIT_REACHED', 'BALANCE_TOO_HIGH', 'NOT_FOR_LOAN'];
  for (const left of override)
    expect(codes(await lend(book, { member, override: override.filter((code) => code !== left) }))).toEqual([left]);
  accepted(await lend(book, { member, override }));
  expect((await eventsOf(book, 'BOOK_BORROWED'))[0].detail).toMatchObject({ override });
  await library.admin.suspendMember({ input: { memberId: member.id } });
  expect(codes(await lend(await library.make.book(), { member, override }))).toEqual(['MEMBER_NOT_ACTIVE']);
  const tooMuch = await lend(await library.make.book(), { member, override: [...override, 'MEMBER_NOT_ACTIVE'] });
  expect([tooMuch.borrowing, codes(tooMuch)]).toEqual([null, ['INVALID_INPUT']]);
});

test('with loansEndWithMembership, no loan or renewal runs past the membership', async () => {
  await library.make.settings({ loansEndWithMembership: true });
  onTestFinished(() => library.make.settings({ loansEndWithMembership: false, closedDates: [] }));
  const member = await library.make.member({ expiresOn: '2026-03-20' });
  const { borrowing } = await lendNew('BOOK', member);
  expect((await renew(borrowing)).borrowing.dueDate).toBe(endOf('2026-03-20'));
  expect(codes(await renew(borrowing))).toEqual(['RENEWAL_LIMIT_REACHED']);
  expect(codes(await lend(await library.make.book(), { member, dueDate: '2026-03-21' }))).toEqual(['INVALID_INPUT']);
  const moved = await library.librarian.changeDueDate({ input: { borrowingId: borrowing.id, dueDate: '2026-03-21' } });
  expect(codes(moved)).toEqual(['INVALID_INPUT']);
  library.clock.advance({ days: 10 });
  const last = (await lendNew('BOOK', member)).borrowing;
  await library.make.settings({ closedDates: ['2026-03-20'] });
  expect((await library.admin.borrowing({ id: last.id })).dueDate).toBe(endOf('2026-03-20'));
});
