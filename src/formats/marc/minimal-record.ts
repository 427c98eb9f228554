// The record of a book that came with none. Its texts are written and read as they are, with no cataloguer's
// punctuation.
import { parseIsbn } from '../../domain/isbn.js';
import { articleLength } from '../../domain/search/titles.js';
import type { BookRecord, CopyRecord } from '../records.js';
import { conditionOf } from '../values/copy-status.js';
import { parsePrice } from '../values/price.js';
import { parseYear } from '../values/year.js';
import { expandCharacterReferences } from './character-references.js';
import { dayIn, kohaStates } from './copies.js';
import { controlText, type DataField, fieldsOf, type MarcRecord, textsOf } from './marc-record.js';
import { coverField, field, LANGUAGE_CODE, ORIGIN, personField, yearText } from './new-fields.js';

/** A new record of a book, in Unicode, at minimal level, with ISBD punctuation omitted. */
const LEADER = '00000nam a22000007c 4500';
const NOTHING_CODED = `xx ${'|'.repeat(17)}`;

/** A system that saves a record stamps it with 005, and from then on it may have been edited by any rules. */
export function isMinimalRecord(marc: MarcRecord): boolean {
  const isOurs = controlText(marc, '003') === ORIGIN && controlText(marc, '008')?.slice(15, 35) === NOTHING_CODED;
  return isOurs && controlText(marc, '005') === undefined;
}

export function minimalRecord(book: BookRecord): MarcRecord {
  const { isbn, author, publishedYear: year } = book;
  const languageCode = LANGUAGE_CODE.test(book.language ?? '') ? book.language : null;
  const dataFields = [
    field('020', '  ', { [isbn?.valid ? 'a' : 'z']: isbn?.value ?? null }),
    ...book.otherIsbns.map((other) => field('020', '  ', { a: other })),
    field('041', '  ', { a: languageCode }),
    field('099', '  ', { a: book.callNumber }),
    personField('100', author),
    field('245', `${author === null ? 0 : 1}${articleLength(book.title, book.language)}`, { a: book.title }),
    field('246', '31', { a: book.otherNames }),
    field('250', '  ', { a: book.edition }),
    field('264', ' 1', { b: book.publisher, c: yearText(year) }),
    field('300', '  ', { a: book.extent }),
    field('490', '0 ', { a: book.series }),
    field('520', '  ', { a: book.description }),
    field('546', '  ', { a: languageCode === null ? book.language : null }),
    field('650', ' 4', { a: book.category }),
    ...book.subjects.map((subject) => field('653', '  ', { a: subject })),
    ...book.contributors.map(({ name, role }) => field('720', '  ', { a: name, e: role })),
    field('856', '40', { u: book.url }),
    coverField(book.coverUrl),
  ];
  return {
    leader: LEADER,
    controlFields: [{ tag: '008', text: codedData(year, languageCode) }],
    dataFields: dataFields.filter(({ subfields }) => subfields.length > 0),
  };
}

/** Its title is empty if the record has none. */
export function minimalBook(marc: MarcRecord): BookRecord {
  const read = (tag: string, codes = 'a'): string | null => firstText(fieldsOf(marc, tag), codes);
  const readAll = (tag: string): string[] => fieldsOf(marc, tag).flatMap((one) => firstText([one], 'a') ?? []);
  const link = (indicators: string): string | null =>
    firstText(
      fieldsOf(marc, '856').filter((one) => one.indicators === indicators),
      'u',
    );
  const [isbn = '', ...otherIsbns] = fieldsOf(marc, '020').flatMap((one) => firstText([one], 'az') ?? []);
  return {
    exportId: null,
    title: read('245') ?? '',
    author: read('100'),
    otherNames: read('246'),
    isbn: parseIsbn(isbn),
    publisher: read('264', 'b'),
    publishedYear: parseYear(read('264', 'c') ?? ''),
    category: read('650'),
    language: read('041') ?? read('546'),
    callNumber: read('099'),
    description: read('520'),
    contributors: fieldsOf(marc, '720').map((one) => ({
      name: firstText([one], 'a') ?? '',
      role: firstText([one], 'e'),
    })),
    subjects: readAll('653'),
    otherIsbns,
    edition: read('250'),
    series: read('490'),
    extent: read('300'),
    coverUrl: link('42'),
    url: link('40'),
    marc: null,
    standsFor: 'title',
    copies: ownCopiesOf(marc),
    copyDefaults: { location: null, price: null },
  };
}

/** The copies in any record of our export. */
export function ownCopiesOf(marc: MarcRecord): CopyRecord[] {
  return fieldsOf(marc, '952').map((copy) => ({
    barcode: firstText([copy], 'p'),
    location: firstText([copy], 'c'),
    price: parsePrice(firstText([copy], 'v') ?? ''),
    // Here the flag for not for loan stands for the status, since the item type is given too.
    ...conditionOf(kohaStates(copy).map((state) => (state === 'NOT_FOR_LOAN' ? 'UNAVAILABLE' : state))),
    branch: firstText([copy], 'a') ?? undefined,
    itemType: firstText([copy], 'y') ?? undefined,
    callNumber: firstText([copy], 'o') ?? undefined,
    acquiredOn: dayIn(firstText([copy], 'd'), () => {}),
  }));
}

/** 008, with blanks for the day of entry and the fill character for all that we do not know. */
function codedData(year: number | null, language: string | null): string {
  const dates = year === null ? 'nuuuuuuuu' : year < 0 ? 'b' : `s${String(year).padStart(4, '0')}`;
  return `      ${dates.padEnd(9)}${NOTHING_CODED}${language ?? '|||'} d`;
}

function firstText(fields: DataField[], codes: string): string | null {
  const [text = ''] = textsOf(fields, codes);
  return expandCharacterReferences(text).trim().normalize('NFC') || null;
}
