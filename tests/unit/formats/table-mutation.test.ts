import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { Failure } from '../../../src/domain/failure.js';
import { books, borrowings, members, workbookParts, zip } from './table-files.js';

const BOOKS =
  'Stock\nชื่อเรื่อง,author,isbn,year,copies,price\n"ฝน, ""หนาว""\nเล่ม 2",Ann,306406152,2551,2,"1,250.50"\nSnow,Bo,="0131103628",c1999,1,9\n';
const MEMBERS = 'card;name;joined;expiry\r\n0042;"Zoë";17/05/2024;never\r\n43;Bo;3 พ.ค. 67;45429\r\n';
const BORROWINGS = 'card\tbarcode\tdue\n1\tB1\t2024-05-17T10:00:00.000Z\n2\tB2\t5/17/2024 2:30 PM\n';
const PARTS = workbookParts({
  List: [
    ['title', 'barcode', 'year'],
    ['Rain', { number: 42, format: '"B"0000' }, { number: 39707, format: 14 }],
    [{ xml: '<c t="inlineStr"><is><t>Snow</t></is></c>' }, 7, 2001],
  ],
});

const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 3 }),
  fc
    .constantFrom('"', '\\"', ',', '\n', '\r', '\0', '<', '-', '.', 'e99', '99999999999')
    .map((text) => Buffer.from(text)),
);
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(6), insertion), { minLength: 1, maxLength: 4 });

const mutate = (content, changes) =>
  changes.reduce((bytes, [place, removed, inserted]) => {
    const at = place % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]);
  }, Buffer.from(content));

/** Gives the number of records that could be read. */
async function expectRecordsOrFailure(read, bytes) {
  const { records = [] } = await read(bytes).catch((error) => {
    if (error instanceof Failure) return {};
    throw error;
  });
  for (const { value, problems } of records) {
    expect(value === null).toBe(problems.some(({ severity }) => severity === 'error'));
    expect(Object.values(value ?? {}).join('')).toSatisfy((text) => text.isWellFormed() && !text.includes('\0'));
  }
  return records.filter(({ value }) => value !== null).length;
}

const SETTINGS = { seed: 4, numRuns: 60 };

test.each([
  ['books', books, BOOKS],
  ['books in Windows-874', books, iconv.encode(BOOKS, 'windows-874')],
  ['members in UTF-16', members, iconv.encode(MEMBERS, 'utf-16')],
  ['members', members, MEMBERS],
  ['borrowings', borrowings, BORROWINGS],
  ['a workbook', books, zip(PARTS)],
])('damage to %s gives records or a failure', async (_, read, content) => {
  const bytes = await content;
  expect(await expectRecordsOrFailure(read, Buffer.from(bytes))).toBe(2);
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => void (await expectRecordsOrFailure(read, mutate(bytes, changes)))),
    SETTINGS,
  );
});

test('damage inside a workbook gives records or a failure', async () => {
  let readable = 0;
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(PARTS)), edits, async (name, changes) => {
      const damaged = await zip({ ...PARTS, [name]: mutate(PARTS[name], changes) }, { compress: false });
      readable += await expectRecordsOrFailure(books, damaged);
    }),
    SETTINGS,
  );
  expect(readable).toBeGreaterThan(0);
});

test.each(['"', '"a" ', '" ', ', "', '\\"', '("', '1', '1 ', '1,', ' ', 'a', "'", '<'])(
  'a very long run of %j is dealt with',
  async (piece) => {
    const run = piece.repeat(100_000);
    await expectRecordsOrFailure(
      books,
      `title\tisbn\tyear\tprice\tcopies\n${Array(5)
        .fill(run.slice(-200_000) + '!')
        .join('\t')}\n`,
    );
  },
);
