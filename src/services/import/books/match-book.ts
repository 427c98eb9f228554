import type { CountedBook } from '../../../db/transfer/book-import.js';
import { areLikeTitles } from '../../../domain/like-titles.js';
import { quote } from '../../../formats/table/quote.js';
import type { Outcome } from '../report.js';
import type { CheckedBook } from './check-book.js';
import type { KnownBooks } from './known-books.js';

export interface BookMatch {
  /** Undefined for a new book. */
  book: CountedBook | undefined;
  /** The record's, unless it is another book's. */
  isbn: string | null;
  /** Whether the record's details may go into the book. */
  describesBook: boolean;
}

/** Which book a record is. */
export function matchBook(record: CheckedBook, known: KnownBooks, outcome: Outcome): BookMatch {
  const { details } = record;
  let { isbn } = details;
  const identified = known.withExportId(record.exportId);
  const owner = known.withIsbn(isbn);
  if (owner && (identified ? owner === identified : areLikeTitles(owner, details))) {
    return { book: owner, isbn, describesBook: true };
  }
  if (owner)
    isbn = outcome.warn('isbn', `ISBN ${isbn} belongs to ${quote(owner.title)}, so the record goes without it`);
  if (identified) return { book: identified, isbn, describesBook: true };

  const copies = record.copies?.flatMap(({ barcode }) => known.copyWith(barcode) ?? []) ?? [];
  const copy = copies.find(({ book }) => areLikeTitles(book, details));
  if (copy) return { book: copy.book, isbn, describesBook: true };
  if (copies[0]) {
    const { barcode, book } = copies[0];
    outcome.warn(
      'barcode',
      `Barcode ${quote(barcode)} belongs to ${quote(book.title)}, so the record makes no book and changes none`,
    );
    return { book, isbn, describesBook: false };
  }
  return { book: isbn === null ? known.describedAs(record) : undefined, isbn, describesBook: true };
}
