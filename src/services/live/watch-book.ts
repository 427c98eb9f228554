import { Books } from '../../db/repositories/books.js';
import { requireCatalogue } from '../../domain/access.js';
import type { Book } from '../../domain/book.js';
import { parseId } from '../../domain/ids.js';
import { RequestError } from '../../domain/request-error.js';
import { Doorbell } from './doorbell.js';
import type { LiveContext } from './live-context.js';
import { persistently } from './persistently.js';

/** A slow reader skips to the newest state, so nothing piles up for it. The last state of a book is its deletion. */
export function watchBook(context: LiveContext, id: string): AsyncGenerator<Book> {
  requireCatalogue(context);
  return versionsOf(context, parseId('book', id));
}

async function* versionsOf(context: LiveContext, id: number): AsyncGenerator<Book> {
  const { feed, signal, db } = context;
  const changed = new Doorbell(signal);
  // Watching starts before the first read, so that no change falls between them.
  feed.watchBook(id, changed.ring, signal);
  let shown: number | undefined;
  do {
    const [book] = await persistently(() => Promise.all([Books.find(db, id), context.refresh()]), signal);
    requireCatalogue(context);
    if (!book || (book.deleted && shown === undefined)) throw new RequestError('BAD_USER_INPUT', 'Book not found');
    if (book.version !== shown) yield book;
    if (book.deleted) return;
    shown = book.version;
  } while (await changed.wait());
}
