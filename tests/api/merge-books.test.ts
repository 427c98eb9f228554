import { afterEach, describe, expect, test } from 'vitest';
import { DAY_MS } from '../../src/domain/days.js';
import { changeCopyStatus } from '../../src/services/catalogue/change-copy-status.js';
import { mergeBooks } from '../../src/services/catalogue/merge-books.js';
import { borrowBook } from '../../src/services/circulation/borrow-book.js';
import { returnBook } from '../../src/services/circulation/return-book.js';
import { cancelHold } from '../../src/services/holds/cancel-hold.js';
import { changeMemberStatus } from '../../src/services/members/change-member-status.js';
import { updateLibrary } from '../../src/services/settings/update-library.js';
import { accepted, codes } from '../support/client.js';
import { queueOf } from '../support/holds.js';
import { holdOpen, untilWaiting } from '../support/locks.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();
afterEach(async () => expect(await library.check()).toEqual([]));

const merge = (keep, other) => library.librarian.mergeBooks({ input: { keepId: keep.id, mergeId: other.id } });
const queue = (book) => queueOf(library, book);
const lastEvent = async (book, type) =>
  (await library.admin.events({ filter: { bookId: book.id, types: [type] } })).nodes[0];
const rowId = ({ id }) => Number(id.split('_')[1]);

test('moves copies and borrowings, fills gaps, and deletes the other book', async () => {
  const { make, admin, nobody } = library;
  const keep = await make.book({ title: 'Kept', publisher: 'Ours', subjects: ['Sea'] });
  const other = await make.book({
    isbn: '9780306406157',
    publisher: 'Theirs',
    subjects: ['Land'],
    series: 'Tides',
    totalCopies: 2,
  });
  const past = await make.borrowing({ book: other });
  accepted(await admin.returnBook({ input: { borrowingId: past.id } }));
  const open = await make.borrowing({ book: other });

  const { book } = accepted(await merge(keep, other));
  expect(book).toMatchObject({
    id: keep.id,
    title: 'Kept',
    publisher: 'Ours',
    isbn: other.isbn,
    totalCopies: 3,
    availableCopies: 2,
  });
  for (const { id } of [past, open]) expect((await admin.borrowing({ id })).book.id).toBe(keep.id);
  expect((await nobody.searchBooks({ query: other.isbn })).nodes).toMatchObject([{ id: keep.id }]);
  expect((await lastEvent(other, 'BOOK_DELETED')).detail).toEqual({ mergedInto: keep.id });
  expect((await lastEvent(keep, 'BOOK_UPDATED')).detail).toEqual({
    mergedFrom: other.id,
    changes: { isbn: { from: null, to: other.isbn }, series: { from: null, to: 'Tides' } },
  });
  expect(codes(await merge(keep, other))).toEqual(['BOOK_NOT_FOUND']);
});

test('keeps a second ISBN, and takes a MARC record only where it has none', async () => {
  const { make, nobody, db } = library;
  const [keep, second, third] = [
    await make.book({ isbn: '9780140449136' }),
    await make.book({ isbn: '9780198526636' }),
    await make.book(),
  ];
  const record = (number) => JSON.stringify(['', [['005', number]]]);
  await db.run(`insert into marc_records values (${rowId(second)}, $1), (${rowId(third)}, $2)`, [
    record('2'),
    record('3'),
  ]);
  for (const other of [second, third]) accepted(await merge(keep, other));
  expect(await nobody.book({ isbn: second.isbn })).toMatchObject({ id: keep.id, isbn: keep.isbn });
  expect(await db.run(`select record from marc_records where book_id = ${rowId(keep)}`)).toEqual([
    { record: record('2') },
  ]);
});

test('joins the queues by age, and a member in both keeps the hold that is further on', async () => {
  const { make } = library;
  const [keep, other] = [(await make.borrowing()).book, await make.book()];
  const [ann, bo] = [await make.member(), await make.member()];
  for (const [book, member] of [[keep, ann], [other, ann], [other, bo], [keep], [keep, bo], [other]])
    await make.hold(book, member);
  expect(accepted(await merge(keep, other)).book.holdCount).toBe(4);
  expect(await queue(keep)).toEqual(['CANCELLED', 'READY', 1, 2, 'CANCELLED', 3]);
});

test('passes on the second copy that was set aside for one member', async () => {
  const { make } = library;
  const [keep, other, member] = [await make.book(), await make.book(), await make.member()];
  for (const [book, holder] of [[other, member], [keep, member], [other]]) await make.hold(book, holder);
  accepted(await merge(keep, other));
  expect(await queue(keep)).toEqual(['READY', 'CANCELLED', 'READY']);
});

test('refuses a book itself, and one that is not there', async () => {
  const book = await library.make.book();
  expect((await merge(book, book)).userErrors).toMatchObject([{ code: 'INVALID_INPUT', field: ['input', 'mergeId'] }]);
  expect((await merge({ id: 'book_999999' }, book)).userErrors).toMatchObject([
    { code: 'BOOK_NOT_FOUND', field: ['input', 'keepId'] },
  ]);
});

test('of two opposite merges at once, one is made', async () => {
  const [one, other] = [await library.make.book(), await library.make.book()];
  const outcomes = await Promise.all([merge(one, other), merge(other, one)]);
  expect(outcomes.flatMap(codes)).toEqual(['BOOK_NOT_FOUND']);
  expect(outcomes.find(({ book }) => book).book.totalCopies).toBe(2);
});

describe('a change that has read its row before a merge, and gets its lock after it,', () => {
  /** Calls the use cases themselves: a server gives up a lock after a moment and starts again, which would hide the race. */
  async function afterMerge(other, act) {
    const keep = (await library.make.borrowing()).book;
    const [merger, actor] = [await library.operator(), await library.operator()];
    const release = await holdOpen(library.db, `select from book_search where book_id = ${rowId(other)} for update`);
    const merging = mergeBooks(merger, { keepId: keep.id, mergeId: other.id });
    await untilWaiting(library.db);
    const acting = act(actor);
    await untilWaiting(library.db, 2);
    await release();
    await Promise.all([merging, acting]);
    return library.admin.book({ id: keep.id });
  }

  test('lends the scanned copy', async () => {
    const [other, member] = [await library.make.book(), await library.make.member()];
    const book = await afterMerge(other, (context) =>
      borrowBook(context, { memberId: member.id, barcode: other.barcode }),
    );
    expect(book.copies.nodes.map(({ status }) => status)).toEqual(['ON_LOAN', 'ON_LOAN']);
  });

  test('returns the copy to the joined queue', async () => {
    const { id, book: other } = await library.make.borrowing();
    await library.make.hold(other);
    expect(await queue(await afterMerge(other, (context) => returnBook(context, { borrowingId: id })))).toEqual([
      'READY',
    ]);
  });

  test('withdraws the copy', async () => {
    const other = await library.make.book();
    const book = await afterMerge(other, (context) => changeCopyStatus(context, other.copyId, 'WITHDRAWN'));
    expect(book).toMatchObject({ totalCopies: 1, availableCopies: 0 });
  });

  test.each([
    ['cancels the hold', (context, hold) => cancelHold(context, hold.id), 'CANCELLED'],
    [
      'suspends its member',
      (context, hold) => changeMemberStatus(context, 'suspend', { memberId: hold.member.id, reason: 'Test' }),
      1,
    ],
  ])('%s, and passes the copy on', async (_, act, outcome) => {
    const other = await library.make.book();
    const hold = await library.make.hold(other);
    await library.make.hold(other);
    expect(await queue(await afterMerge(other, (context) => act(context, hold)))).toEqual([outcome, 'READY']);
  });

  test('moves the due date off a new closed day', async () => {
    const { id, book: other, dueDate } = await library.make.borrowing();
    const book = await afterMerge(other, (context) => updateLibrary(context, { closedDates: [dueDate.slice(0, 10)] }));
    expect(await library.admin.borrowing({ id })).toMatchObject({
      book: { id: book.id },
      dueDate: new Date(Date.parse(dueDate) + DAY_MS).toISOString(),
    });
  });
});
