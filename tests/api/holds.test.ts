import { beforeEach, describe, expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { queueOf } from '../support/holds.js';
import { START, useLibrary } from '../support/server.js';

const library = useLibrary();
beforeEach(async () => {
  library.clock.set(START);
  await library.make.settings({ timeZone: 'Asia/Bangkok', closedDates: [], holdPickupDays: 7, holdsEnabled: true });
});

const queue = (book) => queueOf(library, book);
const giveBack = ({ id }) => library.librarian.returnBook({ input: { borrowingId: id } });
const place = (book, member) => library.librarian.placeHold({ input: { bookId: book.id, memberId: member.id } });
const scan = (member, { barcode }) => library.librarian.borrowBook({ input: { memberId: member.id, barcode } });
const addCopy = async (book) => (await library.librarian.addCopy({ input: { bookId: book.id } })).copy;

/** A book whose one copy is out, with two members waiting. */
async function awaitedBook() {
  const borrowing = await library.make.borrowing();
  const { book } = borrowing;
  return { borrowing, book, first: await library.make.hold(book), second: await library.make.hold(book) };
}

describe('the queue', () => {
  test('a return sets the copy aside for the first, and only they can borrow it', async () => {
    const { borrowing, book, first, second } = await awaitedBook();
    expect(await queue(book)).toEqual([1, 2]);
    expect(await giveBack(borrowing)).toMatchObject({
      borrowing: { copy: { status: 'ON_HOLD_SHELF' }, book: { availableCopies: 0 } },
      readyHold: { id: first.id, copy: { id: borrowing.copy.id }, pickupBy: '2026-03-09T16:59:59.999Z' },
    });
    expect(await queue(book)).toEqual(['READY', 1]);
    expect(codes(await scan(second.member, borrowing.copy))).toEqual(['BOOK_NOT_AVAILABLE']);
    await library.make.borrowing({ member: first.member, book });
    expect(await queue(book)).toEqual(['FULFILLED', 1]);
    expect((await library.nobody.book(book)).holdCount).toBe(1);
  });

  test('a hold on a book with a free copy is ready at once', async () => {
    expect(await library.make.hold(await library.make.book())).toMatchObject({ status: 'READY', position: null });
  });

  test('a new copy, a copy made available and a cancellation each serve the next', async () => {
    const { book, first } = await awaitedBook();
    await library.make.hold(book);
    const copy = await addCopy(book);
    expect([copy.status, await queue(book)]).toEqual(['ON_HOLD_SHELF', ['READY', 1, 2]]);
    await library.librarian.cancelHold(first);
    expect(await queue(book)).toEqual(['CANCELLED', 'READY', 1]);
    await library.librarian.changeCopyStatus({ id: copy.id, status: 'UNAVAILABLE' });
    expect(await queue(book)).toEqual(['CANCELLED', 1, 2]);
    await library.librarian.changeCopyStatus({ id: copy.id, status: 'AVAILABLE' });
    expect(await queue(book)).toEqual(['CANCELLED', 'READY', 1]);
    expect(codes(await library.librarian.cancelHold(first))).toEqual(['HOLD_CLOSED']);
    expect(codes(await library.librarian.cancelHold({ id: 'hold_999999' }))).toEqual(['HOLD_NOT_FOUND']);
  });

  test('a member who is not active keeps their place, is passed over, and is served once active again', async () => {
    const { borrowing, book, first } = await awaitedBook();
    const input = { memberId: first.member.id };
    await library.admin.suspendMember({ input });
    await giveBack(borrowing);
    expect([(await addCopy(book)).status, await queue(book)]).toEqual(['AVAILABLE', [1, 'READY']]);
    await library.admin.reinstateMember({ input });
    expect(await queue(book)).toEqual(['READY', 'READY']);
  });

  test.each([
    ['renewMembership', ({ id }) => ({ input: { memberId: id } })],
    ['updateMember', ({ id }) => ({ id, input: { expiresOn: '2027-01-01' } })],
  ])('a member whose membership has lapsed is served once %s revives it', async (mutation, variablesFor) => {
    const borrowing = await library.make.borrowing();
    const { member } = await library.make.hold(borrowing.book, await library.make.member({ expiresOn: '2026-03-02' }));
    library.clock.advance({ days: 1 });
    await giveBack(borrowing);
    expect(await queue(borrowing.book)).toEqual([1]);
    await library.admin[mutation](variablesFor(member));
    expect(await queue(borrowing.book)).toEqual(['READY']);
  });

  test('a member for whom it is still yesterday in a new time zone is served', async () => {
    const borrowing = await library.make.borrowing();
    await library.make.hold(borrowing.book, await library.make.member({ expiresOn: '2026-03-02' }));
    library.clock.advance({ days: 1 });
    await giveBack(borrowing);
    await library.make.settings({ timeZone: 'America/Chicago' });
    expect(await queue(borrowing.book)).toEqual(['READY']);
  });

  test('is still served while holds are switched off', async () => {
    const { borrowing, book } = await awaitedBook();
    await library.make.settings({ holdsEnabled: false });
    await giveBack(borrowing);
    expect(await queue(book)).toEqual(['READY', 1]);
  });

  test('a hold that loses its copy goes to the head of the queue, even past an older one', async () => {
    const { borrowing, book, first, second } = await awaitedBook();
    await library.admin.suspendMember({ input: { memberId: first.member.id } });
    await giveBack(borrowing);
    await library.librarian.changeCopyStatus({ id: borrowing.copy.id, status: 'WITHDRAWN' });
    expect(await queue(book)).toEqual([2, 1]);
    const [newest] = (await library.admin.events({ filter: { memberId: second.member.id } })).nodes;
    expect(newest.type).toBe('HOLD_REQUEUED');
    await library.admin.reinstateMember({ input: { memberId: first.member.id } });
    await addCopy(book);
    expect(await queue(book)).toEqual([1, 'READY']);
  });

  test('FN-5: pickup counts open days, and an expired hold passes its copy on', async () => {
    await library.make.settings({ holdPickupDays: 6, closedDates: ['2026-03-04', '2026-03-06'] });
    const { borrowing, book } = await awaitedBook();
    const { pickupBy } = (await giveBack(borrowing)).readyHold;
    expect(pickupBy).toBe('2026-03-10T16:59:59.999Z');
    library.clock.set(pickupBy);
    await library.maintain();
    expect(await queue(book)).toEqual(['READY', 1]);
    library.clock.advance({ ms: 1 });
    await Promise.all([library.maintain(), library.maintain()]);
    expect(await queue(book)).toEqual(['EXPIRED', 'READY']);
    expect((await library.admin.events({ filter: { bookId: book.id, types: ['HOLD_EXPIRED'] } })).nodes).toMatchObject([
      { actor: null },
    ]);
  });
});

describe('a copy that is set aside', () => {
  test('is lent to somebody else when another takes its place', async () => {
    const book = await library.make.book({ totalCopies: 2 });
    const hold = await library.make.hold(book);
    expect(codes(await scan(await library.make.member(), hold.copy))).toEqual([]);
    const other = book.copies.nodes.find(({ id }) => id !== hold.copy.id);
    expect((await library.admin.holds({ filter: { bookId: book.id } })).nodes).toMatchObject([
      { status: 'READY', copy: { id: other.id } },
    ]);
  });

  test('is freed when its member borrows another', async () => {
    const book = await library.make.book({ totalCopies: 2 });
    const hold = await library.make.hold(book);
    await scan(
      hold.member,
      book.copies.nodes.find(({ id }) => id !== hold.copy.id),
    );
    expect([await queue(book), (await library.nobody.copy(hold.copy)).status]).toEqual([['FULFILLED'], 'AVAILABLE']);
  });
});

test('placeHold is refused for each of its reasons', async () => {
  const { make, admin } = library;
  const { borrowing, book, first, second } = await awaitedBook();
  const limited = await make.memberWithTerms({ maxHolds: 1 });
  await make.hold(await make.book(), limited);
  const empty = await make.book();
  await admin.changeCopyStatus({ id: empty.copyId, status: 'WITHDRAWN' });
  await admin.deactivateMember({ input: { memberId: second.member.id } });

  expect(codes(await place(await make.book(), second.member))).toEqual(['MEMBER_NOT_ACTIVE']);
  expect(codes(await place(book, borrowing.member))).toEqual(['ALREADY_BORROWED']);
  expect(codes(await place(book, first.member))).toEqual(['ALREADY_ON_HOLD']);
  expect(codes(await place(book, limited))).toEqual(['HOLD_LIMIT_REACHED']);
  expect(codes(await place(empty, first.member))).toEqual(['BOOK_NOT_AVAILABLE']);
  expect(codes(await place({ id: 'x' }, first.member))).toEqual(['BOOK_NOT_FOUND']);
  expect(codes(await place(book, { id: 'x' }))).toEqual(['MEMBER_NOT_FOUND']);
  expect(codes(await place(book, {}))).toEqual(['INVALID_INPUT']);
  await make.settings({ holdsEnabled: false });
  expect(codes(await place(book, await make.member()))).toEqual(['FEATURE_DISABLED']);
  expect(await queue(book)).toEqual([1, 2]);
  expect(await library.check()).toEqual([]);
});
