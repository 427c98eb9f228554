import type { Executor } from '../db/database.js';
import { type BookLoaders, bookLoaders } from './book/loaders.js';
import { type BorrowingLoaders, borrowingLoaders } from './borrowing/loaders.js';
import { type CopyLoaders, copyLoaders } from './copy/loaders.js';
import { type EventLoaders, eventLoaders } from './event/loaders.js';
import { type HoldLoaders, holdLoaders } from './hold/loaders.js';
import { type LedgerLoaders, ledgerLoaders } from './ledger/loaders.js';
import { type MemberLoaders, memberLoaders } from './member/loaders.js';
import { type UserLoaders, userLoaders } from './user/loaders.js';

export interface Loaders {
  books: BookLoaders;
  borrowings: BorrowingLoaders;
  copies: CopyLoaders;
  events: EventLoaders;
  holds: HoldLoaders;
  ledger: LedgerLoaders;
  members: MemberLoaders;
  users: UserLoaders;
}

/** Once for each server: see common/batching.ts. */
export function createLoaders(db: Executor): Loaders {
  return {
    books: bookLoaders(db),
    borrowings: borrowingLoaders(db),
    copies: copyLoaders(db),
    events: eventLoaders(db),
    holds: holdLoaders(db),
    ledger: ledgerLoaders(db),
    members: memberLoaders(db),
    users: userLoaders(db),
  };
}
