import type { BookRecord } from '../records.js';
import { cataloguedBook } from './catalogued-book.js';
import { readByRelease1 } from './earlier-reading.js';
import { withExactValues } from './exact-values.js';
import { packRecord } from './kept-record.js';
import { controlText, type MarcRecord, type Warn } from './marc-record.js';
import { isMinimalRecord, minimalBook, ownCopiesOf } from './minimal-record.js';
import { ORIGIN } from './new-fields.js';
import { asMarc21, isUnimarc } from './unimarc.js';

/** The book in a record of any kind. Its title is empty if the record has none. */
export function bookIn(marc: MarcRecord, warn: Warn): BookRecord {
  if (isUnimarc(marc)) return cataloguedBook(asMarc21(marc), warn);
  const book = isMinimalRecord(marc) ? minimalBook(marc) : { ...cataloguedBook(marc, warn), marc: packRecord(marc) };
  const exportId = controlText(marc, '001')?.match(/^carrel:[!-~]+$/)?.[0] ?? null;
  if (controlText(marc, '003') !== ORIGIN) return { ...book, readEarlierAs: readByRelease1(marc) };
  const ownCopies = ownCopiesOf(marc);
  const copies = ownCopies.length > 0 ? ownCopies : (book.copies ?? []);
  return withExactValues({ ...book, exportId, copies }, marc);
}
