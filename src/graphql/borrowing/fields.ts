import { Ctx, FieldResolver, Int, Resolver, Root } from 'type-graphql';
import { isStaff, requireOwner, selfServiceProblems } from '../../domain/access.js';
import type { Book, Copy } from '../../domain/book.js';
import { type Borrowing, type BorrowingStatus, borrowingStatus, daysOverdue } from '../../domain/borrowing.js';
import type { Branch } from '../../domain/branch.js';
import { fineSoFar } from '../../domain/fines.js';
import { requireCardOf } from '../../domain/kiosk.js';
import type { LedgerEntry } from '../../domain/ledger.js';
import type { Member } from '../../domain/member.js';
import { today } from '../../domain/policy.js';
import type { Problem } from '../../domain/problem.js';
import { renewalProblems } from '../../domain/renewal.js';
import { BookNode } from '../book/types.js';
import { BranchNode } from '../branch/types.js';
import { loadOptional } from '../common/batching.js';
import { optional, required } from '../common/describe.js';
import { Money, money } from '../common/money.js';
import { UserError } from '../common/user-error.js';
import type { RequestContext } from '../context.js';
import { CopyNode } from '../copy/types.js';
import { LedgerEntryNode } from '../ledger/types.js';
import { MemberNode } from '../member/types.js';
import { BorrowingNode, BorrowingStatusEnum } from './types.js';

@Resolver(() => BorrowingNode)
export class BorrowingFields {
  @FieldResolver(() => MemberNode, optional('Null once the member is deleted or the history is anonymised.'))
  member(@Root() borrowing: Borrowing, @Ctx() context: RequestContext): Promise<Member | undefined> | null {
    requireCardOf(context, borrowing.memberId);
    return loadOptional(context.loaders.members.byId, borrowing.memberId);
  }

  @FieldResolver(() => BookNode, required('The book, even if it has been deleted since.'))
  book(@Root() borrowing: Borrowing, @Ctx() { loaders }: RequestContext): Promise<Book | undefined> {
    return loaders.books.byId.load(borrowing.bookId);
  }

  @FieldResolver(() => CopyNode, required('The copy that was lent.'))
  copy(@Root() borrowing: Borrowing, @Ctx() { loaders }: RequestContext): Promise<Copy | undefined> {
    return loaders.copies.byId.load(borrowing.copyId);
  }

  @FieldResolver(() => BorrowingStatusEnum, required('OVERDUE from the moment the due date passes.'))
  status(@Root() borrowing: Borrowing, @Ctx() { now }: RequestContext): BorrowingStatus {
    return borrowingStatus(borrowing, now);
  }

  @FieldResolver(() => Int, required('Calendar days after the due day: up to today, or to the day it was closed.'))
  daysOverdue(@Root() borrowing: Borrowing, @Ctx() context: RequestContext): number {
    return daysOverdue(borrowing, context);
  }

  @FieldResolver(() => Money, required('The overdue fine so far, posted or not.'))
  fine(@Root() borrowing: Borrowing, @Ctx() context: RequestContext): Money {
    return money(fineSoFar(borrowing, context), context);
  }

  @FieldResolver(
    () => LedgerEntryNode,
    optional('What the member was charged for losing the copy, if anything. It is reversed when the copy comes back.'),
  )
  replacementCharge(@Root() borrowing: Borrowing, @Ctx() context: RequestContext): Promise<LedgerEntry | undefined> {
    requireOwner(context, borrowing.memberId);
    return context.loaders.ledger.replacementOf.load(borrowing.id);
  }

  @FieldResolver(
    () => [UserError],
    required('Why renewBorrowing would refuse the caller now. Empty when it would not.'),
  )
  async renewalBlockers(@Root() borrowing: Borrowing, @Ctx() context: RequestContext): Promise<Problem[]> {
    const { members, borrowings, holds } = context.loaders;
    const memberId = borrowing.state === 'OPEN' ? borrowing.memberId : null;
    const [member, openBorrowings, awaitedBook] = await Promise.all([
      loadOptional(members.byId, memberId),
      loadOptional(borrowings.openOfMember, memberId),
      holds.awaitedBook(today(context)).load(borrowing.bookId),
    ]);
    const standing = member && openBorrowings ? { member, openBorrowings } : null;
    const renewal = { borrowing, standing, awaited: awaitedBook !== undefined, byStaff: isStaff(context) };
    return [...selfServiceProblems(context), ...renewalProblems(renewal, context)];
  }

  @FieldResolver(() => BranchNode, required('The branch that lent it, whose calendar it follows.'))
  branch(@Root() { branchId }: Borrowing, @Ctx() { policy }: RequestContext): Branch {
    return policy.branch(branchId);
  }
}
