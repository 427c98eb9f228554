import { Copies } from '../../../db/repositories/copies.js';
import { BookCandidates, type Description } from '../../../db/transfer/book-candidates.js';
import { ownIdIn } from '../../../domain/export-id.js';
import type { Work } from '../../transact.js';
import type { CheckedBook } from './check-book.js';
import { KnownBooks } from './known-books.js';

/** Reads every stored book that one of the records could be, or could be mistaken for. */
export async function loadKnownBooks({ tx, policy }: Work, records: readonly CheckedBook[]): Promise<KnownBooks> {
  const copies = records.flatMap(({ copies }) => copies ?? []);
  const barcodes = copies.flatMap(({ barcode }) => barcode ?? []);
  const printedIsbns = copies.flatMap(({ printedIsbn }) => printedIsbn ?? []);
  const isbns = records.flatMap(({ details }) => details.isbn ?? []);
  const origins = records.flatMap(({ exportId }) => exportId ?? []);
  const descriptions = records.flatMap(({ details, readEarlierAs }): Description[] =>
    readEarlierAs && details.isbn === null ? [details, { ...details, ...readEarlierAs }] : [details],
  );

  const titles = records.map(({ details }) => details.title);
  const [merged, scanned, sameAuthors, ...found] = await Promise.all([
    BookCandidates.merged(tx, { titles, isbns }),
    Copies.withBarcodes(tx, [...barcodes, ...printedIsbns]),
    BookCandidates.bySameAuthors(
      tx,
      descriptions.filter(({ isbn }) => isbn === null),
    ),
    BookCandidates.identified(tx, { origins, isbns }),
    BookCandidates.described(tx, descriptions),
    BookCandidates.edited(tx, { titles, isbns, barcodes }),
  ]);
  const ownIds = origins.flatMap((exportId) => ownIdIn(exportId, policy) ?? []);
  const bookIds = [
    ...new Set([
      ...ownIds,
      ...merged.map(({ keptId }) => keptId),
      ...scanned.map(({ bookId }) => bookId),
      ...sameAuthors,
      ...found.flat(),
    ]),
  ];
  const [books, stock, events] = await Promise.all([
    BookCandidates.read(tx, bookIds, { withMarc: records.some(({ marc }) => marc !== null) }),
    Copies.allOfBooks(tx, bookIds),
    BookCandidates.deskEvents(tx, bookIds),
  ]);

  const known = new KnownBooks(policy, records, merged);
  for (const event of events) known.noteEvent(event);
  for (const book of books) known.add(book);
  for (const copy of stock) {
    // The book may have been deleted between the statements.
    const book = known.withId(copy.bookId);
    if (book) known.addCopy({ ...copy, book });
  }
  return known;
}
