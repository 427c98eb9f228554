// A book as our own export has it. Its texts are written and read as they are, with no cataloguer's punctuation.
import { parseIsbn } from '../../domain/isbn.js';
import type { BookRecord, CopyRecord } from '../records.js';
import { parsePrice } from '../values/price.js';
import { parseYear } from '../values/year.js';
import { expandCharacterReferences, withCharacterReferences } from './character-references.js';
import { kohaStatus } from './copies.js';
import { type DataField, fieldsOf, type MarcRecord, textsOf } from './marc-record.js';

const ORIGIN = 'Carrel';

/** A new record of a book, in Unicode, at minimal level, with ISBD punctuation omitted. */
const LEADER = '00000nam a22000007c 4500';
const LANGUAGE_CODE = /^[a-z]{3}$/;

/** A system that saves a record stamps it with 005, and from then on it may have been edited by any rules. */
export function isOurExport(marc: MarcRecord): boolean {
  return marc.controlFields.get('003') === ORIGIN && !marc.controlFields.has('005');
}

export function exportRecord(book: BookRecord): MarcRecord {
  const { isbn, author, publishedYear: year } = book;
  const languageCode = LANGUAGE_CODE.test(book.language ?? '') ? book.language : null;
  const controlFields = new Map<string, string>();
  if (book.exportId !== null) controlFields.set('001', book.exportId);
  controlFields.set('003', ORIGIN).set('008', codedData(year, languageCode));
  const dataFields = [
    field('020', '  ', { [isbn?.valid ? 'a' : 'z']: isbn?.value ?? null }),
    field('041', '  ', { a: languageCode }),
    field('099', '  ', { a: book.callNumber }),
    field('100', author?.includes(',') ? '1 ' : '0 ', { a: author }),
    field('245', author === null ? '00' : '10', { a: book.title }),
    field('246', '31', { a: book.otherNames }),
    field('264', ' 1', { b: book.publisher, c: year === null ? null : year < 0 ? `${-year} B.C.` : String(year) }),
    field('520', '  ', { a: book.description }),
    field('546', '  ', { a: languageCode === null ? book.language : null }),
    field('650', ' 4', { a: book.category }),
    ...(book.copies ?? []).map((copy) => copyField(copy, book.callNumber)),
  ];
  return { leader: LEADER, controlFields, dataFields: dataFields.filter(({ subfields }) => subfields.length > 0) };
}

/** Its title is empty if the record has none. */
export function exportedBook(marc: MarcRecord): BookRecord {
  const read = (tag: string, codes = 'a'): string | null => firstText(fieldsOf(marc, tag), codes);
  return {
    exportId: marc.controlFields.get('001')?.match(/^carrel:[!-~]+$/)?.[0] ?? null,
    title: read('245') ?? '',
    author: read('100'),
    otherNames: read('246'),
    isbn: parseIsbn(read('020', 'az') ?? ''),
    publisher: read('264', 'b'),
    publishedYear: parseYear(read('264', 'c') ?? ''),
    category: read('650'),
    language: read('041') ?? read('546'),
    callNumber: read('099'),
    description: read('520'),
    copies: fieldsOf(marc, '952').map((copy) => ({
      barcode: firstText([copy], 'p'),
      location: firstText([copy], 'c'),
      price: parsePrice(firstText([copy], 'v') ?? ''),
      status: kohaStatus(copy),
    })),
    copyDefaults: { location: null, price: null },
  };
}

/** 008, with blanks for the day of entry and the fill character for all that we do not know. */
function codedData(year: number | null, language: string | null): string {
  const dates = year === null ? 'nuuuuuuuu' : year < 0 ? 'b' : `s${String(year).padStart(4, '0')}`;
  return `      ${dates.padEnd(9)}xx ${'|'.repeat(17)}${language ?? '|||'} d`;
}

function copyField({ barcode, location, price, status }: CopyRecord, callNumber: string | null): DataField {
  const flag = (when: CopyRecord['status']): string => (status === when ? '1' : '0');
  const flags = { 0: flag('WITHDRAWN'), 1: flag('LOST'), 7: flag('UNAVAILABLE') };
  return field('952', '  ', { ...flags, c: location, o: callNumber, p: barcode, v: price });
}

function field(tag: string, indicators: string, texts: Record<string, string | null>): DataField {
  const subfields = Object.entries(texts).flatMap(([code, text]) =>
    text === null ? [] : { code, text: withCharacterReferences(text) },
  );
  return { tag, indicators, subfields };
}

function firstText(fields: DataField[], codes: string): string | null {
  const [text = ''] = textsOf(fields, codes);
  return expandCharacterReferences(text).trim().normalize('NFC') || null;
}
