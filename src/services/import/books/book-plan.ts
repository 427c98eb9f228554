import type { CountedBook } from '../../../db/transfer/book-import.js';
import type { BookDetails } from '../../../domain/book.js';
import { ownIdIn } from '../../../domain/export-id.js';
import type { Moment } from '../../../domain/policy.js';
import { fold } from '../../../domain/search/fold.js';
import { quote } from '../../../formats/table/quote.js';
import { Drafts, NO_ID } from '../drafts.js';
import type { IdSet } from '../id-set.js';
import type { Outcome } from '../report.js';
import type { CheckedBook, CheckedCopy } from './check-book.js';
import type { KnownBooks, KnownCopy } from './known-books.js';
import { matchBook } from './match-book.js';

/** The barcode of a copy that is to get one of ours. */
export const NO_BARCODE = '';

/** What one pass through a file carries from step to step. */
export interface BookPass {
  defaultCopies: number;
  metBooks: IdSet;
  metCopies: IdSet;
}

/** Decides what one step's records do to the catalogue. */
export class BookPlan {
  readonly books: Drafts<CountedBook>;
  readonly copies: Drafts<KnownCopy>;
  /** The stored books that change, or whose copies do. */
  readonly touched = new Set<CountedBook>();

  constructor(
    readonly known: KnownBooks,
    private readonly pass: BookPass,
    private readonly moment: Moment,
  ) {
    this.books = new Drafts(pass.metBooks);
    this.copies = new Drafts(pass.metCopies);
  }

  take(record: CheckedBook, outcome: Outcome): void {
    const { book, isbn, describesBook } = matchBook(record, this.known, outcome);
    const details = { ...record.details, isbn };
    if (!book) {
      const copies = record.copies ?? Array<CheckedCopy>(this.pass.defaultCopies).fill(record.defaultCopy);
      this.takeCopies(this.create(details, record.exportId), copies, outcome);
      outcome.result = 'created';
      return;
    }
    const copies = record.copies ?? [];
    if (this.books.wasMet(book) && copies.some(({ barcode }) => barcode === null)) {
      outcome.warn('copies', 'An earlier record is the same book: the larger count of copies is taken, not the sum');
    }
    if (describesBook && this.books.wasMet(book) && fold(book.title) !== fold(details.title)) {
      outcome.warn('title', `The record is taken as the same book as an earlier one, ${quote(book.title)}`);
    }
    const isRevised = describesBook && this.revise(book, details, record.exportId);
    const isRestocked = this.takeCopies(book, describesBook ? copies : this.unknownAmong(copies), outcome);
    if (!isRevised && !isRestocked) return;
    outcome.result = 'updated';
    if (book.id !== NO_ID) this.touched.add(book);
  }

  private create(details: BookDetails, origin: string | null): CountedBook {
    const { now } = this.moment;
    const counts = { totalCopies: 0, availableCopies: 0, holdCount: 0, copyCount: 0, version: 1 };
    const book = { id: NO_ID, origin, ...details, deleted: false, ...counts, createdAt: now, updatedAt: now };
    this.known.add(book);
    return this.books.create(book);
  }

  private revise(book: CountedBook, details: BookDetails, exportId: string | null): boolean {
    const { title, author, publisher, publishedYear, ...rest } = details;
    // An earlier record may be known by these alone, and must find the book again in a second import.
    const values = this.books.wasMet(book) ? rest : { title, author, publisher, publishedYear, ...rest };
    const isForeign = ownIdIn(exportId, this.moment.policy) === null;
    const origin = isForeign ? (book.origin ?? exportId) : null;
    const stated = Object.entries({ ...values, origin }).filter(([, value]) => value !== null);
    if (!this.books.merge(book, Object.fromEntries(stated))) return false;
    book.updatedAt = this.moment.now;
    this.known.add(book);
    return true;
  }

  private unknownAmong(copies: CheckedCopy[]): CheckedCopy[] {
    return copies.filter(({ barcode }) => !this.known.copyWith(barcode));
  }

  /** A stored copy keeps its status, which is the desk's to change. True if anything changed. */
  private takeCopies(book: CountedBook, copies: CheckedCopy[], outcome: Outcome): boolean {
    let isChanged = false;
    let wanted = copies.length;
    for (const copy of copies.filter(({ barcode }) => barcode !== null)) {
      const present = this.known.copyWith(copy.barcode);
      if (!present) {
        this.known.addCopy(this.addCopy(book, copy, outcome));
      } else if (present.book === book) {
        const values = { location: copy.location ?? undefined, price: copy.price ?? undefined };
        isChanged = this.copies.merge(present, values) || isChanged;
      } else {
        wanted--;
        outcome.warn(
          'barcode',
          `Barcode ${quote(present.barcode)} belongs to ${quote(present.book.title)}, and is left out`,
        );
      }
    }
    // Copies without barcodes can only be counted, so the book is topped up to as many as the record has.
    for (const copy of copies) if (copy.barcode === null && book.copyCount < wanted) this.addCopy(book, copy, outcome);
    return isChanged || outcome.copiesCreated > 0;
  }

  private addCopy(book: CountedBook, copy: CheckedCopy, outcome: Outcome): KnownCopy {
    outcome.copiesCreated++;
    book.copyCount++;
    if (copy.status === 'AVAILABLE') book.availableCopies++;
    if (copy.status === 'AVAILABLE' || copy.status === 'UNAVAILABLE') book.totalCopies++;
    const barcode = copy.barcode ?? NO_BARCODE;
    return this.copies.create({ ...copy, id: NO_ID, book, bookId: book.id, barcode, deleted: false });
  }
}
