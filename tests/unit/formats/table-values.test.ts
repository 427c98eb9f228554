import { describe, expect, test } from 'vitest';
import { readMembers } from '../../../src/formats/read.js';
import { books, borrowings, members, refusal } from './table-files.js';

const column = (first, header, cells) => `${first},${header}\n${cells.map((cell) => `A,"${cell}"\n`).join('')}`;

describe('ISBNs', () => {
  const isbns = async (cells, header = 'isbn') =>
    (await books(column('title', header, cells))).values.map(({ isbn }) => isbn?.value ?? null);

  test.each([
    '0-306-40615-2',
    '978 0 306 40615 7',
    '9780306406157.0',
    '9.780306406157E+12',
    "'0306406152",
    'ISBN-13: 978-0-306-40615-7 (pbk.)',
    '0306406153; 0306406152',
    '0306406152 9780306406157',
    '๙๗๘๐๓๐๖๔๐๖๑๕๗',
  ])('%s', async (cell) => {
    expect(await isbns([cell])).toEqual(['9780306406157']);
  });

  test.each([
    '9.78030640616e+12',
    '9,78031E+12',
    '9780310000000',
    '0012345678905',
    '012345678905',
    '0317-8471',
    '9770317847001',
  ])('%s is not used, and costs a warning', async (cell) => {
    const { values, problems } = await books(column('title', 'isbn', [cell]));
    expect([values[0].isbn, problems]).toEqual([null, [expect.stringContaining(`2 warning: "${cell}"`)]]);
  });

  test('a wrong check digit is kept', async () => {
    expect((await books('title,isbn\nA,9780306406158')).values[0].isbn).toEqual({
      value: '9780306406158',
      valid: false,
    });
  });

  test('leading zeros are restored where the check digit agrees', async () => {
    expect(await isbns(['306406152', '131103628', '306406153'])).toEqual(['9780306406157', '9780131103627', null]);
  });

  test('catalogue numbers and ISSNs get no zeros', async () => {
    expect(await isbns(['306406151', '306406152', '306406153'])).toEqual([null, null, null]);
    expect(await isbns(['20493630', '15340481'])).toEqual([null, null]);
    expect(await isbns(['9780306406157', '20493630'], 'ISBN/ISSN')).toEqual(['9780306406157', null]);
  });
});

describe('books', () => {
  test('a title is required and limited, and any other value costs only itself', async () => {
    const { values, problems } = await books(
      `title,author,year,copies\n\u200b,Ann,,\n${'x'.repeat(1001)},,,\n${'𠮷'.repeat(1000)},${'y'.repeat(1001)},soon,1001\n#NAME?,,,`,
    );
    expect(values).toMatchObject([null, null, { author: null, publishedYear: null, copies: null }, null]);
    expect(problems).toEqual([
      '2 error: Title is empty',
      '3 error: Title is longer than 1000 characters',
      '4 warning: Author is longer than 1000 characters',
      '4 warning: "soon" is not a year',
      '4 warning: "1001" is not a whole number from 0 to 1000',
      `5 warning: "#NAME?" is a spreadsheet's error, not a value`,
      '5 error: Title is empty',
    ]);
  });

  test('barcodes go before a count, and a status needs neither', async () => {
    const { values, problems } = await books(
      'title,barcode,copies,status\nA,007,5,\nB,8.0,,on loan\nC,9|10,,\nD,,๒ เล่ม,\nE,,,สูญหาย',
    );
    expect(values.map(({ copies }) => copies.map(({ barcode, status }) => `${barcode} ${status}`))).toEqual([
      ['007 AVAILABLE'],
      ['8 AVAILABLE'],
      ['9 AVAILABLE', '10 AVAILABLE'],
      ['null AVAILABLE', 'null AVAILABLE'],
      ['null LOST'],
    ]);
    expect(problems).toEqual([
      '2 warning: The count of 5 is not used: the row makes one copy for each of its barcodes',
    ]);
  });

  test.each([
    [['25.000', '12,50'], '25000'],
    [['25.000', '12.50'], '25'],
    [['25.000'], null],
    [['1.2505e+03'], '1250.5'],
  ])('of the prices %j, the first is %s', async (cells, price) => {
    expect((await books(column('title', 'price', cells))).values[0].copyDefaults.price).toBe(price);
  });
});

describe('days', () => {
  const days = async (cells, options = {}) =>
    (await members(column('name', 'expiry', cells), options)).values.map(({ expiresOn }) => expiresOn);

  test.each([
    '2024/2/29',
    '20240229',
    '2024-02-29 13:45:00',
    '29.02.2024',
    '2/29/24',
    '29/2/2567',
    '2567-02-29',
    '29-Feb-24',
    'Thursday, February 29th, 2024',
    '๒๙ กุมภาพันธ์ พ.ศ. ๒๕๖๗',
    '29 ก.พ. 67',
    '2024年2月29日',
    '45351',
  ])('%s', async (cell) => {
    expect(await days([cell])).toEqual(['2024-02-29']);
  });

  test('what is no day is not made into one', async () => {
    expect(await days(['2023-02-29', '2024', '31/13/2024', '17/5/67', 'soon'])).toEqual(Array(5).fill(null));
  });

  test('a membership for life', async () => {
    expect(await days(['Never', 'ตลอดชีพ', '9999-12-31'])).toEqual(Array(3).fill('never'));
  });

  test('one date far down the column settles the order', async () => {
    expect((await days([...Array(5000).fill('01/02/2024'), '01/13/2024']))[0]).toBe('2024-01-02');
  });

  test('another column settles the order', async () => {
    expect((await members('name,joined,expiry\nA,13/01/2023,01/02/2024')).values[0].expiresOn).toBe('2024-02-01');
  });

  test('when nothing settles it, the option must', async () => {
    expect(await refusal(column('name', 'expiry', ['01/02/2024']), {}, readMembers)).toBe(
      'In the column "expiry", "01/02/2024" on line 2 could have the day or the month first. Say which with --date-order dmy or --date-order mdy.',
    );
    expect(await refusal(column('name', 'expiry', ['13/01/2024', '01/13/2024']), {}, readMembers)).toContain(
      'the day first in "13/01/2024" on line 2 and the month first in "01/13/2024" on line 3',
    );
    expect(await days(['01/02/2024', '13/01/2024'], { dateOrder: 'mdy' })).toEqual(['2024-01-02', null]);
  });
});

describe('borrowings', () => {
  test.each([
    ['2024-05-17 00:00:00', '2024-05-17'],
    ['17/05/2024 2:30 PM', '2024-05-17T14:30:00'],
    ['5/17/2024 12:05:09 am', '2024-05-17T00:05:09'],
    ['45429.75', '2024-05-17T18:00:00'],
    ['2024-05-17 23:59:59.999+07', '2024-05-17T23:59:59.999+07:00'],
  ])('due %s', async (cell, dueDate) => {
    expect((await borrowings(`cardnumber,barcode,date_due,renewals\n0042,B1,${cell},2`)).values).toEqual([
      { cardNumber: '0042', barcode: 'B1', borrowDate: null, dueDate, renewalCount: 2 },
    ]);
  });

  test('a loan needs a whole card number and barcode, and must be open', async () => {
    const { problems } = await borrowings('card,barcode,returned\n,B1,\n1,3.12E+13,\n1,B2,2024-05-17\n1,B3,no');
    expect(problems).toEqual([
      '2 error: Card number is empty',
      `3 warning: "3.12E+13" has lost digits to a spreadsheet's scientific notation`,
      '3 error: Barcode is empty',
      expect.stringMatching(/^4 error: The loan was returned, and only open loans are imported/),
    ]);
  });
});
