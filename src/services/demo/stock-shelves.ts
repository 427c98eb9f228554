import { Copies } from '../../db/repositories/copies.js';
import { type Copy, EMPTY_RECORD } from '../../domain/book.js';
import { parseIsbn } from '../../domain/isbn.js';
import type { BookRecord, CopyRecord } from '../../formats/records.js';
import type { Context } from '../context.js';
import { BOOK_IMPORTER } from '../import/books/book-importer.js';
import { SECOND_BRANCH, SPECIAL_COPIES } from './open-branch.js';
import { ASIAN_SHELVES } from './shelves/asian.js';
import { ENGLISH_SHELVES } from './shelves/english.js';
import { EUROPEAN_SHELVES } from './shelves/european.js';
import { SCHOOL_SHELVES } from './shelves/school.js';
import type { Shelf, ShelvedBook } from './shelves/shelf.js';
import { storeRecords } from './store-records.js';

export type StockedCopy = Copy & Pick<BookRecord, 'title' | 'language'>;

/** These have three copies in the main library, and a fourth at the branch. */
const POPULAR_TITLES = [
  "Harry Potter and the Philosopher's Stone",
  'สี่แผ่นดิน',
  'Nineteen Eighty-Four',
  'ความสุขของกะทิ',
  'Le Petit Prince',
  'Pride and Prejudice',
  'บุพเพสันนิวาส',
  'ノルウェイの森',
  'A Brief History of Time',
  '三体',
  'The Great Gatsby',
  'Cien años de soledad',
  '채식주의자',
];

/** Books get their ids in this order, and the docs name some, so a new book goes at the end. */
const SHELVES = [...ENGLISH_SHELVES, ...ASIAN_SHELVES, ...EUROPEAN_SHELVES, ...SCHOOL_SHELVES];

const SURNAME_LAST = /^[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}]/u;

export async function stockShelves(context: Context): Promise<StockedCopy[]> {
  const books = SHELVES.flatMap((shelf) => shelf.books.map((book) => ({ shelf, book })));
  const records = books.map(({ shelf, book }, index) => recordOf(shelf, book, index + 1));
  await storeRecords(context, BOOK_IMPORTER, records);

  const byBarcode = new Map(records.flatMap((record) => record.copies!.map(({ barcode }) => [barcode!, record])));
  const copies = await Copies.withBarcodes(context.db, [...byBarcode.keys()]);
  return copies
    .sort((first, second) => first.id - second.id)
    .map((copy) => {
      const { title, language } = byBarcode.get(copy.barcode)!;
      return { ...copy, title, language };
    });
}

function recordOf(shelf: Shelf, book: ShelvedBook, number: number): BookRecord {
  const { language, category, publisher, classMark } = shelf;
  const [title, author, publishedYear, subjects, description, { isbn, ...more } = {}] = book;
  return {
    ...EMPTY_RECORD,
    ...{ title, author, publishedYear, subjects, description, language, category, publisher },
    ...{ otherNames: null, callNumber: `${classMark} ${authorMark(author)}`, ...more },
    isbn: isbn ? parseIsbn(isbn) : null,
    copies: copiesOf(shelf, title, number),
    ...{ exportId: null, marc: null, standsFor: 'title', copyDefaults: { location: null, price: null } },
  };
}

/** The first three letters of the name that the first author is filed under. */
function authorMark(authors: string): string {
  const names = authors.split(',')[0]!.split(' ');
  const filedUnder = names.at(SURNAME_LAST.test(authors) ? -1 : 0)!;
  return /^(?:\P{M}\p{M}*){1,3}/u.exec(filedUnder)![0].toUpperCase();
}

/** The second copy of the seventh book has the barcode B007-2. */
function copiesOf({ category, copies = 1 }: Shelf, title: string, number: number): CopyRecord[] {
  const usual = { location: `${category} shelves`, price: '350.00', status: 'AVAILABLE' } as const;
  const numbered = Array.from({ length: POPULAR_TITLES.includes(title) ? 4 : copies }, (_, index) => ({
    barcode: `B${String(number).padStart(3, '0')}-${index + 1}`,
    ...(index === 3 && { branch: SECOND_BRANCH }),
  }));
  return [...numbered, ...(SPECIAL_COPIES[title] ?? [])].map((copy) => ({ ...usual, ...copy }));
}
