import { describe, expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();
const create = (input) => library.librarian.createBook({ input: { title: 'A title', author: 'An author', ...input } });

describe('createBook', () => {
  test('stores text trimmed and composed, and makes the copies', async () => {
    const { book } = await create({
      title: '  Cafe\u0301  au  lait ',
      publisher: ' ',
      publishedYear: -750,
      totalCopies: 3,
    });
    expect(book).toMatchObject({
      title: 'Café  au  lait',
      publisher: null,
      publishedYear: -750,
      totalCopies: 3,
      availableCopies: 3,
      isbnValid: null,
    });
    expect(new Set(book.copies.nodes.map(({ barcode }) => barcode)).size).toBe(3);
    expect(await library.nobody.book({ id: book.id })).toEqual(book);
  });

  test.each([
    ['title', ['x', 'ก'.repeat(1000), '📚'.repeat(1000)], ['', ' ', '\u200B', 'x'.repeat(1001), 'a\0b', '\uD800']],
    ['author', ['x'.repeat(1000)], ['', 'x'.repeat(1001)]],
    ['publishedYear', [-3000, -1, 1, 2100], [-3001, 0, 2101]],
    ['totalCopies', [1, 1000], [0, -1, 1001]],
    [
      'isbn',
      ['0-8044-2957-x', '1234567890', '979 10 90636 07 1'],
      ['123456789', '12345678901', 'X234567890', '123456789012X'],
    ],
  ])('holds %s to its boundaries', async (field, good, bad) => {
    for (const value of good) expect(codes(await create({ [field]: value }))).toEqual([]);
    for (const value of bad) {
      expect(await create({ [field]: value })).toMatchObject({
        book: null,
        userErrors: [{ code: 'INVALID_INPUT', field: ['input', field] }],
      });
    }
  });

  test.each([
    [2567, 'Published year is 2567, which looks like the Buddhist Era: give it as 2024'],
    [2480, 'Published year is 2480, which looks like the Buddhist Era: give it as 1937'],
    [2202, 'Published year must be from -3000 to 2100, not 2202'],
    [2644, 'Published year must be from -3000 to 2100, not 2644'],
  ])('says what is wrong with the year %i', async (publishedYear, message) => {
    expect((await create({ publishedYear })).userErrors).toEqual([
      { code: 'INVALID_INPUT', field: ['input', 'publishedYear'], message },
    ]);
  });

  test('gives all faults together, a duplicate among them, and stores nothing', async () => {
    await create({ title: 'First', isbn: '9780306406157' });
    const before = (await library.nobody.books()).totalCount;
    expect((await create({ title: '', publishedYear: 0, isbn: '0306406152' })).userErrors).toEqual([
      { code: 'INVALID_INPUT', field: ['input', 'title'], message: 'Title is empty' },
      { code: 'INVALID_INPUT', field: ['input', 'publishedYear'], message: 'Published year must not be 0' },
      { code: 'ALREADY_EXISTS', field: ['input', 'isbn'], message: 'A book with this ISBN already exists: First' },
    ]);
    expect((await library.nobody.books()).totalCount).toBe(before);
  });

  test('of ten at once with one ISBN, one is stored', async () => {
    const results = await Promise.all(Array.from({ length: 10 }, () => create({ isbn: '9780140449136' })));
    expect(results.flatMap(codes)).toEqual(Array(9).fill('ALREADY_EXISTS'));
  });
});

test('updateBook leaves an absent field, clears a null one, and records what changed', async () => {
  const { id } = await library.make.book({ publisher: 'P', category: 'C' });
  const { book } = await library.librarian.updateBook({ id, input: { publisher: null, language: 'th' } });
  expect(book).toMatchObject({ publisher: null, category: 'C', language: 'th' });
  expect(codes(await library.librarian.updateBook({ id, input: { title: null, author: null } }))).toEqual([
    'INVALID_INPUT',
    'INVALID_INPUT',
  ]);
  await library.librarian.updateBook({ id, input: { category: 'C' } });
  expect((await library.admin.events({ filter: { bookId: id } })).nodes).toMatchObject([
    {
      type: 'BOOK_UPDATED',
      actor: { username: 'librarian' },
      detail: { changes: { publisher: { from: 'P', to: null } } },
    },
    { type: 'BOOK_CREATED' },
  ]);
});

test.each(['book_999999', 'member_1', '1', '', 'book_01', 'book_99999999999999999999', 'book_1\0'])(
  'the id %j is not found',
  async (id) => {
    expect(await library.nobody.book({ id })).toBeNull();
    expect(codes(await library.admin.updateBook({ id, input: {} }))).toEqual(['BOOK_NOT_FOUND']);
    expect(codes(await library.admin.deleteBook({ id }))).toEqual(['BOOK_NOT_FOUND']);
    expect(codes(await library.admin.addCopy({ input: { bookId: id, price: '-1' } }))).toEqual([
      'BOOK_NOT_FOUND',
      'INVALID_INPUT',
    ]);
    expect(codes(await library.admin.updateCopy({ id, input: {} }))).toEqual(['COPY_NOT_FOUND']);
  },
);

test('book takes exactly one of id and isbn', async () => {
  for (const variables of [{}, { id: 'book_1', isbn: '0306406152' }]) {
    await expect(library.nobody.book(variables)).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  }
});

test('books filters by each field', async () => {
  const category = 'Ёлки';
  const old = await library.make.book({
    title: 'Old',
    author: 'José Núñez',
    category,
    language: 'ES',
    publishedYear: 1900,
  });
  await library.make.book({ title: 'Recent', category, publishedYear: 2000 });
  await library.make.book({ title: 'Undated', category });
  await library.make.borrowing({ book: old });
  const titles = async (filter) =>
    (await library.nobody.books({ filter: { category: 'ёЛКИ', ...filter } })).nodes.map(({ title }) => title);
  expect(await titles({ author: null, language: '' })).toEqual(['Old', 'Recent', 'Undated']);
  for (const filter of [{ author: 'nunez' }, { language: 'es' }, { yearTo: 1900 }, { available: false }]) {
    expect(await titles(filter)).toEqual(['Old']);
  }
  expect(await titles({ yearFrom: 1901 })).toEqual(['Recent']);
  expect(await titles({ available: true })).toEqual(['Recent', 'Undated']);
});

describe('copies', () => {
  test('RP-8: 0042 and 42 are two copies, and a scan may have spaces around it', async () => {
    const { id: bookId } = await library.make.book();
    const add = (barcode) => library.librarian.addCopy({ input: { bookId, barcode } });
    const [padded, plain] = [await add('0042'), await add('42')];
    expect((await library.nobody.copy({ barcode: ' 0042\n' })).id).toBe(padded.copy.id);
    expect((await library.nobody.copy({ barcode: '42' })).id).toBe(plain.copy.id);
    expect([codes(await add('éb-1')), codes(await add('ÉB-1'))]).toEqual([[], ['ALREADY_EXISTS']]);
    expect((await library.nobody.book({ id: bookId })).totalCopies).toBe(4);
  });

  test('a price is exact', async () => {
    const { copyId: id } = await library.make.book();
    const price = (price) => library.librarian.updateCopy({ id, input: { price } });
    expect((await price(19.9)).copy.price).toEqual({ amount: '19.90' });
    expect((await price('0.100')).copy.price).toEqual({ amount: '0.10' });
    for (const bad of ['0.001', '-1', '1000000000']) expect(codes(await price(bad))).toEqual(['INVALID_INPUT']);
    await expect(price('1e3')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
    expect((await price(null)).copy.price).toBeNull();
  });

  test.each([
    ['UNAVAILABLE', 1, 0],
    ['WITHDRAWN', 0, 0],
    ['AVAILABLE', 1, 1],
  ] as const)('a copy made %s counts as %i owned and %i available', async (status, totalCopies, availableCopies) => {
    const book = await library.make.book();
    expect((await library.librarian.changeCopyStatus({ id: book.copyId, status })).copy.status).toBe(status);
    expect(await library.nobody.book({ id: book.id })).toMatchObject({ totalCopies, availableCopies });
  });
});

describe('deleting', () => {
  test('ST-07: a borrowed book cannot be deleted, nor its copy withdrawn', async () => {
    const book = await library.make.book();
    await library.make.borrowing({ book });
    const refused = [{ code: 'BOOK_BORROWED', message: expect.stringContaining('borrowed') }];
    expect((await library.librarian.deleteBook({ id: book.id })).userErrors).toMatchObject(refused);
    expect(
      (await library.librarian.changeCopyStatus({ id: book.copyId, status: 'WITHDRAWN' })).userErrors,
    ).toMatchObject(refused);
    expect(await library.nobody.book({ id: book.id })).toMatchObject({ deleted: false, totalCopies: 1 });
  });

  test('RP-9: history stays whole, holds are cancelled, and the ISBN and barcodes are free', async () => {
    const { make, librarian } = library;
    const [book, member] = [await make.book({ isbn: '9780451524935' }), await make.member()];
    const borrowing = await make.borrowing({ book, member });
    const hold = await make.hold(book);
    await librarian.returnBook({ input: { borrowingId: borrowing.id } });
    expect(await librarian.deleteBook({ id: book.id })).toEqual({ deletedId: book.id, userErrors: [] });

    expect((await librarian.member({ id: member.id })).borrowings.nodes).toMatchObject([
      { status: 'RETURNED', book: { title: book.title, deleted: true }, copy: { barcode: book.barcode } },
    ]);
    expect((await librarian.holds({ filter: { bookId: book.id } })).nodes).toMatchObject([
      { id: hold.id, status: 'CANCELLED' },
    ]);
    expect([await librarian.book({ id: book.id }), await librarian.copy({ barcode: book.barcode })]).toEqual([
      null,
      null,
    ]);
    const again = await make.book({ isbn: '9780451524935' });
    expect(codes(await librarian.addCopy({ input: { bookId: again.id, barcode: book.barcode } }))).toEqual([]);
    expect(await library.check()).toEqual([]);
  });
});

test("a new book's first copy can carry the label that it has already", async () => {
  const input = {
    title: 'Labelled',
    author: 'Anon',
    totalCopies: 2,
    barcode: 'ท.0042',
    location: 'Hall',
    price: '120',
  };
  const { id } = await library.make.book(input);
  const { book } = await library.admin.data(
    `{ book(id: "${id}") { copies { nodes { barcode location price { amount } } } } }`,
  );
  const place = { location: 'Hall', price: { amount: '120.00' } };
  expect(book.copies.nodes).toEqual([
    { ...place, barcode: 'ท.0042' },
    { ...place, barcode: expect.stringMatching(/^C\d+$/) },
  ]);
  expect((await library.admin.createBook({ input })).userErrors).toMatchObject([
    { code: 'ALREADY_EXISTS', field: ['input', 'barcode'] },
  ]);
});
