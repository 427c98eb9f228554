import type { Executor } from '../../db/database.js';
import { type BorrowingFilter, Borrowings } from '../../db/repositories/borrowings.js';
import type { Borrowing } from '../../domain/borrowing.js';
import { type ChildListLoader, childLists, type Loader, manyBy, oneBy } from '../common/batching.js';

export interface BorrowingLoaders {
  byId: Loader<Borrowing | undefined>;
  openOfCopy: Loader<Borrowing | undefined>;
  openOfMember: Loader<readonly Borrowing[]>;
  ofMember: ChildListLoader<Borrowing, BorrowingFilter>;
  ofBook: ChildListLoader<Borrowing, BorrowingFilter>;
}

export function borrowingLoaders(db: Executor): BorrowingLoaders {
  return {
    byId: oneBy('id', (ids) => Borrowings.findAll(db, ids)),
    openOfCopy: oneBy('copyId', (ids) => Borrowings.openOfCopies(db, { ids })),
    openOfMember: manyBy('memberId', (ids) => Borrowings.openOfMembers(db, { ids })),
    ofMember: childLists(db, Borrowings.ofMembers),
    ofBook: childLists(db, Borrowings.ofBooks),
  };
}
