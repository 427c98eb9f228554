import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseIsbn } from '../../../src/domain/isbn.js';
import { looksLikeMarc } from '../../../src/formats/marc/sniff-marc.js';
import { writeMarcXml } from '../../../src/formats/marc/write-marcxml.js';
import { ENGLISH, iso, read } from './samples.js';

async function write(...batches) {
  let xml = '';
  for await (const piece of writeMarcXml(batches)) xml += piece;
  return xml;
}

const awkward = fc.constantFrom(
  ...' .,/:;=&<>"$[]\r\n\t\x01\x1b\x1f\x85\u2028\u200f\ufffd\uffffก😀',
  '&#x0041;',
  '&amp;',
  ']]>',
  'eng',
);
/** Any text that Carrel stores. */
const text = fc
  .string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 2 })), minLength: 1 })
  .map((value) => value.replaceAll('\0', '').normalize('NFC').trim())
  .filter((value) => value !== '');

const copy = fc.record({
  barcode: fc.option(text),
  location: fc.option(text),
  price: fc.option(fc.nat().map((thousandths) => String(thousandths / 1000))),
  status: fc.constantFrom('AVAILABLE', 'UNAVAILABLE', 'LOST', 'WITHDRAWN'),
});

const book = fc.record({
  exportId: fc.option(fc.tuple(fc.uuid(), fc.nat()).map(([library, id]) => `carrel:${library}:${id}`)),
  title: text,
  author: fc.option(text),
  otherNames: fc.option(text),
  isbn: fc.option(fc.stringMatching(/^(\d{9}[\dX]|\d{13})$/).map(parseIsbn)),
  publisher: fc.option(text),
  publishedYear: fc.option(fc.integer({ min: -3000, max: 2100 }).filter((year) => year !== 0)),
  category: fc.option(text),
  language: fc.option(fc.oneof(text, fc.constantFrom('tha', 'und', 'en-US'))),
  callNumber: fc.option(text),
  description: fc.option(text),
  copies: fc.array(copy, { maxLength: 4 }),
  copyDefaults: fc.constant({ location: null, price: null }),
});

describe('the MARCXML export', () => {
  it('is read back as exactly the same books', async () => {
    const batches = fc.array(fc.array(book, { maxLength: 4 }), { maxLength: 3 });
    const property = fc.asyncProperty(batches, async (books) => {
      const xml = await write(...books);
      const reading = await read(xml);
      expect(looksLikeMarc(Buffer.from(xml))).toBe(true);
      expect(reading.books).toEqual(books.flat());
      expect(reading.messages).toEqual([]);
    });
    await fc.assert(property, { seed: 21, numRuns: 300 });
  });

  it('uses the standard fields, and Koha’s for copies', async () => {
    const { books } = await read(iso(ENGLISH));
    const xml = await write(books);
    expect(xml).toContain('<leader>00000nam a22000007c 4500</leader>');
    expect(xml).toContain('<controlfield tag="008">      s1999    xx |||||||||||||||||eng d</controlfield>');
    const subfields = [...xml.matchAll(/<datafield.*/g)].map(([line]) =>
      line
        .replace(/<datafield tag="(...)" ind1="(.)" ind2="(.)">/, '$1 $2$3')
        .replace(/<subfield code="(.)">/g, '$$$1')
        .replace(/<.*?>/g, ''),
    );
    expect(subfields).toEqual([
      '020   $a9780306406157',
      '041   $aeng',
      '099   $a823.914 MAR',
      '100 1 $aMarlowe, Zoë',
      '245 10$aThe lighthouse ledger : a novel',
      '264  1$bTern Press$c1999',
      '520   $aA keeper counts the ships.',
      '650  4$aLighthouses',
      '952   $00$10$70$cFIC$o823.914 MAR$pB001$v12.5',
    ]);
  });

  it('is read like any other record once another system has saved it', async () => {
    const { books } = await read(iso(ENGLISH));
    const xml = await write([{ ...books[0], exportId: 'carrel:x:1' }]);
    const stamped = xml.replace('</leader>', '</leader><controlfield tag="005">20250101120000.0</controlfield>');
    expect((await read(stamped)).books).toEqual(books);
  });
});
