import { Books } from '../../db/repositories/books.js';
import { Copies } from '../../db/repositories/copies.js';
import type { Book, Copy } from '../../domain/book.js';
import { parseId } from '../../domain/ids.js';
import { type FieldPath, notFound, refuse } from '../../domain/problem.js';
import type { Work } from '../transact.js';

export async function lockBook(work: Work, id: number, field: FieldPath): Promise<Book> {
  const book = await Books.lock(work.tx, id);
  return book && !book.deleted ? book : refuse(notFound('Book', field));
}

/** A copy is guarded by the lock of its book. */
export async function lockCopy(work: Work, id: string): Promise<Copy> {
  const seen = await Copies.find(work.tx, parseId('copy', id));
  if (seen) await Books.lock(work.tx, seen.bookId);
  const copy = seen && (await Copies.find(work.tx, seen.id));
  return copy && !copy.deleted ? copy : refuse(notFound('Copy', ['id']));
}
