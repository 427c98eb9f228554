import type { Isbn } from '../../domain/isbn.js';
import type { BookRecord } from '../records.js';
import { quote } from '../table/quote.js';
import { withAsciiDigits } from '../values/digits.js';
import { findIsbn } from '../values/isbn-cell.js';
import { parseYear } from '../values/year.js';
import { copiesOf, shelfMarkOf } from './copies.js';
import { tidy, withoutClosingPunctuation } from './isbd.js';
import { type DataField, fieldsOf, type MarcRecord, textsOf, type Warn } from './marc-record.js';
import { authorOf, otherNamesOf, titleOf } from './names.js';

/** The library's own numbers, then Dewey, Library of Congress and UDC. */
const CALL_NUMBER_TAGS = ['099', '090', '092', '082', '050', '080'];
const NO_PUBLISHER = /^(?:s\. ?n\.?|publisher not identified|ม\.ป\.พ\.?|б\. ?и\.?)$/i;
const NO_LANGUAGE = ['und', 'zxx'];

/** A date in another calendar, or a misprinted one, is followed by the right year in brackets. */
const CORRECTED_YEAR = /(?:\[|i\. ?e\. ?)(\d{4})/;

/** The book in a record that a cataloguer made. Its title is empty if the record has none. */
export function cataloguedBook(marc: MarcRecord, warn: Warn): BookRecord {
  const imprints = imprintsOf(marc);
  return {
    exportId: null,
    title: titleOf(marc) ?? '',
    author: authorOf(marc),
    otherNames: otherNamesOf(marc),
    isbn: isbnOf(marc, warn),
    publisher: publisherIn(imprints),
    publishedYear: yearOf(marc, imprints, warn),
    category: withoutClosingPunctuation(textsOf(fieldsOf(marc, '650'), 'a')[0] ?? ''),
    language: languageOf(marc),
    callNumber: shelfMarkOf(marc) ?? callNumberOf(marc),
    description: tidy(textsOf(fieldsOf(marc, '520'), 'ab').join(' ')) || null,
    copies: copiesOf(marc, warn),
    copyDefaults: { location: null, price: null },
  };
}

/** $z is not read: it holds cancelled numbers, and those of other editions. */
function isbnOf(marc: MarcRecord, warn: Warn): Isbn | null {
  const texts = textsOf(fieldsOf(marc, '020'), 'a').map(tidy);
  const isbns = texts.flatMap((text) => findIsbn(text, false) ?? []);
  if (texts[0] !== undefined && isbns.length === 0) warn('isbn', `${quote(texts[0])} is not an ISBN`);
  return isbns.find((isbn) => isbn.valid) ?? isbns[0] ?? null;
}

/** Publication first. 264 also has production, distribution, manufacture and copyright. */
function imprintsOf(marc: MarcRecord): DataField[] {
  const isPublication = (field: DataField): boolean => field.tag === '260' || field.indicators[1] === '1';
  return fieldsOf(marc, '260', '264').sort((one, other) => Number(isPublication(other)) - Number(isPublication(one)));
}

function publisherIn(imprints: DataField[]): string | null {
  const name = withoutClosingPunctuation((textsOf(imprints, 'b')[0] ?? '').replace(/[[\]]/g, ''));
  return name === null || NO_PUBLISHER.test(name) ? null : name;
}

function yearOf(marc: MarcRecord, imprints: DataField[], warn: Warn): number | null {
  const dates = textsOf(imprints, 'c').map((date) => withAsciiDigits(tidy(date)));
  const coded = marc.controlFields.get('008')?.slice(7, 11) ?? '';
  const candidates = [...dates.flatMap((date) => [CORRECTED_YEAR.exec(date)?.[1] ?? '', date]), coded];
  for (const candidate of candidates) {
    // Fewer digits are a decade or a century, as in `198` or `[19--]`.
    const year = /\d{4}|B\.? ?C|\p{Script=Han}/u.test(candidate) ? parseYear(candidate) : null;
    if (year !== null) return year;
  }
  const unread = dates.find((date) => /\d{4}/.test(date));
  if (unread !== undefined) warn('publishedYear', `${quote(unread)} is not a year`);
  return null;
}

function languageOf(marc: MarcRecord): string | null {
  const codes = [marc.controlFields.get('008')?.slice(35, 38) ?? '', ...textsOf(fieldsOf(marc, '041'), 'a')];
  const languages = codes.map((code) => code.trim().slice(0, 3).toLowerCase());
  return languages.find((code) => /^[a-z]{3}$/.test(code) && !NO_LANGUAGE.includes(code)) ?? null;
}

function callNumberOf(marc: MarcRecord): string | null {
  for (const field of CALL_NUMBER_TAGS.flatMap((tag) => fieldsOf(marc, tag))) {
    // In 099 each $a is a line of the label. Elsewhere a second one is an alternative.
    const lines = textsOf([field], 'a').slice(0, field.tag === '099' ? undefined : 1);
    const number = tidy([...lines, ...textsOf([field], 'b')].join(' '));
    // In a Dewey number a slash only marks where it may be shortened.
    if (number !== '') return field.tag === '082' ? number.replaceAll('/', '') : number;
  }
  return null;
}
