import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readBooks, readBorrowings, readMembers } from '../../../src/formats/read.js';
import { folder, refusal, save, workbook, workbookParts, zip } from './table-files.js';

const MIB = 1024 * 1024;
const LIST = { List: [['title'], ['Rain']] };
const DAMAGED = 'The workbook is damaged or cut short. Save or send it again.';

test.each([
  ['nothing', '', 'The file is empty.'],
  ['blank lines', '\ufeff\r\n \r\n', 'The file is empty.'],
  ['an empty sheet', workbook({ List: [] }), 'The file is empty.'],
  ['a PDF', '%PDF-1.7\n', 'The file is a PDF, which cannot be imported. Save the list as CSV or XLSX.'],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'an old Excel (.xls)'],
  ['OpenDocument', zip({ 'content.xml': '<a/>' }), '(.ods)'],
  ['a zipped list', zip({ 'books.csv': 'title\nRain' }), 'a zip archive'],
  ['a gzipped list', gzipSync('title\nRain'), 'a gzip archive'],
  ['other bytes', Buffer.from(Array.from({ length: 999 }, (_, index) => index * 37)), 'not text'],
  ['zeros', Buffer.alloc(999), 'not text'],
  ['a web page', '<html><table><tr><td>title', 'a web page'],
  ['JSON', '[{"title": "Rain"}]', 'JSON'],
  ['half a workbook', workbook(LIST).then((bytes) => bytes.subarray(0, 400)), DAMAGED],
  ['a long line', `title\nRain\n${'ก'.repeat(MIB / 2)}\n`, 'The record on line 3 is over the limit of 1 MiB.'],
  [
    'a long cell',
    `title,description\nRain,"${'word\n'.repeat(MIB / 4)}"\n`,
    'The record on line 2 is over the limit of 1 MiB.',
  ],
  ['a long cell in a sheet', workbook({ List: [['title'], ['x'.repeat(MIB + 1)]] }), 'over the limit of 1 MiB'],
  [
    'no title',
    'writer,isbn\nAnn,1',
    'No title column was found: name it with --map title=COLUMN. The headers are "writer", "isbn".',
  ],
  ["Koha's members as books", 'cardnumber,surname,title\n1,Lee,Ms', 'No title column'],
])('%s', async (_, content, message) => {
  expect(await refusal(await content)).toContain(message);
});

test.each([
  [{ map: { colour: '1' } }, '--map names the unknown field "colour". The fields are title, subtitle, volume,'],
  [{ map: { exportId: '1' } }, 'unknown field "exportId"'],
  [
    { map: { author: 'Who' } },
    'The file has no column "Who", which --map gives for author. The headers are "title", "year".',
  ],
  [{ map: { author: '3' } }, 'no column "3"'],
  [{ map: { author: '0' } }, 'no column "0"'],
  [{ encoding: 'klingon' }, 'The encoding "klingon" is unknown.'],
  [{ encoding: 'base64' }, 'The encoding "base64" is unknown.'],
])('the options %j', async (options, message) => {
  expect(await refusal('title,year\nRain,2001\n', options)).toContain(message);
});

test('a list of another kind', async () => {
  expect(await refusal('title,author\nRain,Ann', {}, readMembers)).toContain('No name column');
  expect(await refusal('card,name\n1,Ann', {}, readBorrowings)).toContain('No barcode column');
  expect(await refusal('<collection xmlns="http://www.loc.gov/MARC21/slim"><record>', {}, readMembers)).toBe(
    'The file is MARC, which holds only books.',
  );
});

test('a path that is no file', async () => {
  await expect(readBooks(join(folder, 'absent'), {})).rejects.toThrow(`${join(folder, 'absent')} does not exist.`);
  await expect(readBooks(folder, {})).rejects.toThrow(`${folder} is a folder, not a file.`);
});

test.each([
  ['title\n', 1024 * MIB + 1, 'The file is over the limit of 1 GiB.'],
  ['PK\x03\x04', 100 * MIB + 1, 'The workbook is over the limit of 100 MiB.'],
])('a file that begins with %j and has %i bytes', async (start, size, message) => {
  const path = save(start);
  truncateSync(path, size);
  await expect(readBooks(path, {})).rejects.toThrow(message);
});

test('a workbook that would unpack to too much, or to more than it says', async () => {
  const declaring = async (size) => {
    const bytes = await workbook(LIST);
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
    return refusal(bytes);
  };
  expect(await declaring(1024 * MIB + 1)).toBe('The workbook is over the limit of 1 GiB when unpacked.');
  expect(await declaring(10)).toBe(DAMAGED);
});

test('a workbook with one changed letter', async () => {
  const bytes = await zip(workbookParts(LIST), { compress: false });
  bytes.write('P', bytes.indexOf('Rain'));
  expect(await refusal(bytes)).toBe(DAMAGED);
});

test('a workbook that defines an entity', async () => {
  const parts = workbookParts({ List: [['title'], [{ shared: '<t>&other;</t>' }]] });
  parts['xl/sharedStrings.xml'] =
    `<!DOCTYPE sst [<!ENTITY other SYSTEM "${save('Rain')}">]>${parts['xl/sharedStrings.xml']}`;
  expect(await refusal(await zip(parts))).toBe(DAMAGED);
});
