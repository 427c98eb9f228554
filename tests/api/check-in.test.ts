import { describe, expect, test } from 'vitest';
import { endOf, useCampus } from '../support/campus.js';
import { accepted, codes } from '../support/client.js';
import { openSocket } from '../support/socket.js';

const { library, ask, scan, lend, hold, holdNow, addCopy, whereIs, eventsOf } = useCampus();
const setStatus = async (book, status) => accepted(await library.admin.changeCopyStatus({ id: book.copyId, status }));

/** A copy from MAIN that is on its way to a hold at LAW. */
async function travelling() {
  const book = await library.make.book();
  const sent = await hold(book, 'LAW');
  await scan(book, 'MAIN');
  return { book, sent };
}

describe.each([
  ['LAW', 'LAW', 'HOLD_SHELF', 'ON_HOLD_SHELF LAW', 'READY'],
  ['MED', 'LAW', 'SEND', 'IN_TRANSIT LAW MED', 'IN_TRANSIT'],
  [undefined, 'LAW', 'SEND', 'IN_TRANSIT LAW MAIN', undefined],
  [undefined, 'MAIN', 'SHELVE', 'AVAILABLE MAIN', undefined],
])('a lent copy that is wanted at %s and comes back at %s', (pickup, branch, action, place, status) => {
  async function lent() {
    const book = await library.make.book();
    await lend(book);
    return { book, waiting: pickup && (await hold(book, pickup)) };
  }

  test(`is ${action}, and a second scan changes nothing and says the same`, async () => {
    const { book } = await lent();
    const first = await scan(book, branch);
    expect([first.action, first.borrowing.status, first.hold?.status, await whereIs(book)]).toEqual([
      action,
      'RETURNED',
      status,
      place,
    ]);
    const events = await eventsOf(book);
    library.clock.advance({ minutes: 1 });
    expect(await scan(book, branch)).toMatchObject({ action, copy: first.copy, hold: first.hold });
    expect(await eventsOf(book)).toEqual(events);
  });

  test('goes the same way by returnBook', async () => {
    const { book, waiting } = await lent();
    const { readyHold } = await library.librarian.returnBook({ input: { barcode: book.barcode, branch } });
    expect([await whereIs(book), readyHold?.id]).toEqual([place, status === 'READY' ? waiting.id : undefined]);
  });
});

test.each(['WITHDRAWN', 'UNAVAILABLE'])('a copy that is %s is set aside, and stays so', async (status) => {
  const book = await library.make.book();
  await hold(book, 'LAW');
  await setStatus(book, status);
  expect(await scan(book, 'LAW')).toMatchObject({ action: 'SET_ASIDE', hold: null });
  expect(await whereIs(book)).toBe(`${status} LAW`);
});

test('a lost copy is found, its replacement reversed, and then it is routed', async () => {
  const book = await library.make.book();
  const { borrowing } = await lend(book);
  await library.admin.markBorrowingLost({ input: { borrowingId: borrowing.id, replacementCost: '300' } });
  expect(await scan(book, 'LAW')).toMatchObject({
    action: 'SEND',
    borrowing: { id: borrowing.id, status: 'RETURNED' },
  });
  expect((await library.admin.member(borrowing.member)).balance.amount).toBe('0.00');
});

test('a book drop is emptied with an earlier date', async () => {
  const book = await library.make.book();
  await lend(book);
  library.clock.advance({ days: 17 });
  const on = (returnDate) => library.librarian.checkIn({ input: { barcode: book.barcode, returnDate } });
  expect(codes(await on('2026-04-01'))).toEqual(['INVALID_INPUT']);
  expect((await on('2026-03-17')).borrowing.fine.amount).toBe('10.00');
});

test('a hold is ready only when its copy is there, and keeps its pickup time if the copy strays', async () => {
  const { book, sent } = await travelling();
  expect(await holdNow(sent)).toMatchObject({ status: 'IN_TRANSIT', pickupBy: null });
  expect([(await scan(book, 'MED')).action, await whereIs(book)]).toEqual(['SEND', 'IN_TRANSIT MED LAW']);
  library.clock.advance({ days: 2 });
  const ready = { id: sent.id, status: 'READY', pickupBy: endOf('2026-03-11') };
  expect((await scan(book, 'LAW')).hold).toMatchObject(ready);
  library.clock.advance({ days: 1 });
  expect(await scan(book, 'MAIN')).toMatchObject({ action: 'SEND', hold: { status: 'IN_TRANSIT' } });
  expect((await scan(book, 'LAW')).hold).toMatchObject(ready);
});

test('a hold whose copy has strayed gets back a pickup day that is closed meanwhile', async () => {
  const { book } = await travelling();
  expect((await scan(book, 'LAW')).hold.pickupBy).toBe(endOf('2026-03-09'));
  await scan(book, 'MAIN');
  const close = async (...closedDates) =>
    accepted(await library.admin.saveBranch({ code: 'LAW', input: { closedDates } }));
  await close('2026-03-05');
  const { hold } = await scan(book, 'LAW');
  await close();
  expect(hold.pickupBy).toBe(endOf('2026-03-10'));
});

test("a ready hold's copy goes to another member only if the pickup branch has a spare", async () => {
  const { book, sent } = await travelling();
  await scan(book, 'LAW');
  await addCopy(book, { branch: 'MED' });
  expect((await lend(book)).userErrors).toMatchObject([
    {
      code: 'BOOK_NOT_AVAILABLE',
      message: 'Copy is set aside for another member, and LAW has no other to take its place',
    },
  ]);
  const { barcode } = await addCopy(book, { branch: 'LAW' });
  accepted(await lend(book));
  expect(await holdNow(sent)).toMatchObject({ status: 'READY', copy: { barcode } });
});

describe('a hold in transit', () => {
  test('is open', async () => {
    const { book, sent } = await travelling();
    const again = await library.librarian.placeHold({ input: { bookId: book.id, memberId: sent.member.id } });
    expect([again.hold, codes(again)]).toEqual([null, ['ALREADY_ON_HOLD']]);
    expect(await ask({ id: book.copyId }, 'Copy', 'hold { id } book { availableCopies totalCopies }')).toEqual({
      hold: { id: sent.id },
      book: { availableCopies: 0, totalCopies: 1 },
    });
    expect((await library.admin.member(sent.member)).holds.nodes).toMatchObject([{ id: sent.id }]);
  });

  test.each([
    ['is cancelled', (sent) => library.librarian.cancelHold({ id: sent.id })],
    ['loses its member', (sent) => library.admin.deleteMember(sent.member)],
    ['is passed over', (sent) => library.admin.suspendMember({ input: { memberId: sent.member.id } })],
  ])('that %s leaves its copy travelling, and the scan on arrival decides again', async (_, end) => {
    const { book, sent } = await travelling();
    const next = await hold(book, 'MED');
    accepted(await end(sent));
    expect([await whereIs(book), (await holdNow(next)).status]).toEqual(['IN_TRANSIT MAIN LAW', 'WAITING']);
    expect(await scan(book, 'LAW')).toMatchObject({
      action: 'SEND',
      hold: { id: next.id },
      copy: { destination: { code: 'MED' } },
    });
  });

  test('waits in its old place if its copy goes missing, until a scan finds that', async () => {
    const { book, sent } = await travelling();
    await hold(book, 'MED');
    await setStatus(book, 'MISSING');
    expect(await holdNow(sent)).toMatchObject({ status: 'WAITING', position: 1, copy: null });
    expect(await scan(book, 'LAW')).toMatchObject({ action: 'HOLD_SHELF', hold: { id: sent.id } });
  });

  test('is fulfilled by lending its copy, which goes to another member only if another can take its place', async () => {
    const own = await travelling();
    await lend(own.book, { member: own.sent.member, branch: 'LAW' });
    expect([await whereIs(own.book), (await holdNow(own.sent)).status]).toEqual(['ON_LOAN LAW', 'FULFILLED']);
    const { book, sent } = await travelling();
    expect((await lend(book)).userErrors).toMatchObject([
      { code: 'BOOK_NOT_AVAILABLE', message: "Copy is on its way to LAW for another member's hold" },
    ]);
    const { barcode } = await addCopy(book, { branch: 'LAW' });
    accepted(await lend(book));
    expect(await holdNow(sent)).toMatchObject({ status: 'READY', copy: { barcode } });
  });

  test("follows a merge, where it outlasts its member's other hold", async () => {
    const { book, sent } = await travelling();
    const kept = (await library.make.borrowing()).book;
    const other = await hold(kept, 'MED', sent.member);
    accepted(await library.admin.mergeBooks({ input: { keepId: kept.id, mergeId: book.id } }));
    expect((await holdNow(other)).status).toBe('CANCELLED');
    expect(await scan(book, 'LAW')).toMatchObject({ action: 'HOLD_SHELF', hold: { id: sent.id } });
  });

  test('is cancelled with its book', async () => {
    const { book, sent } = await travelling();
    accepted(await library.admin.deleteBook({ id: book.id }));
    expect((await holdNow(sent)).status).toBe('CANCELLED');
    expect(codes(await library.librarian.checkIn({ input: { barcode: book.barcode } }))).toEqual(['COPY_NOT_FOUND']);
  });
});

test('lending a copy that is going home ends its transit', async () => {
  const book = await library.make.book();
  await scan(book, 'LAW');
  await lend(book, { branch: 'MED' });
  expect(await whereIs(book)).toBe('ON_LOAN MED');
});

test('a repeat with the same key does not end the next loan', async () => {
  const book = await library.make.book();
  await lend(book);
  const input = { barcode: book.barcode, branch: 'LAW', idempotencyKey: 'scan-1' };
  const { borrowing } = await library.librarian.checkIn({ input });
  await lend(book);
  expect(await library.librarian.checkIn({ input })).toMatchObject({
    action: 'SEND',
    borrowing: { id: borrowing.id },
    copy: { status: 'ON_LOAN' },
  });
  expect(codes(await library.librarian.checkIn({ input: { ...input, branch: 'MED' } }))).toEqual([
    'IDEMPOTENCY_KEY_REUSED',
  ]);
});

test('scans on two servers at once return a copy once and send it once, and subscribers see its journey', async () => {
  const other = await library.addServer();
  const book = await library.make.book();
  await lend(book);
  await hold(book, 'LAW');
  const socket = openSocket(other.url, { token: await other.admin.token() });
  const events = await socket.started(
    'subscription { eventOccurred(types: [COPY_SENT, COPY_RECEIVED]) { type detail } }',
  );
  const changes = socket.subscribe(`subscription { bookChanged(id: "${book.id}") { copies { nodes { status } } } }`);
  await changes.next();
  const input = { barcode: book.barcode, branch: 'MAIN' };
  const scans = await Promise.all([library, other, library, other].map(({ admin }) => admin.checkIn({ input })));
  expect(scans.map(({ action }) => action)).toEqual(Array(4).fill('SEND'));
  expect(
    (await eventsOf(book, 'BOOK_RETURNED', 'COPY_SENT', 'HOLD_IN_TRANSIT')).map(({ type }) => type).sort(),
  ).toEqual(['BOOK_RETURNED', 'COPY_SENT', 'HOLD_IN_TRANSIT']);
  expect((await changes.next()).data.bookChanged.copies.nodes).toEqual([{ status: 'IN_TRANSIT' }]);
  await scan(book, 'LAW');
  expect([(await events.next()).data.eventOccurred, (await events.next()).data.eventOccurred]).toMatchObject([
    { type: 'COPY_SENT', detail: { barcode: book.barcode, from: 'MAIN', to: 'LAW' } },
    { type: 'COPY_RECEIVED', detail: { barcode: book.barcode } },
  ]);
});
