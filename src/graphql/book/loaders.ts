import type { Executor } from '../../db/database.js';
import { Books } from '../../db/repositories/books.js';
import type { Book } from '../../domain/book.js';
import { type Loader, oneBy } from '../common/batching.js';

export interface BookLoaders {
  byId: Loader<Book | undefined>;
}

export function bookLoaders(db: Executor): BookLoaders {
  return { byId: oneBy('id', (ids) => Books.findAll(db, ids)) };
}
