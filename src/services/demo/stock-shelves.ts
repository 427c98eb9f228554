import { Copies } from '../../db/repositories/copies.js';
import { formatId } from '../../domain/ids.js';
import { addCopy } from '../catalogue/add-copy.js';
import { createBook } from '../catalogue/create-book.js';
import { updateCopy } from '../catalogue/update-copy.js';
import type { Context } from '../context.js';
import { ASIAN_SHELVES } from './shelves/asian.js';
import { ENGLISH_SHELVES } from './shelves/english.js';
import { EUROPEAN_SHELVES } from './shelves/european.js';

/** These have three copies, and the other books one. */
export const POPULAR_TITLES = [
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

const BOOKS = [...ENGLISH_SHELVES, ...ASIAN_SHELVES, ...EUROPEAN_SHELVES].flatMap(({ books, ...shelf }) =>
  books.map(([title, author, publishedYear, isbn]) => ({ ...shelf, title, author, publishedYear, isbn })),
);

/** Gives each book's id by its title. The second copy of the seventh book has the barcode B007-2. */
export async function stockShelves(context: Context): Promise<Map<string, string>> {
  const ids = new Map<string, string>();
  for (const [index, details] of BOOKS.entries()) {
    const { id } = await createBook(context, details);
    const bookId = formatId('book', id);
    const stem = `B${String(index + 1).padStart(3, '0')}`;
    const shelving = { location: `${details.category} shelves`, price: '350.00' };

    const first = await Copies.findWithStatus(context.db, { bookId: id, status: 'AVAILABLE' });
    await updateCopy(context, formatId('copy', first!.id), { ...shelving, barcode: `${stem}-1` });
    for (const number of POPULAR_TITLES.includes(details.title) ? [2, 3] : []) {
      await addCopy(context, { ...shelving, bookId, barcode: `${stem}-${number}` });
    }
    ids.set(details.title, bookId);
  }
  return ids;
}
