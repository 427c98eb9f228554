import { describe, expect, test } from 'vitest';
import { books, borrowings, members, workbookParts, zip } from './table-files.js';

const lines = (...rows) => `${rows.join('\n')}\n`;
const each = ({ values }, field) => values.map((value) => value?.[field] ?? null);

describe('a closed loan', () => {
  test.each([
    ['Returned', ['Y', '1', 'x', '✓'], ['N', '0', 'no', '-', '']],
    ['is_return', ['1'], ['0']],
    ['Status', ['Return', 'Completed', 'Cancelled', 'คืนช้า'], ['Overdue', 'On loan', 'กำลังยืม', 'ยังไม่คืน']],
    ...['Actual Return Date', 'Date of Return', 'วันที่คืนจริง', 'วันที่ส่ง', 'Tanggal Kembali'].map((header) => [
      header,
      ['2026-01-05'],
      ['', '0000-00-00', 'ยังไม่คืน'],
    ]),
  ])('is told from an open one by %s', async (header, closed, open) => {
    const rows = [...closed, ...open].map((cell) => `1,A,2026-01-09,${cell}`);
    const { values, problems } = await borrowings(lines(`Card,Barcode,Due,${header}`, ...rows));
    expect(values.map((value) => value !== null)).toEqual([...closed.map(() => false), ...open.map(() => true)]);
    expect(problems).toHaveLength(closed.length);
  });

  test.each(['Expected return date', 'วันที่ต้องคืน', 'Tanggal harus kembali'])('is not shown by %s', async (header) => {
    expect(each(await borrowings(lines(`Card,Barcode,${header}`, '1,A,2026-01-09')), 'dueDate')).toEqual([
      '2026-01-09',
    ]);
  });

  test('may hide behind an unknown status, or be an open one whose due date is misnamed', async () => {
    expect(
      (await borrowings(lines('Card,Barcode,Return date,Status', '1,A,,Blue', '1,B,2026-01-09,'))).problems,
    ).toEqual([
      '2 warning: "Blue" is not a known status of a loan, and the loan is taken as open',
      expect.stringMatching(/^3 error: .*--map dueDate=COLUMN$/),
    ]);
  });
});

describe('books', () => {
  test('that differ only in an ignored column draw a warning, which --map settles', async () => {
    const file = lines('ชื่อหนังสือ,ระดับชั้น,หมายเหตุ', 'ภาษาไทย,ป.1,', 'ภาษาไทย,ป.2,', 'ภาษาไทย,ป.1,');
    expect((await books(file)).problems).toEqual([
      '3 warning: An earlier row differs only in "ระดับชั้น", so both are taken as copies of one book. To keep them apart, add --map volume=COLUMN',
    ]);
    const mapped = await books(file, { map: { volume: 'ระดับชั้น' } });
    expect([each(mapped, 'title'), mapped.problems]).toEqual([['ภาษาไทย ป.1', 'ภาษาไทย ป.2', 'ภาษาไทย ป.1'], []]);
  });

  test.each([
    ['Author First Name,Author Last Name', 'Ann,Lee', 'Ann Lee'],
    ['Author,Author Last Name', 'Ann Lee,Lee', 'Ann Lee'],
    ['Author,Author Last Name', '"Lee, Ann",Lee', 'Lee, Ann'],
    ['Author,Author Last Name', 'Leela,Lee', 'Leela Lee'],
    ['Author,Author Last Name', '夏目漱石,夏目', '夏目漱石'],
    ['Author,Author Last Name', '김민준,김', '김민준'],
    ['ชื่อผู้แต่ง,นามสกุลผู้แต่ง', 'สุขใจ,สุข', 'สุขใจ สุข'],
    ['ชื่อผู้แต่ง,นามสกุลผู้แต่ง', 'ฝน,ฟ้าใส', 'ฝน ฟ้าใส'],
    ['Author 1,Author 2,Author 3', 'Ann Lee,Bo Ray,', 'Ann Lee; Bo Ray'],
  ])('take their author from %s', async (headers, cells, author) => {
    expect(each(await books(lines(`Title,${headers}`, `Tides,${cells}`)), 'author')).toEqual([author]);
  });

  test('have รหัสหนังสือ as their barcode, unless they are counted', async () => {
    const barcodes = async (...rows) => (await books(lines(...rows))).values[0].copies.map(({ barcode }) => barcode);
    expect(await barcodes('รหัสหนังสือ,ชื่อหนังสือ', 'B1,ข้าว')).toEqual(['B1']);
    expect(await barcodes('รหัสหนังสือ,ชื่อหนังสือ,จำนวน (เล่ม)', 'B1,ข้าว,2')).toEqual([null, null]);
  });

  test('draw a warning for a barcode that looks like several', async () => {
    expect((await books(lines('Title,Barcode', 'A,1001 1002', 'B,400 00198', 'C,1006/1007'))).problems).toEqual([
      expect.stringMatching(/^2 warning: "1001 1002" is taken as one/),
      expect.stringMatching(/^4 warning/),
    ]);
  });

  test("are read from SLiMS's list of items, which has no header", async () => {
    const row = 'B1,500,Text,,,,,Hall,,Weeding,Rack 2,1,,0,,,2020-01-02 10:00:00,2020-01-02 10:00:00,Ombak';
    expect((await books(lines(row))).values).toMatchObject([
      { title: 'Ombak', copies: [{ barcode: 'B1', location: 'Hall', status: 'WITHDRAWN' }] },
    ]);
  });

  test('take the value of a cell that is merged over their rows, but not that of a header', async () => {
    const rows = [
      ['Title', 'Barcode', 'Author'],
      ['', 'no.'],
      ['Tides', 'B1', 'Ann Lee'],
      ['', 'B2'],
      ['Reeds', 'B3'],
      ['Moss', 'B4'],
    ];
    const parts = workbookParts({ Sheet: rows });
    const merges = ['C3:C5', 'A1:A2', 'A3:A4'].map((ref) => `<mergeCell ref="${ref}"/>`).join('');
    parts['xl/s0.xml'] = parts['xl/s0.xml'].replace('</sheetData>', `</sheetData><mergeCells>${merges}</mergeCells>`);
    const reading = await books(await zip(parts));
    expect(each(reading, 'title')).toEqual([null, 'Tides', 'Tides', 'Reeds', 'Moss']);
    expect(each(reading, 'author')).toEqual([null, 'Ann Lee', 'Ann Lee', 'Ann Lee', null]);
  });
});

describe('members', () => {
  test('in a second block beside the first draw a warning', async () => {
    expect((await members(lines('Card,Name,Card,Name', '1,Ann,2,Bo'))).problems).toEqual([
      expect.stringMatching(/^2 warning: Column 4 is another "Name", and was not read/),
    ]);
  });

  test('who have left school are inactive', async () => {
    const reading = await members(lines('ชื่อ-สกุล,สถานะ', 'ก,กำลังศึกษา', 'ข,จบการศึกษา', 'ค,ลาออก'));
    expect(each(reading, 'status')).toEqual(['ACTIVE', 'INACTIVE', 'INACTIVE']);
  });

  test('from Koha keep their first phone number, and a restriction that does not end', async () => {
    const reading = await members(
      lines('surname,phone,mobile,debarred', 'Lee,,081,9999-12-31', 'Ray,02,082,2020-01-01', 'Wu,,,'),
    );
    expect([each(reading, 'phone'), each(reading, 'status'), reading.problems]).toEqual([
      ['081', '02', null],
      ['SUSPENDED', null, null],
      ['3 warning: A restriction until "2020-01-01" is not taken over'],
    ]);
  });

  test('are read from SLiMS, which writes no header', async () => {
    const row = 'M1,Ani,0,Student,ani@example.org,,,,0,,,081,,2020-01-15,2020-01-16,2027-01-15,2005-03-02,';
    expect((await members(lines(row))).values).toMatchObject([
      { cardNumber: 'M1', name: 'Ani', email: 'ani@example.org', phone: '081', expiresOn: '2027-01-15' },
    ]);
  });
});
