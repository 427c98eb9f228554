import { describe, expect, test } from 'vitest';
import { books, members } from './table-files.js';

const first = async (content) => (await books(content)).values[0];

describe('the details of a book', () => {
  test('are read under their usual headers', async () => {
    const header = 'Title,Author,Translator,Original title,Subject 1,Subject 2,Series,Edition,Pages,Image URL';
    expect(
      await first(`${header}\nEbb,Ann Low,Tom Pike,Jusant,Tides; Mud,Sea,Coast,2.0,212,http://example.org/c\n`),
    ).toMatchObject({
      contributors: [
        { name: 'Ann Low', role: 'author' },
        { name: 'Tom Pike', role: 'translator' },
      ],
      otherNames: 'Jusant',
      subjects: ['Tides', 'Mud', 'Sea'],
      series: 'Coast',
      edition: '2',
      extent: '212 pages',
      coverUrl: 'http://example.org/c',
    });
  });

  test.each([
    ['Low, Ann', ['Low, Ann']],
    ['Ann Low, Tom Pike, Jr.', ['Ann Low', 'Tom Pike, Jr.']],
    ['Ann Low, Sappho, Tom Pike', ['Ann Low', 'Sappho', 'Tom Pike']],
    ['Homer/Ann Low', ['Homer', 'Ann Low']],
    ['AC/DC', ['AC/DC']],
    ['Low & Sons', ['Low & Sons']],
  ])('the authors %j are %j', async (cell, names) => {
    expect((await first(`Title,Authors\nEbb,"${cell}"\n`)).contributors.map(({ name }) => name)).toEqual(names);
  });

  test.each([
    ['1', '1 page'],
    ['"1,200"', '1200 pages'],
    ['๒๑๒.0', '212 pages'],
    ['0', null],
    ['212 p.', '212 p.'],
    ['2 v.', '2 v.'],
    ['3 เล่ม', '3 เล่ม'],
    ['1 DVD', '1 DVD'],
  ])('the extent %s is %j', async (cell, extent) => {
    expect(await first(`Title,Extent\nEbb,${cell}\n`)).toMatchObject({ extent });
  });

  test('subjects are divided at semicolons in any cell, where others have commas', async () => {
    const { values } = await books(`Title,Subjects\n${'Ebb,"Tides, Mud"\n'.repeat(1000)}Flow,"Sea; Low, Ann"\n`);
    expect(values.slice(-2)).toMatchObject([{ subjects: ['Tides', 'Mud'] }, { subjects: ['Sea', 'Low, Ann'] }]);
    expect(await first('Title,Subjects,Keywords\nEbb,"Tides, Mud",Sea; Sand\n')).toMatchObject({
      subjects: ['Tides', 'Mud', 'Sea', 'Sand'],
    });
  });

  test('another ISBN that is none is left out with a warning', async () => {
    expect(await books('Title,Other ISBNs\nEbb,"9780131103627 (pbk., large); 9.78031E+12; ;12345"\n')).toMatchObject({
      values: [{ otherIsbns: ['9780131103627'] }],
      problems: [
        `2 warning: "9.78031E+12" has lost digits to a spreadsheet's scientific notation`,
        '2 warning: "12345" is not an ISBN',
      ],
    });
  });

  test('come from a KBART list, whose titles are online', async () => {
    const header =
      'publication_title print_identifier online_identifier title_url first_author publisher_name date_monograph_published_print monograph_edition';
    const row = 'Ebb 0306406152 9780131103627 https://example.org/book/1 Low Tern 2001-05-01 2';
    expect(await first(`${header}\n${row}\n`.replaceAll(' ', '\t'))).toMatchObject({
      title: 'Ebb',
      isbn: { value: '9780306406157' },
      otherIsbns: ['9780131103627'],
      url: 'https://example.org/book/1',
      author: 'Low',
      publisher: 'Tern',
      publishedYear: 2001,
      edition: '2',
      standsFor: 'online title',
    });
  });

  test('no header is found inside a value', async () => {
    const { values } = await books('title\turl\nEbb\thttp://example.org/book/7\nMud\thttp://example.org/book/8\n');
    expect(values.map(({ title }) => title)).toEqual(['Ebb', 'Mud']);
  });
});

describe('copies', () => {
  test('may each have a numbered row', async () => {
    expect(await books('ลำดับ,ชื่อหนังสือ\n1,ฝน\n2,ฝน\n')).toMatchObject({
      values: Array(2).fill({ title: 'ฝน', standsFor: 'copy', copies: null }),
      problems: [],
    });
  });

  test('all bear the publisher’s barcode', async () => {
    expect((await first('title,barcode,copies\nEbb,9780131103627,3\n')).copies).toHaveLength(3);
  });

  test.each([
    ['itemlost,damaged,notforloan', '0,1,0', 'UNAVAILABLE'],
    ['itemlost,damaged,notforloan', '0,0,-1', 'UNAVAILABLE'],
    ['itemlost,damaged,notforloan', '0,0,0', 'AVAILABLE'],
    ['status', 'Missing', 'MISSING'],
    ['itemlost,notforloan', '4,0', 'MISSING'],
    ['not for loan,status', 'yes,Lost', 'LOST'],
    ['not for loan,status', 'yes,Available', 'AVAILABLE'],
  ])('with %s as %s are %s', async (header, cells, status) => {
    expect((await first(`title,barcode,${header}\nEbb,B1,${cells}\n`)).copies).toMatchObject([{ status }]);
  });

  test('have Taiwanese accession and class numbers', async () => {
    expect(await first('登錄號,書名,分類號\nA0007,潮汐,351.9\n')).toMatchObject({
      callNumber: '351.9',
      copies: [{ barcode: 'A0007' }],
    });
  });
});

describe('members', () => {
  test('are read from Evergreen’s columns', async () => {
    const { values } = await members('barcode,first_given_name,family_name,barred\nE7,Ann,Low,t\nE8,Tom,Pike,f\n');
    expect(values).toMatchObject([{ name: 'Ann Low', status: 'SUSPENDED' }, { name: 'Tom Pike' }]);
    expect(values[1].status).not.toBe('SUSPENDED');
  });

  test('may have joined in a year of the 1970s that is written in full', async () => {
    expect(await members('name,joined\nAnn,1972-03-04\nTom,25/03/1972\n')).toMatchObject({
      values: [{ joinDate: '1972-03-04' }, { joinDate: '1972-03-25' }],
      problems: [],
    });
  });
});

describe('an ignored column', () => {
  test.each([
    [books, 'title,sticker\nEbb,LB00017\nMud,LB00018\n', 'barcode', 'sticker'],
    [members, 'card,surname,called\n1,Low,Ann\n2,Pike,Tom\n', 'firstName', 'called'],
  ])('draws a warning with the --map that takes it, case %#', async (read, content, field, column) => {
    expect((await read(content)).problems).toEqual([expect.stringContaining(`add --map ${field}=${column}`)]);
    expect(await read(content, { map: { [field]: column } })).toMatchObject({ ignoredColumns: [], problems: [] });
  });

  test.each([
    [books, 'title,record_id,votes\nEbb,100000017,12\nMud,100000018,13\n'],
    [members, 'name,parent name\nAnn Low,Bo Low\nTom Pike,Al Pike\n'],
  ])('draws none where it holds something else, case %#', async (read, content) => {
    expect((await read(content)).problems).toEqual([]);
  });
});
