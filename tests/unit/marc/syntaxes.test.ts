import { describe, expect, it } from 'vitest';
import { Failure } from '../../../src/domain/failure.js';
import { parseMarcJson } from '../../../src/formats/marc/parse-marc-json.js';
import { parseMarcXml } from '../../../src/formats/marc/parse-marcxml.js';
import { parseMrk } from '../../../src/formats/marc/parse-mrk.js';
import { booksInSruResponse } from '../../../src/formats/marc/sru-response.js';
import { collection, iso, json, mrk, read, titled, xmlRecord } from './samples.js';

const TITLES = ['One', 'Two', 'Three', 'Four'];
const linesOf = (title) => ['001 7', ...titled(title), '500   $aA note', '520   $aA tale'];
/** Four records, of which those at the given places are damaged. */
const four = (write, [sound, broken], places = [1]) =>
  TITLES.map((title, at) => write(linesOf(title)).replace(sound, places.includes(at) ? broken : '$&'));

const XML_FAULTS = [
  ['A note', '<b>A note'],
  ['A note', 'A </b>note'],
  ['A note', 'A < note'],
  ['A note', '<!-- A note'],
  ['A note', '<![CDATA[A note'],
  ['A note', '<b>'.repeat(70)],
  ['tag="500"', 'tag="500'],
  ['<datafield tag="500"', '</b><datafield tag="500"'],
  ['</datafield>', ''],
  ['A note', '<record/>'],
  ['</record>', ''],
  ['</record>', '</recrd>'],
  ['<record>', ''],
  ['<record>', '<record id="1>'],
];

describe('a damaged record is rejected alone', () => {
  it.each(XML_FAULTS)('in XML with %j as %j', async (...fault) => {
    for (const places of [[0], [1], [3], [0, 2]]) {
      const { titles, records } = await read(collection(...four(xmlRecord, fault, places)));
      expect(titles).toEqual(TITLES.map((title, at) => (places.includes(at) ? null : title)));
      expect(records.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
    }
  });

  it('in an OAI answer', async () => {
    const wrapped = four(xmlRecord, XML_FAULTS[1]).map(
      (one) => `<record><header/><metadata>${one}</metadata></record>`,
    );
    expect((await read(`<OAI-PMH><ListRecords>${wrapped.join('')}</ListRecords></OAI-PMH>`)).titles).toEqual([
      'One',
      null,
      'Three',
      'Four',
    ]);
  });

  it.each([
    ['A note"', 'A note'],
    ['A note"', 'A note"}}}'],
    ['A note"', 'A note",,'],
    [/\}$/, ''],
    [/^\{/, ''],
    ['"fields"', '"felds"'],
  ])('in JSON with %s as %j', async (...fault) => {
    const indented = four((lines) => json(lines, 2), fault);
    for (const content of [
      four(json, fault).join('\n'),
      `[${four(json, fault).join()}]`,
      `[${indented.join(',\n')}]`,
    ]) {
      expect((await read(content)).titles).toEqual(['One', null, 'Three', 'Four']);
    }
  });

  it('in the mnemonic form', async () => {
    const { titles, records } = await read(four(mrk, ['=500', '=5']).join(''));
    expect(titles).toEqual(['One', null, 'Three', 'Four']);
    expect(records[1].line).toBe(7);
  });

  it('in ISO 2709', async () => {
    const records = four((lines) => iso(lines).toString(), ['A note\x1e', 'A note']);
    expect((await read(records.join(''))).titles).toEqual(['One', null, 'Three', 'Four']);
  });
});

it.each([
  ['XML', parseMarcXml, collection(...four(xmlRecord, ['A note', '<!--']))],
  ['JSON', parseMarcJson, `[${four(json, ['A note"', '']).join()}]`],
  ['the mnemonic form', parseMrk, four(mrk, ['=500', '=5']).join('').replaceAll('\n', '\r\n')],
])('%s is read alike wherever a chunk ends', async (_name, parse, text) => {
  const entriesIn = async (pieces) => {
    const entries = [];
    for await (const some of parse(pieces)) entries.push(...some);
    return entries;
  };
  const inOnePiece = await entriesIn([text]);
  expect(inOnePiece).toHaveLength(4);
  expect(await entriesIn([...text])).toEqual(inOnePiece);
});

describe('the mnemonic form', () => {
  it('has its mnemonics expanded, and its wrapped lines joined', async () => {
    expect(await read(mrk(titled('Caf{acute}e {eacute}t{eacute}\nfor {dollar}5 {moon}')))).toMatchObject({
      titles: ['Café été for $5 {moon}'],
      messages: ['The mnemonic {moon} is not known, and is kept as it stands'],
    });
  });

  it.each(['=245', '=500'])('keeps a record whole that has a blank line before %s', async (tag) => {
    const [sound, spaced] = await Promise.all(
      [[], [1]].map((places) => read(four(mrk, [tag, `\n${tag}`], places).join(''))),
    );
    expect(spaced.titles).toEqual(TITLES);
    expect(spaced.records[1]).toEqual(sound.records[1]);
  });

  it('tells records without a leader apart by their titles', async () => {
    expect((await read(four(mrk, [/=LDR.*\n/, ''], [1, 2]).join(''))).titles).toEqual(TITLES);
  });
});

describe('MARC-in-JSON', () => {
  const one = json(titled('A } \\"leader" {'));

  it('may be wrapped in an object', async () => {
    expect((await read(`{"total": 2, "records": [${one}, ${one}]}`)).titles).toEqual(Array(2).fill('A } \\"leader" {'));
  });

  it.each([`[${one},${one.slice(0, -9)}`, `[${one},${one}`])(
    'is refused when it is cut off, case %#',
    async (content) => {
      await expect(read(content)).rejects.toEqual(
        new Failure('The JSON file is cut off at line 1. Export or copy it again.'),
      );
    },
  );
});

describe('an SRU answer', () => {
  const answer = (content) =>
    booksInSruResponse(Buffer.from(`<zs:searchRetrieveResponse>${content}</zs:searchRetrieveResponse>`));
  const one = xmlRecord(titled('Ebb'));

  it.each([one, one.replaceAll('<', '&lt;')])('gives its books, case %#', async (data) => {
    expect(await answer(`<zs:record><zs:recordData>${data}</zs:recordData></zs:record>`)).toMatchObject([
      { title: 'Ebb' },
    ]);
  });

  it('may have none', async () => expect(await answer('<zs:numberOfRecords>0</zs:numberOfRecords>')).toEqual([]));

  it('fails with its diagnostic', async () => {
    await expect(answer('<diagnostic><message>Unsupported index</message></diagnostic>')).rejects.toThrow(
      'Unsupported index',
    );
  });
});
