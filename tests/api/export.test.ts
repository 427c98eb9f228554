import fc from 'fast-check';
import { beforeEach, expect, it } from 'vitest';
import { accepted } from '../support/client.js';
import { START, useLibrary } from '../support/server.js';
import { counts, download, empty, holdings, imported } from '../support/transfer.js';

const source = useLibrary();
const target = useLibrary();
const emptyBoth = async () => void (await Promise.all([empty(source), empty(target)]));
beforeEach(emptyBoth);

const AWKWARD = [
  '=1+1',
  '+66 81',
  '-',
  '@home',
  "'x",
  '0042',
  '1e5',
  'N/A',
  '#REF!',
  'Total',
  'a,"b"\r\n;c\t|',
  '<a><b>',
  'ข้าว',
  '_x000D_',
  '&#x41;',
];
const text = fc
  .oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme', maxLength: 8 }), fc.string({ maxLength: 8 }))
  .filter((value) => value.trim() !== '');
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 });

const copy = fc.record({
  barcode: maybe(text),
  location: maybe(text),
  price: maybe(fc.constantFrom('0', '25', '1250.5', '0.05')),
  status: fc.constantFrom('AVAILABLE', 'UNAVAILABLE', 'WITHDRAWN', 'LOST', 'ON_LOAN', 'ON_LOAN'),
  minutesAgo: fc.nat(20_000),
});
const book = fc.record({
  input: fc.oneof(
    fc.constant({ title: 'Look-alike', author: 'Same' }),
    fc.record({
      title: text,
      author: text,
      isbn: maybe(fc.constantFrom('0306406152', '0306406153', '9780140328720', '080442957X')),
      publisher: maybe(text),
      publishedYear: maybe(fc.integer({ min: -3000, max: 2100 }).filter(Boolean)),
      category: maybe(text),
      language: maybe(text),
      callNumber: maybe(text),
      description: maybe(text),
    }),
  ),
  copies: fc.array(copy, { maxLength: 3 }),
});
const member = fc.record({
  name: text,
  cardNumber: maybe(text),
  email: maybe(fc.constantFrom('ann@example.org', '+ben@example.org', 'สมศรี@ไทย.ไทย')),
  phone: maybe(text),
  type: fc.constantFrom('STUDENT', 'FACULTY'),
  maxBooks: maybe(fc.nat(9)),
  expiresOn: maybe(fc.constantFrom('2026-03-02', '2099-12-31')),
});

/** Through the API, which refuses the duplicates among the generated values. */
async function fill(books, members) {
  const { admin } = source;
  const memberIds = [];
  for (const input of members) memberIds.push((await admin.createMember({ input })).member?.id);
  for (const { input, copies } of books) {
    const bookId = (await admin.createBook({ input })).book?.id;
    for (const { status, minutesAgo, ...details } of bookId ? copies : []) {
      const { copy } = await admin.addCopy({ input: { bookId, ...details } });
      if (!copy) continue;
      if (status !== 'ON_LOAN' && status !== 'LOST') {
        await admin.changeCopyStatus({ id: copy.id, status });
        continue;
      }
      const borrowDate = new Date(Date.parse(START) - minutesAgo * 60_001).toISOString();
      const memberId = memberIds[minutesAgo % memberIds.length];
      const { borrowing } = await admin.borrowBook({ input: { memberId, barcode: copy.barcode, borrowDate } });
      if (borrowing && status === 'LOST')
        await admin.markBorrowingLost({ input: { borrowingId: borrowing.id, replacementCost: '0' } });
      else if (borrowing && minutesAgo % 2) await admin.renewBorrowing({ input: { borrowingId: borrowing.id } });
    }
  }
  await admin.suspendMember({ input: { memberId: memberIds[0], reason: 'Noise' } });
}

it.each([
  ['csv', 'csv'],
  ['xlsx', 'xlsx'],
  ['xml', 'csv'],
])('a library is the same after an export as .%s and an import', async (bookEnding, ending) => {
  const libraries = [fc.array(book, { minLength: 2, maxLength: 6 }), fc.array(member, { minLength: 1, maxLength: 4 })];
  const property = fc.asyncProperty(...libraries, async (books, members) => {
    await emptyBoth();
    await fill(books, members);
    for (const file of [`books.${bookEnding}`, `members.${ending}`, `borrowings.${ending}`]) {
      const [subject] = file.split('.');
      const { content } = await download(source, file);
      expect(await imported(target, subject, content)).toMatchObject({ rejected: 0, problems: [] });
      expect(await imported(source, subject, content)).toMatchObject({ created: 0, updated: 0, rejected: 0 });
    }
    expect(await holdings(target)).toEqual(await holdings(source));
  });
  await fc.assert(property, { seed: 2709, numRuns: 4, endOnFailure: true });
});

it('an export goes on past one page, and leaves out deleted books', async () => {
  await imported(source, 'books', ['Title', ...Array.from({ length: 1001 }, (_, index) => `Book ${index}`)]);
  accepted(await source.admin.deleteBook({ id: (await source.make.book()).id }));
  expect(counts(await imported(target, 'books', (await download(source, 'books.csv')).content))).toEqual([
    1001, 0, 0, 0,
  ]);
});

it('an export can be corrected elsewhere and brought back, and an ISBN can change hands in it', async () => {
  await source.make.book({ title: 'Tides', isbn: '9780306406157' });
  await source.make.book({ title: 'Reeds' });
  await imported(target, 'books', (await download(source, 'books.csv')).content);
  const edited = (await download(target, 'books.csv')).content
    .toString()
    .replace('9780306406157', '9780140328721')
    .replace('Reeds,An Author,,', 'Moss,An Author,,9780306406157');
  expect(counts(await imported(source, 'books', edited))).toEqual([0, 2, 0, 0]);
  expect((await holdings(source)).books).toMatchObject([
    { title: 'Tides', isbn: '9780140328721' },
    { title: 'Moss', isbn: '9780306406157' },
  ]);
});

it('an archived member travels beside the new holder of their card', async () => {
  const rows = ['7,Ann,ann@example.org,archived', '7,Ben,ann@example.org,'];
  await imported(source, 'members', ['Card number,Name,Email,Status', ...rows]);
  const { content } = await download(source, 'members.csv');
  expect(counts(await imported(target, 'members', content))).toEqual([2, 0, 0, 0]);
  expect(counts(await imported(target, 'members', content))).toEqual([0, 0, 2, 0]);
  expect(await holdings(target)).toEqual(await holdings(source));
});
