import { describe, expect, it } from 'vitest';
import { layOver } from '../../../src/formats/marc/overlay.js';
import { book, collection, copy, ENGLISH, iso, json, mrk, read, record, THAI, xmlRecord } from './samples.js';

describe('the fields of a MARC record', () => {
  it('make the same book in every syntax', async () => {
    const expected = {
      exportId: null,
      title: 'The lighthouse ledger : a novel',
      author: 'Marlowe, Zoë',
      otherNames: null,
      isbn: { value: '9780306406157', valid: true },
      publisher: 'Tern Press',
      publishedYear: 1999,
      category: 'Lighthouses',
      language: 'eng',
      callNumber: '823.914 MAR',
      description: 'A keeper counts the ships.',
      copies: [copy('B001', 'FIC', '12.5', 'AVAILABLE', { branch: 'MAIN' })],
      copyDefaults: { location: null, price: null },
    };
    const { records } = await read(iso(ENGLISH));
    expect(records).toMatchObject([{ record: 1, line: null, value: expected, problems: [] }]);
    const files = { marcxml: collection(xmlRecord(ENGLISH)), mrk: mrk(ENGLISH), marcjson: json(ENGLISH) };
    for (const [format, content] of Object.entries(files)) {
      expect(await read(content)).toMatchObject({ format, books: [records[0].value], messages: [] });
    }
  });

  it.each([
    ['$aTides$h[sound recording] :$bsea songs /$cAnn Low.', 'Tides : sea songs'],
    ['$aTides$bsea songs', 'Tides : sea songs'],
    ['$aTides =$bMarées.', 'Tides = Marées'],
    ['$aTides.$nVolume 2,$pThe ebb.', 'Tides. Volume 2, The ebb'],
    ['$aWhy tides?$pThe moon.', 'Why tides? The moon'],
    ['$aTides of the U.S.A. /$cAnn Low', 'Tides of the U.S.A.'],
    ['$aAnd then ... /', 'And then ...'],
    ['$a \u0098The \u009cCafe\u0301  tide :.', 'The Café tide'],
    ['$a&#x0E19;&#x0E49;&#x0E33; &#x0000; 2', 'น้ำ &#x0000; 2'],
  ])('245 %s is the title %s', async (subfields, title) => {
    expect((await book(`245 00${subfields}`)).title).toBe(title);
  });

  it.each([
    [['100 1 $aLow, Ann B.,$d1950-'], 'Low, Ann B.'],
    [['110 2 $aHarbour Board.$bSurvey Office.'], 'Harbour Board. Survey Office'],
    [['100 1 $aLow, Ann.', '700 1 $aPike, Tom,$eillustrator.', '700 1 $aRay, Sue,$eauthor.'], 'Low, Ann; Ray, Sue'],
    [['700 1 $aOld, Bard.$tPoems.', '700 1 $aPike, Tom,$eeditor.', '700 1 $aRay, Sue.'], 'Pike, Tom'],
    [[], null],
  ])('%j give the author %s', async (lines, author) => {
    expect((await book(...lines)).author).toBe(author);
  });

  it('keep the title and the author in the original script', async () => {
    const lines = ['245 10$6880-02$aMaeo noi', '880 0 $6100-01$aสมศรี,$d2500-', '880 10$6245-02$aแมวน้อย /$cสมศรี'];
    expect((await book(...lines, '880   $6260-03$aกรุงเทพฯ')).otherNames).toBe('แมวน้อย; สมศรี');
  });

  it.each([
    [['020   $a978-0-306-40615-7 (v. 2)'], { value: '9780306406157', valid: true }],
    [['020   $a0306406153', '020   $a0306406152pbk.'], { value: '9780306406157', valid: true }],
    [['020   $a0306406153 :'], { value: '0306406153', valid: false }],
    [['020   $z0306406152'], null],
  ])('%j give the ISBN %j', async (lines, isbn) => {
    expect((await book(...lines)).isbn).toEqual(isbn);
  });

  it.each([
    [THAI, 'สำนักพิมพ์ดอกบัว', 2008],
    [['264  4$c©2019', '264  3$bPrinters', '264  1$aHull :$bTern Inc.,$c[2021]'], 'Tern Inc.', 2021],
    [['260   $a[S.l. :$bs.n.],$c1405 [1985]'], null, 1985],
    [['260   $aHull :.', '260   $bTern,$c198', '008 990101s1984'], 'Tern', 1984],
    [['260   $c[19--?]', '008 990101s19uu'], null, null],
  ])('%j give the publisher %s and the year %s', async (lines, publisher, publishedYear) => {
    expect(await record(...lines)).toMatchObject({ value: { publisher, publishedYear }, problems: [] });
  });

  it.each([
    [
      ['952   $bEAST$pK1$01', '952   $pK2$12', '952   $pK3$7-1$g0.00'],
      [copy('K1', 'EAST', null, 'WITHDRAWN'), copy('K2', null, null, 'LOST'), copy('K3', null, null, 'UNAVAILABLE')],
    ],
    [
      ['949   $aM1$i0042$p30.00$lAUDIO$kMISSING$o.NOTE. Lent to Tom'],
      [copy('0042', 'AUDIO', '30', 'MISSING', { callNumber: 'M1' })],
    ],
    [['999   $i7$mEAST$tDVD'], [copy('7', 'EAST', null, 'AVAILABLE', { branch: 'EAST', itemType: 'DVD' })]],
    [
      ['952   $pK4$14$71$d2019-06-01'],
      [copy('K4', null, null, 'MISSING', { notForLoan: true, acquiredOn: '2019-06-01' })],
    ],
    [
      ['945   $lstack$iS1$p¤1,200.00$s-', '945   $lannex'],
      [copy('S1', 'stack', '1200'), copy(null, 'annex')],
    ],
    [['852   $bMAIN$cJUV$pE1$y4.99'], [copy('E1', 'JUV', '4.99', 'AVAILABLE', { branch: 'MAIN' })]],
    [['949   $lAUDIO', '852   $bMAIN$pE1'], [copy('E1', 'MAIN', null, 'AVAILABLE', { branch: 'MAIN' })]],
    [['949   $a*recs=b;', '952   $aA note of the cataloguer'], null],
  ])('%j give their copies', async (lines, copies) => {
    expect((await book(...lines)).copies).toEqual(copies);
  });

  it.each([
    ['25.000', null, ['"25.000" is not a clear price']],
    ['Rp 25.000', '25000', []],
    ['25.00', '25', []],
    ['1.125', '1.125', []],
    ['1,250', '1250', []],
  ])('with the price %s have %j', async (text, price, warnings) => {
    const { value, problems } = await record(`952   $pA1$v${text}`);
    expect([value.copies[0].price, problems.map(({ message }) => message)]).toEqual([price, warnings]);
  });

  it('lose only the value that is malformed', async () => {
    const { value, problems } = await record('020   $a12345', '260   $c9876', '952   $pa1$vfree', '952   $pA1');
    expect(value).toMatchObject({ isbn: null, publishedYear: null, copies: [copy('a1', null)] });
    expect(problems).toEqual([
      { severity: 'warning', field: 'isbn', message: '"12345" is not an ISBN' },
      { severity: 'warning', field: 'publishedYear', message: '"9876" is not a year' },
      { severity: 'warning', field: 'price', message: '"free" is not a price' },
      { severity: 'warning', field: 'barcode', message: 'Barcode "A1" is repeated in the record, and is taken once' },
    ]);
  });

  it.each([
    [['245 00$a /$cAnn Low'], 'nam', 'title', 'Title is empty'],
    [['100 1 $aLow, Ann'], 'nz ', 'title', 'Title is empty: this is a holdings or authority record'],
    [['245 00$aTides'], 'dam', null, 'The record is marked as deleted'],
  ])('%j in a record of type %s is rejected', async (lines, type, field, message) => {
    expect((await read(iso(lines, { type }))).records).toEqual([
      { record: 1, line: null, value: null, problems: [{ severity: 'error', field, message }] },
    ]);
  });
});

it('a field whose tag is a word of JavaScript stays as it is when the contributors are edited', async () => {
  const odd = { tag: 'constructor', indicators: '  ', subfields: [{ code: 'a', text: 'Odd' }] };
  const marc = { leader: '', controlFields: [], dataFields: [odd] };
  layOver(marc, { ...(await book()), isbn: null, contributors: [{ name: 'Ann Lee', role: null }] });
  expect(marc.dataFields).toContainEqual(odd);
  expect(marc.dataFields).toContainEqual(expect.objectContaining({ tag: '700' }));
});
