import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { writeBooks, writeBorrowings, writeMembers } from '../../../src/formats/write.js';
import { Archive } from '../../../src/formats/xlsx/archive.js';
import { SHEET_PART } from '../../../src/formats/xlsx/fixed-parts.js';
import { visitXml } from '../../../src/formats/xlsx/walk-xml.js';
import { writeXlsx } from '../../../src/formats/xlsx/write-xlsx.js';
import { isbn, recordFields } from './book-arbitraries.js';
import { books, borrowings, members, save } from './table-files.js';

const TRICKY = [
  ...'=+-@\'",;|\t\n\r\\ <>&\x01\x85\u00a0\u200b\u2028\uffff',
  '_x0041_',
  '="',
  '0042',
  '1.0',
  '1E+5',
  'N/A',
  '#N/A',
  'Total',
  'Title',
  'ข้าว',
  ' [x]',
];
const text = fc
  .array(fc.oneof({ arbitrary: fc.constantFrom(...TRICKY), weight: 3 }, fc.string({ unit: 'binary', maxLength: 3 })), {
    minLength: 1,
    maxLength: 4,
  })
  .map((pieces) =>
    pieces
      .join('')
      .replace(/[\0\ufffd]/g, '')
      .trim()
      .normalize('NFC'),
  )
  .filter((value) => value !== '');
const optional = (arbitrary) => fc.option(arbitrary, { freq: 3 });
const instant = fc
  .date({ min: new Date('1950-01-01'), max: new Date('2150-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString());
const day = instant.map((time) => time.slice(0, 10));
const time = fc.oneof(
  instant,
  day,
  instant.map((value) => value.slice(0, 19)),
);
const exportId = fc.tuple(fc.uuid(), fc.nat()).map(([library, id]) => `carrel:${library}:${id}`);

const copy = fc.record({
  barcode: optional(text),
  location: optional(text),
  price: optional(fc.nat().map((thousandths) => String(thousandths / 1000))),
  status: fc.constantFrom('AVAILABLE', 'UNAVAILABLE', 'LOST', 'WITHDRAWN'),
});
const book = fc.record({
  exportId,
  title: text,
  author: optional(text),
  otherNames: optional(text),
  isbn: optional(isbn),
  publisher: optional(text),
  publishedYear: optional(fc.integer({ min: -3000, max: 2100 }).filter((year) => year !== 0)),
  category: optional(text),
  language: optional(text),
  callNumber: optional(text),
  description: optional(text),
  ...recordFields(text),
  standsFor: fc.constant('copy'),
  copies: optional(fc.array(copy, { maxLength: 3 })),
  copyDefaults: fc.constant({ location: null, price: null }),
});
const member = fc.record({
  exportId,
  cardNumber: optional(text),
  name: text,
  email: optional(text),
  phone: optional(text),
  type: optional(text),
  status: optional(fc.constantFrom('ACTIVE', 'SUSPENDED', 'INACTIVE', 'ARCHIVED')),
  maxBooks: optional(fc.nat(1000)),
  joinDate: optional(day),
  expiresOn: optional(fc.oneof(day, fc.constant('never'))),
});
const borrowing = fc.record({
  cardNumber: text,
  barcode: text,
  borrowDate: optional(time),
  dueDate: optional(time),
  renewalCount: optional(fc.nat(99)),
});

const oneForEachCopy = (record) =>
  record.copies?.length
    ? record.copies.map((one) => ({
        ...record,
        copies: [one],
        copyDefaults: { location: one.location, price: one.price },
      }))
    : [record];

async function* batchesOf(...batches) {
  yield* batches;
}

const LOAN = { cardNumber: '1', barcode: 'B', borrowDate: null, dueDate: null, renewalCount: 0 };

describe.each(['csv', 'xlsx'])('%s', (format) => {
  test.each([
    ['books', book, writeBooks, books, oneForEachCopy],
    ['members', member, writeMembers, members, (record) => [record]],
    ['borrowings', borrowing, writeBorrowings, borrowings, (record) => [record]],
  ])('%s come back as they were written', async (_, record, write, read, expected) => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.array(record), { maxLength: 3 }), async (batches) => {
        const { values, problems } = await read(await buffer(write(format, batchesOf(...batches))));
        expect({ values, problems }).toEqual({ values: batches.flat().flatMap(expected), problems: [] });
      }),
      { seed: 4, numRuns: 30 },
    );
  });

  test('the stream fails when its source does', async () => {
    async function* failing() {
      yield [LOAN];
      throw new Error('The source broke');
    }
    await expect(buffer(writeBorrowings(format, failing()))).rejects.toThrow('The source broke');
  });

  test('the source is ended when the reader goes away', async () => {
    const source = new EventTarget();
    async function* endless() {
      try {
        source.dispatchEvent(new Event('start'));
        for (;;) yield await new Promise((resolve) => setImmediate(resolve, [LOAN]));
      } finally {
        source.dispatchEvent(new Event('end'));
      }
    }
    const stream = writeBorrowings(format, endless()).resume();
    await once(source, 'start');
    stream.destroy();
    await expect(once(source, 'end')).resolves.toBeDefined();
  });
});

test('CSV has a byte-order mark, and nothing that a spreadsheet would run or convert', async () => {
  const loans = [
    ['=1+1', '0042'],
    ['@a;=b', '9780306406157'],
    ["'-x", '11/22/63'],
    ['ข้าว', '42'],
  ].map(([cardNumber, barcode]) => ({ ...LOAN, cardNumber, barcode }));
  expect((await buffer(writeBorrowings('csv', batchesOf(loans)))).toString().split('\r\n')).toEqual([
    '\ufeffCard number,Barcode,Borrow date,Due date,Renewal count,Branch',
    `'=1+1,"=""0042""",,,0,`,
    `"'@a;=b","=""9780306406157""",,,0,`,
    `''-x,"=""11/22/63""",,,0,`,
    'ข้าว,42,,,0,',
    '',
  ]);
});

test('XLSX names the columns after Z as a spreadsheet does', async () => {
  const archive = await Archive.open(save(await buffer(writeBooks('xlsx', batchesOf()))));
  onTestFinished(() => archive.close());
  const addresses: (string | undefined)[] = [];
  await visitXml(archive, SHEET_PART, { open: (name, { r }) => name === 'c' && addresses.push(r) });
  expect(addresses.slice(24, 28)).toEqual(['Y1', 'Z1', 'AA1', 'AB1']);
});

test('XLSX refuses what a sheet cannot hold', async () => {
  await expect(buffer(writeBorrowings('xlsx', batchesOf([{ ...LOAN, barcode: 'x'.repeat(32_768) }])))).rejects.toThrow(
    'Barcode in row 2 has more than the 32,767 characters of a cell. Export the list as CSV.',
  );
  await expect(buffer(writeXlsx('List', [], batchesOf(Array(1_048_576).fill(0))))).rejects.toThrow(
    'The list has more than the 1,048,576 rows of a sheet. Export it as CSV.',
  );
});

test('an export with only the first 16 columns is read as it stands', async () => {
  const header =
    'Title,Author,Other names,ISBN,Publisher,Year,Category,Language,Call number,Description,Copies,Barcode,Location,Price,Status,Carrel ID';
  expect(await books(`${header}\nTotal,N/A,,,,51,<a>,,,,1,"A,B",,,LOST,carrel:x:1\n`)).toMatchObject({
    values: [
      {
        title: 'Total',
        author: 'N/A',
        publishedYear: 51,
        category: '<a>',
        contributors: [],
        copies: [{ barcode: 'A,B' }],
      },
    ],
    problems: [],
  });
});
