import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { MEMBER_COLUMNS } from '../../../src/formats/members/member-export.js';
import { readMembers } from '../../../src/formats/read.js';
import { books, borrowings, members, refusal, workbook } from './table-files.js';

const lines = (...rows) => `${rows.join('\n')}\n`;
const each = ({ values }, field) => values.map((value) => value?.[field] ?? null);
const barcodes = ({ values }) => values.map(({ copies }) => copies.map(({ barcode }) => barcode).join(' '));
const date = (number) => ({ number, format: 14 });

describe('members', () => {
  test('a name takes in the columns without a header that follow it', async () => {
    const rows = [
      ['เลขประจำตัว', 'ชื่อ - สกุล', '', ''],
      ['1', 'เด็กชาย', 'ต้น', 'ไม้งาม'],
      ['2', '', 'ฝน', 'ฟ้าใส'],
    ];
    for (const file of [await workbook({ Sheet: rows }), lines(...rows.map(String))]) {
      const reading = await members(file);
      expect([each(reading, 'name'), reading.columns.name]).toEqual([['เด็กชาย ต้น ไม้งาม', 'ฝน ฟ้าใส'], 'ชื่อ - สกุล, 3, 4']);
    }
  });

  test('numbers and occasional remarks beside a name are no part of it, nor is anything beside a mapped one', async () => {
    expect(each(await members(lines('name,,', 'Ann,4/1,moved', 'Bo,4/2,', 'Cy,4/2,')), 'name')).toEqual([
      'Ann',
      'Bo',
      'Cy',
    ]);
    expect(each(await members(lines('name,', 'Ann,Red'), { map: { name: '1' } }), 'name')).toEqual(['Ann']);
  });

  test('ID is the card number unless another column is', async () => {
    expect(each(await members(lines('No,ID,Name,Class', '1,S7,Ann,4')), 'cardNumber')).toEqual(['S7']);
    const both = await members(lines('ID,Card,Name', '1,C1,Ann', '2,,Bo', '3,,Cy'));
    expect(each(both, 'cardNumber')).toEqual(['C1', null, null]);
  });

  test('a short Buddhist year that a spreadsheet put in the 1900s costs the date', async () => {
    const reading = await members(
      await workbook({
        Sheet: [
          ['name', 'expiry'],
          ['Ann', date(25658)],
        ],
      }),
    );
    expect(reading.values).toMatchObject([{ name: 'Ann', expiresOn: null }]);
    expect(reading.problems).toEqual([expect.stringMatching(/^2 warning: "1970-03-31" .*Buddhist year 2570/)]);
  });

  test('the limit of books is that of the library', async () => {
    expect((await members(lines('name,max books', 'Ann,1001'))).problems).toEqual([
      '2 warning: "1001" is not a whole number from 0 to 1000',
    ]);
  });
});

describe('borrowings', () => {
  test.each([
    ['15/12/69,', /two digits/],
    ['15/12/1969,', /Buddhist year 2569/],
    ['2026-11-01,31/11/2026', /is not a date/],
    [',2024-05-17 24:30', /is not a date/],
    ['soon,2027-01-10', /is not a date/],
    ['#REF!,2027-01-10', /spreadsheet's error/],
  ])('the dates %s cost the record', async (dates, cause) => {
    const reading = await borrowings(lines('card,barcode,borrow date,due date', `1,A,${dates}`));
    expect([reading.values, reading.problems]).toEqual([[null], [expect.stringMatching(cause)]]);
  });

  test('a status can say that the loan is closed', async () => {
    const rows = ['1,A,คืนแล้ว', '1,B,Returned late', '1,C,ยังไม่คืน', '1,D,Not returned', '1,E,'];
    expect(each(await borrowings(lines('card,barcode,สถานะ', ...rows)), 'barcode')).toEqual([
      null,
      null,
      'C',
      'D',
      'E',
    ]);
  });
});

describe('books', () => {
  test('a row whose year has moved is rejected, and one that only may have is kept', async () => {
    const rows = ['Salt, Smoke,Ann,2003', 'Tides,2004,Pine,', 'Moss,Bo,,2005', '1984,Cy,unknown,Pine'];
    const reading = await books(lines('title,author,year,publisher', ...rows));
    expect(each(reading, 'title')).toEqual([null, null, 'Moss', '1984']);
    expect(reading.problems).toContainEqual(expect.stringMatching(/^4 warning: .*"2005"/));
    expect(each(await books(lines('title,year,price', 'Moss,unknown,2000')), 'title')).toEqual(['Moss']);
  });

  test('a ditto mark is the value above it', async () => {
    const reading = await books(lines('title,author', 'Moss,〃', 'Tides,Ann', '"""",”', 'Salt,〃'));
    expect(each(reading, 'title')).toEqual(['Moss', 'Tides', 'Tides', 'Salt']);
    expect(each(reading, 'author')).toEqual([null, 'Ann', 'Ann', 'Ann']);
    expect(reading.problems).toEqual(['2 warning: "〃" is a ditto mark with no record above it']);
  });

  test('section headings, their totals and signatures are passed over', async () => {
    const reading = await books(
      lines(
        'ชื่อหนังสือ,ผู้แต่ง,จำนวน',
        'หมวด 500 วิทยาศาสตร์,,',
        'ดาว,สมใจ,2',
        'รวมหมวด 500,,2',
        'รวม,,2',
        'ลงชื่อ ……… ผู้สำรวจ,,',
        '(นางสมใจ รักดี),,',
        'ตำแหน่ง ครู,,',
      ),
    );
    expect([each(reading, 'title'), reading.problems]).toEqual([['ดาว'], []]);
  });

  test('a title that resembles such a row, or no value, is kept', async () => {
    const sure = ['หมวด 100 ปี,สมใจ', 'รวมเรื่องสั้น,', 'ลงชื่อ...ไว้ในใจ,', '(Untitled),'];
    const unsure = ['หมวดเจี๊ยบ,', 'N/A,Ann', '-,Bo'];
    const reading = await books(lines('title,author', ...sure, ...unsure));
    expect(each(reading, 'title')).toEqual([...sure, ...unsure].map((row) => row.split(',')[0]));
    expect(reading.problems.map((problem) => problem.split(':')[0])).toEqual(['6 warning', '7 warning', '8 warning']);
  });

  test('a range of barcodes is spelled out if the count or the column bears it out', async () => {
    const counted = await books(lines('title,barcode,copies', 'A,B08-B10,3', 'B,11-12,1', 'C,21-25,'));
    expect(barcodes(counted)).toEqual(['B08 B09 B10', '11-12', '21-25']);
    expect(counted.problems).toEqual([expect.stringMatching(/^4 warning: "21-25" is taken as one barcode/)]);
    const uncounted = await books(lines('title,barcode', 'A,001', 'B,002', 'C,003-004'));
    expect([barcodes(uncounted), uncounted.problems.length]).toEqual([['001', '002', '003 004'], 1]);
  });

  test('a volume joins the title, unless the column only numbers the rows', async () => {
    const thai = await books(lines('ชื่อหนังสือ,เล่มที่', 'ดาว,1', 'ดาว,2', 'ดาว เล่ม 3,3'));
    expect(each(thai, 'title')).toEqual(['ดาว เล่ม 1', 'ดาว เล่ม 2', 'ดาว เล่ม 3']);
    expect(each(await books(lines('title,volume', 'Tides,2', 'Moss,')), 'title')).toEqual(['Tides, vol. 2', 'Moss']);
    expect(each(await books(lines('เล่มที่,title', '1,A', '2,B', '3,C')), 'title')).toEqual(['A', 'B', 'C']);
  });

  test('a year of two digits costs a warning, and "no date" none', async () => {
    const reading = await books(lines('title,year', 'A,51', 'B,ม.ป.ป.', 'C,[n.d.]'));
    expect(each(reading, 'publishedYear')).toEqual([null, null, null]);
    expect(reading.problems).toEqual(['2 warning: "51" does not say its century. Write the year in full']);
  });

  test("Koha's flags give a copy its status", async () => {
    const { values } = await books(lines('title,barcode,itemlost,withdrawn', 'A,1,1,0', 'B,2,0,1', 'C,3,0,0'));
    expect(values.map(({ copies }) => copies[0].status)).toEqual(['LOST', 'WITHDRAWN', 'AVAILABLE']);
  });

  test('a standard number is an ISBN if its check digit agrees', async () => {
    const { values } = await books(lines('title,Standard Number', 'A,978-0-306-40615-7', 'B,2001012345'));
    expect(values.map(({ isbn }) => isbn?.value)).toEqual(['9780306406157', undefined]);
  });
});

describe('files', () => {
  test('a missing column is shown beside the likely header, not the banner', async () => {
    expect(await refusal(lines('Register,,', 'No,Item,Maker', 'a,b,c'))).toMatch(
      /Line 2 holds "No", "Item", "Maker"\.$/,
    );
  });

  test('a header alone is refused, unless it is that of our own export', async () => {
    expect((await members(lines(MEMBER_COLUMNS.map(({ header }) => header).join()))).records).toEqual([]);
    expect(await refusal('name,email\n', {}, readMembers)).toBe('The file has a header, and no records under it.');
  });

  test('legacy bytes that are UTF-8 by chance do not make the file UTF-8', async () => {
    const western = await books(iconv.encode(lines('title', 'CAFÉ’S MENU', 'Les Années'), 'windows-1252'));
    expect(each(western, 'title')).toEqual(['CAFÉ’S MENU', 'Les Années']);
    expect(await refusal(iconv.encode(lines('title', 'Les Années', 'L’Été', 'Años'), 'macintosh'))).toMatch(
      /--encoding/,
    );
    expect(await refusal(iconv.encode(lines('title', 'รถ'), 'windows-874'))).toMatch(/utf-8 or windows-874/);
    expect(each(await books(lines('title', 'En ö i havet')), 'title')).toEqual(['En ö i havet']);
  });
});
