import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { requireActor, requireOwner } from '../../domain/access.js';
import type { Book, Copy } from '../../domain/book.js';
import type { Borrowing } from '../../domain/borrowing.js';
import { BookNode } from '../book/types.js';
import { BorrowingNode } from '../borrowing/types.js';
import { optional, required } from '../common/describe.js';
import { Money, optionalMoney } from '../common/money.js';
import { DateTime } from '../common/scalars.js';
import type { RequestContext } from '../context.js';
import { CopyNode } from './types.js';

@Resolver(() => CopyNode)
export class CopyFields {
  @FieldResolver(() => Money, optional('What a member is charged for losing it.'))
  price(@Root() copy: Copy, @Ctx() context: RequestContext): Money | null {
    return optionalMoney(copy.price, context);
  }

  @FieldResolver(() => BookNode, required('The book that it is a copy of.'))
  book(@Root() copy: Copy, @Ctx() { loaders }: RequestContext): Promise<Book | undefined> {
    return loaders.books.byId.load(copy.bookId);
  }

  @FieldResolver(() => DateTime, optional('Of the open borrowing. Public, unlike who has it.'))
  dueDate(@Root() copy: Copy, @Ctx() { loaders }: RequestContext): Promise<Date | undefined> | null {
    return copy.status === 'ON_LOAN' ? loaders.borrowings.openOfCopy.load(copy.id).then((open) => open?.dueDate) : null;
  }

  @FieldResolver(() => BorrowingNode, optional('The open borrowing, for staff and for the member who has the copy.'))
  async currentBorrowing(@Root() copy: Copy, @Ctx() context: RequestContext): Promise<Borrowing | undefined> {
    requireActor(context);
    const open = copy.status === 'ON_LOAN' ? await context.loaders.borrowings.openOfCopy.load(copy.id) : undefined;
    if (open) requireOwner(context, open.memberId);
    return open;
  }
}
