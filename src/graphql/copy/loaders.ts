import type { Executor } from '../../db/database.js';
import { Copies } from '../../db/repositories/copies.js';
import type { Copy } from '../../domain/book.js';
import { type ChildListLoader, childLists, type Loader, oneBy } from '../common/batching.js';

export interface CopyLoaders {
  byId: Loader<Copy | undefined>;
  ofBook: ChildListLoader<Copy, object>;
}

export function copyLoaders(db: Executor): CopyLoaders {
  return { byId: oneBy('id', (ids) => Copies.findAll(db, ids)), ofBook: childLists(db, Copies.ofBooks) };
}
