import type { BookDetails } from '../../../domain/book.js';
import { BOOK_FIELDS, type CopyFields } from '../../../domain/input/book-fields.js';
import type { BookRecord, CopyRecord } from '../../../formats/records.js';
import { quote } from '../../../formats/table/quote.js';
import type { Outcome } from '../report.js';
import { caselessKey, checkedExportId, optionalValue, requiredValue } from '../values.js';

export type CheckedCopy = Omit<CopyRecord, 'price'> & { price: number | null };

export interface CheckedBook {
  exportId: string | null;
  details: BookDetails;
  /** Null when the record says nothing about copies. */
  copies: CheckedCopy[] | null;
  defaultCopy: CheckedCopy;
}

/** Applies the rules that the API applies. Null when the record is rejected. */
export function checkBook(record: BookRecord, fields: CopyFields, outcome: Outcome): CheckedBook | null {
  const title = requiredValue(outcome, 'title', BOOK_FIELDS.title, record.title);
  if (title === null) return null;
  const text = (name: Exclude<keyof BookDetails, 'isbn' | 'publishedYear'>): string | null =>
    optionalValue(outcome, name, BOOK_FIELDS[name], record[name]);
  const details = {
    title,
    author: text('author'),
    otherNames: text('otherNames'),
    isbn: record.isbn?.value ?? null,
    publisher: text('publisher'),
    publishedYear: optionalValue(outcome, 'publishedYear', BOOK_FIELDS.publishedYear, record.publishedYear),
    category: text('category'),
    language: text('language'),
    callNumber: text('callNumber'),
    description: text('description'),
  };
  const checkCopy = ({ barcode, location, price, status }: CopyRecord): CheckedCopy => ({
    barcode: optionalValue(outcome, 'barcode', fields.barcode, barcode),
    location: optionalValue(outcome, 'location', fields.location, location),
    price: optionalValue(outcome, 'price', fields.price, price),
    status,
  });
  return {
    exportId: checkedExportId(outcome, record.exportId),
    details,
    copies: record.copies && withoutRepeats(record.copies.map(checkCopy), outcome),
    defaultCopy: checkCopy({ ...record.copyDefaults, barcode: null, status: 'AVAILABLE' }),
  };
}

function withoutRepeats(copies: CheckedCopy[], outcome: Outcome): CheckedCopy[] {
  const seen = new Set<string>();
  return copies.filter(({ barcode }) => {
    if (barcode === null) return true;
    if (!seen.has(caselessKey(barcode))) return seen.add(caselessKey(barcode));
    outcome.warn('barcode', `Barcode ${quote(barcode)} is repeated in the record, and is taken once`);
    return false;
  });
}
