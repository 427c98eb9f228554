import type { BookRecord, CopyRecord } from '../records.js';
import type { ExportColumn } from '../table/export-column.js';

/** A table has a row for each copy, and one for a book that has none. */
export interface BookEntry {
  book: BookRecord;
  copy: CopyRecord | null;
}

export function bookEntries(book: BookRecord): BookEntry[] {
  return book.copies?.length ? book.copies.map((copy) => ({ book, copy })) : [{ book, copy: null }];
}

export const BOOK_COLUMNS: ExportColumn<BookEntry>[] = [
  { header: 'Title', type: 'text', value: ({ book }) => book.title },
  { header: 'Author', type: 'text', value: ({ book }) => book.author },
  { header: 'Other names', type: 'text', value: ({ book }) => book.otherNames },
  { header: 'ISBN', type: 'text', value: ({ book }) => book.isbn?.value ?? null },
  { header: 'Publisher', type: 'text', value: ({ book }) => book.publisher },
  { header: 'Year', type: 'number', value: ({ book }) => book.publishedYear },
  { header: 'Category', type: 'text', value: ({ book }) => book.category },
  { header: 'Language', type: 'text', value: ({ book }) => book.language },
  { header: 'Call number', type: 'text', value: ({ book }) => book.callNumber },
  { header: 'Description', type: 'text', value: ({ book }) => book.description },
  { header: 'Copies', type: 'number', value: ({ book, copy }) => (copy ? 1 : (book.copies?.length ?? null)) },
  { header: 'Barcode', type: 'text', value: ({ copy }) => copy?.barcode ?? null },
  { header: 'Location', type: 'text', value: ({ book, copy }) => (copy ?? book.copyDefaults).location },
  { header: 'Price', type: 'number', value: ({ book, copy }) => (copy ?? book.copyDefaults).price },
  { header: 'Status', type: 'text', value: ({ copy }) => copy?.status ?? null },
  { header: 'Carrel ID', type: 'text', value: ({ book }) => book.exportId },
];
