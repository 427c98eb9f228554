import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Borrowing } from '../../domain/borrowing.js';
import type { LedgerEntry } from '../../domain/ledger.js';
import { BorrowingNode } from '../borrowing/types.js';
import { loadOptional } from '../common/batching.js';
import { optional, required } from '../common/describe.js';
import { Money, money } from '../common/money.js';
import type { RequestContext } from '../context.js';
import { LedgerEntryNode } from './types.js';

@Resolver(() => LedgerEntryNode)
export class LedgerEntryFields {
  @FieldResolver(() => Money, required('Positive adds to what the member owes.'))
  amount(@Root() entry: LedgerEntry, @Ctx() context: RequestContext): Money {
    return money(entry.amount, context);
  }

  @FieldResolver(() => BorrowingNode, optional('The borrowing that it concerns, until that is anonymised.'))
  borrowing(@Root() entry: LedgerEntry, @Ctx() { loaders }: RequestContext): Promise<Borrowing | undefined> | null {
    return loadOptional(loaders.borrowings.byId, entry.borrowingId);
  }

  @FieldResolver(() => LedgerEntryNode, optional('For a REVERSAL, the entry that it cancels.'))
  reverses(@Root() entry: LedgerEntry, @Ctx() { loaders }: RequestContext): Promise<LedgerEntry | undefined> | null {
    return loadOptional(loaders.ledger.byId, entry.reversesId);
  }
}
