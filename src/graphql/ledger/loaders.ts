import type { Executor } from '../../db/database.js';
import { Ledger } from '../../db/repositories/ledger.js';
import type { LedgerEntry } from '../../domain/ledger.js';
import { type ChildListLoader, childLists, type Loader, oneBy } from '../common/batching.js';

export interface LedgerLoaders {
  byId: Loader<LedgerEntry | undefined>;
  reversalOf: Loader<LedgerEntry | undefined>;
  replacementOf: Loader<LedgerEntry | undefined>;
  ofMember: ChildListLoader<LedgerEntry, object>;
}

export function ledgerLoaders(db: Executor): LedgerLoaders {
  return {
    byId: oneBy('id', (ids) => Ledger.findAll(db, ids)),
    reversalOf: oneBy('reversesId', (ids) => Ledger.reversalsOf(db, { ids })),
    replacementOf: oneBy('borrowingId', (ids) => Ledger.replacementsOf(db, { ids })),
    ofMember: childLists(db, Ledger.ofMembers),
  };
}
