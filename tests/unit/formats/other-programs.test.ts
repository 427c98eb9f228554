// What other programs make of an export. Our own readers forgive too much, so these tests look at what is written.
import { buffer, text } from 'node:stream/consumers';
import { inflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { writeBorrowings, writeReport } from '../../../src/formats/write.js';
import { borrowings } from './table-files.js';

async function* oneBatch<Entry>(...entries: Entry[]): AsyncGenerator<Entry[]> {
  yield entries;
}

const loan = (barcode: string) => ({ cardNumber: 'A', barcode, borrowDate: null, dueDate: null, renewalCount: 0 });

/** A part's name comes first in its local header, after the length of the extra field. */
function part(zip: Buffer, name: string): string {
  const at = zip.indexOf(name);
  return inflateRawSync(zip.subarray(at + name.length + zip.readUInt16LE(at - 2))).toString();
}

function cell(zip: Buffer, address: string): string | undefined {
  return new RegExp(`<c r="${address}".*?</c>`, 's').exec(part(zip, 'xl/worksheets/sheet1.xml'))?.[0];
}

describe('a text in XLSX', () => {
  test.each([
    ['a\r\nb', '<t>a&#13;\nb</t>'],
    ['a\x85b\u2028c\x7f', '<t>a&#133;b&#8232;c&#127;</t>'],
    ['a\x01\uffff', '<t>a_x0001__xFFFF_</t>'],
    ['_x000D_', '<t>_x005F_x000D_</t>'],
    ['_x0041\x01', '<t>_x005F_x0041_x0001_</t>'],
    ['_x1080.jpg', '<t>_x1080.jpg</t>'],
    ['cover_x2_x300_.jpg', '<r><t>cover_</t></r><r><t>x2_</t></r><r><t>x300_.jpg</t></r>'],
    ['_xA\x01', '<r><t>_</t></r><r><t>xA_x0001_</t></r>'],
  ])('%j is written as %j, and comes back', async (value, xml) => {
    const zip = await buffer(writeBorrowings('xlsx', oneBatch(loan(value))));
    expect(cell(zip, 'B2')).toContain(`<is>${xml}</is>`);
    expect((await borrowings(zip)).values).toMatchObject([{ barcode: value }]);
  });
});

describe('a text in CSV', () => {
  const written = async (value: string) => text(writeBorrowings('csv', oneBatch(loan(value))));

  test.each([
    ...['๐๐๔๒', '๑๒๓', '฿5', '5฿', '$5', '(12)', '5 PM', '5:30 am', 'true', 'False', 'จริง', 'เท็จ'],
    ...['1 ม.ค. 2567', 'มกราคม ๒๕๖๗', '5 ธันวาคม', 'March 1917', 'MAR-1', 'June 5, 2020', '2020-01-01T10:00'],
  ])('%s is kept from being converted, and comes back', async (value) => {
    const csv = await written(value);
    expect(csv).toContain(`A,"=""${value}""",`);
    expect((await borrowings(csv)).values).toMatchObject([{ barcode: value }]);
  });

  test.each(['ม.4/2', '895.913 ก', '813.54 MAR', '2nd', '12 p.', 'B001-1', 'May', 'True Grit', '1984'])(
    '%s stays as it is',
    async (value) => expect(await written(value)).toContain(`A,${value},`),
  );

  test.each(['=1+1', '+66812345678', '+A1', '-1+cmd|x', '+1"&A1&"'])('%s is kept from running', async (value) => {
    expect(await written(value)).toMatch(/\nA,"?'/);
  });
});

describe('a date in a report', () => {
  const copies = (acquired: string, seen: string | null = null) =>
    oneBatch({ 'Acquired on': acquired, 'Last seen': seen });

  test('is a date cell in XLSX, with a format that shows it', async () => {
    const zip = await buffer(writeReport('xlsx', 'copies', copies('2026-03-01', '2026-03-01T18:00:00')));
    const styles = part(zip, 'xl/styles.xml');
    const formatIds = [...styles.split('<cellXfs')[1]!.matchAll(/<xf numFmtId="(\d+)"/g)].map(([, id]) => id);
    const shown = (address: string) => {
      const [, style, serial] = /s="(\d+)"><v>(.*)<\/v>/.exec(cell(zip, address)!) ?? [];
      return [serial, new RegExp(`numFmtId="${formatIds[Number(style)]}" formatCode="(.*?)"`).exec(styles)?.[1]];
    };
    expect(shown('K2')).toEqual(['46082', 'yyyy\\-mm\\-dd']);
    expect(shown('L2')).toEqual(['46082.75', 'yyyy\\-mm\\-dd\\ hh:mm:ss']);
  });

  test('stays text where spreadsheets disagree on its number', async () => {
    expect(cell(await buffer(writeReport('xlsx', 'copies', copies('1900-02-28'))), 'K2')).toContain('>1900-02-28<');
  });

  test('is unguarded in CSV', async () => {
    expect(await text(writeReport('csv', 'copies', copies('2026-03-01')))).toContain(',2026-03-01,');
  });
});
