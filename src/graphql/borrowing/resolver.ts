import { Arg, Args, Ctx, ID, Mutation, Query, Resolver } from 'type-graphql';
import type { Borrowing } from '../../domain/borrowing.js';
import { parseId } from '../../domain/ids.js';
import { borrowBook } from '../../services/circulation/borrow-book.js';
import { changeDueDate } from '../../services/circulation/change-due-date.js';
import { checkBorrowing } from '../../services/circulation/check-borrowing.js';
import { markBorrowingLost } from '../../services/circulation/mark-borrowing-lost.js';
import { listBorrowings } from '../../services/circulation/read-borrowings.js';
import { renewBorrowing } from '../../services/circulation/renew-borrowing.js';
import { returnBook } from '../../services/circulation/return-book.js';
import { Connection } from '../common/connection.js';
import { optional, required } from '../common/describe.js';
import { PageArgs } from '../common/page-args.js';
import { payload } from '../common/payload.js';
import type { RequestContext } from '../context.js';
import { readNode } from '../node/read-node.js';
import {
  BorrowBookInput,
  BorrowingFilter,
  ChangeDueDateInput,
  MarkBorrowingLostInput,
  RenewBorrowingInput,
  ReturnBookInput,
} from './inputs.js';
import { BorrowingCheck, BorrowingConnection, BorrowingPayload, BorrowingNode, ReturnBookPayload } from './types.js';

const WHO_AND_WHAT = required('Who borrows what.');

@Resolver()
export class BorrowingResolver {
  @Query(() => BorrowingNode, optional('One borrowing. For staff, and for its member.'))
  borrowing(
    @Ctx() context: RequestContext,
    @Arg('id', () => ID, required("The borrowing's id.")) id: string,
  ): Promise<Borrowing | undefined> {
    return readNode.borrowing(context, parseId('borrowing', id));
  }

  @Query(() => BorrowingConnection, optional('Newest first. Staff see all, and a member their own.'))
  borrowings(
    @Ctx() context: RequestContext,
    @Arg('filter', () => BorrowingFilter, optional('Leaves out the borrowings that do not meet it.'))
    filter: BorrowingFilter | null,
    @Args(() => PageArgs) page: PageArgs,
  ): Connection<Borrowing> {
    return new Connection(listBorrowings(context, filter ?? {}), page);
  }

  @Query(
    () => BorrowingCheck,
    optional(
      'What borrowBook would answer now, with every reason against it. Changes nothing. A member can ask for themselves.',
    ),
  )
  borrowingCheck(
    @Ctx() context: RequestContext,
    @Arg('input', () => BorrowBookInput, WHO_AND_WHAT) input: BorrowBookInput,
  ): Promise<BorrowingCheck> {
    return checkBorrowing(context, input);
  }

  @Mutation(() => BorrowingPayload, optional("Lends a copy, and fulfils the member's hold on its book. For staff."))
  borrowBook(
    @Ctx() context: RequestContext,
    @Arg('input', () => BorrowBookInput, WHO_AND_WHAT) input: BorrowBookInput,
  ): Promise<BorrowingPayload> {
    return payload(() => borrowBook(context, input));
  }

  @Mutation(() => ReturnBookPayload, optional('Takes a copy back, even a lost one, and posts its fine. For staff.'))
  returnBook(
    @Ctx() context: RequestContext,
    @Arg('input', () => ReturnBookInput, required('What came back, and when.')) input: ReturnBookInput,
  ): Promise<ReturnBookPayload> {
    return payload(() => returnBook(context, input).then(({ borrowing, hold }) => ({ borrowing, readyHold: hold })));
  }

  @Mutation(
    () => BorrowingPayload,
    optional('Extends a borrowing by one loan period. For staff, and for its member unless it is overdue.'),
  )
  renewBorrowing(
    @Ctx() context: RequestContext,
    @Arg('input', () => RenewBorrowingInput, required('The borrowing.')) input: RenewBorrowingInput,
  ): Promise<BorrowingPayload> {
    return payload(() => renewBorrowing(context, input));
  }

  @Mutation(
    () => BorrowingPayload,
    optional('Moves a due date either way. It uses no renewal and posts no fine. For staff.'),
  )
  changeDueDate(
    @Ctx() context: RequestContext,
    @Arg('input', () => ChangeDueDateInput, required('The borrowing and the date.')) input: ChangeDueDateInput,
  ): Promise<BorrowingPayload> {
    return payload(async () => ({ borrowing: await changeDueDate(context, input) }));
  }

  @Mutation(
    () => BorrowingPayload,
    optional('Closes a borrowing as lost, and charges its fine so far and a replacement. For staff.'),
  )
  markBorrowingLost(
    @Ctx() context: RequestContext,
    @Arg('input', () => MarkBorrowingLostInput, required('The borrowing and the cost.')) input: MarkBorrowingLostInput,
  ): Promise<BorrowingPayload> {
    return payload(() => markBorrowingLost(context, input));
  }
}
