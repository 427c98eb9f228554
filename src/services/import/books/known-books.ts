import { BookImport, type CountedBook } from '../../../db/transfer/book-import.js';
import type { BookDetails, Copy } from '../../../domain/book.js';
import { ownIdIn } from '../../../domain/export-id.js';
import type { Policy } from '../../../domain/policy.js';
import { fold } from '../../../domain/search/fold.js';
import type { Work } from '../../transact.js';
import { NO_ID } from '../drafts.js';
import { caselessKey } from '../values.js';
import type { CheckedBook } from './check-book.js';

/** It points at its book, which may have no id yet. */
export type KnownCopy = Copy & { book: CountedBook };

/** The books and copies that one step's records could be, with what the step has decided so far. */
export class KnownBooks {
  private readonly byId = new Map<number, CountedBook>();
  private readonly byOrigin = new Map<string | null, CountedBook>();
  private readonly byIsbn = new Map<string | null, CountedBook>();
  private readonly byDescription = new Map<string, Set<CountedBook>>();
  private readonly byBarcode = new Map<string, KnownCopy>();

  private constructor(private readonly policy: Policy) {}

  static async load({ tx, policy }: Work, records: readonly CheckedBook[]): Promise<KnownBooks> {
    const barcodes = records.flatMap(({ copies }) => copies ?? []).flatMap(({ barcode }) => barcode ?? []);
    const copies = await BookImport.findCopies(tx, barcodes);
    const books = await BookImport.findIdentified(tx, {
      ids: [
        ...copies.map(({ bookId }) => bookId),
        ...records.flatMap(({ exportId }) => ownIdIn(exportId, policy) ?? []),
      ],
      origins: records.flatMap(({ exportId }) => exportId ?? []),
      isbns: records.flatMap(({ details }) => details.isbn ?? []),
    });
    const known = new KnownBooks(policy);
    for (const book of books) known.add(book);
    for (const book of await BookImport.findDescribed(tx, known.needingDescription(records))) {
      if (!known.byId.has(book.id)) known.add(book);
    }
    for (const copy of copies) {
      // The book may have been deleted between the two statements.
      const book = known.byId.get(copy.bookId);
      if (book) known.addCopy({ ...copy, book });
    }
    return known;
  }

  /** The records that have no ISBN, or one that may turn out to be another title's. */
  private needingDescription(records: readonly CheckedBook[]): BookDetails[] {
    const titles = new Map([...this.byIsbn].map(([isbn, { title }]) => [isbn, title]));
    const contested = new Set<string | null>([null]);
    for (const {
      details: { isbn, title },
    } of records) {
      if ((titles.get(isbn) ?? title) !== title) contested.add(isbn);
      titles.set(isbn, title);
    }
    return records.map(({ details }) => details).filter(({ isbn }) => contested.has(isbn));
  }

  /** Call again after each change. Stale keys stay in the maps, so a look-up checks that the book still has its key. */
  add(book: CountedBook): void {
    if (book.id !== NO_ID) this.byId.set(book.id, book);
    if (book.origin !== null) this.byOrigin.set(book.origin, book);
    if (book.isbn !== null) this.byIsbn.set(book.isbn, book);
    const description = describe(book);
    this.byDescription.set(description, (this.byDescription.get(description) ?? new Set<CountedBook>()).add(book));
  }

  addCopy(copy: KnownCopy): void {
    this.byBarcode.set(caselessKey(copy.barcode), copy);
  }

  withExportId(exportId: string | null): CountedBook | undefined {
    return this.byId.get(ownIdIn(exportId, this.policy) ?? NO_ID) ?? this.byOrigin.get(exportId);
  }

  withIsbn(isbn: string | null): CountedBook | undefined {
    const book = this.byIsbn.get(isbn);
    return book?.isbn === isbn ? book : undefined;
  }

  copyWith(barcode: string | null): KnownCopy | undefined {
    return barcode === null ? undefined : this.byBarcode.get(caselessKey(barcode));
  }

  /** With the same title, author, publisher and year. One without an ISBN comes first, and then the oldest. */
  describedAs({ details, exportId }: CheckedBook): CountedBook | undefined {
    // An identifier that has found no book tells the record apart from all that have another.
    if (ownIdIn(exportId, this.policy) !== null) return undefined;
    const description = describe(details);
    const alike = [...(this.byDescription.get(description) ?? [])].filter(
      (book) => (exportId === null || book.origin === null) && describe(book) === description,
    );
    alike.sort((one, other) => (one.id || Number.MAX_SAFE_INTEGER) - (other.id || Number.MAX_SAFE_INTEGER));
    return alike.find((book) => book.isbn === null) ?? alike[0];
  }
}

function describe({ title, author, publisher, publishedYear }: BookDetails): string {
  return `${fold(title)}\n${caselessKey(`${author ?? ''}\n${publisher ?? ''}`)}\n${publishedYear}`;
}
