import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Book, Copy } from '../../domain/book.js';
import type { Borrowing } from '../../domain/borrowing.js';
import type { Hold } from '../../domain/hold.js';
import { parseIsbn } from '../../domain/isbn.js';
import { visibleBorrowings } from '../../services/circulation/read-borrowings.js';
import { visibleHolds } from '../../services/holds/read-holds.js';
import { BorrowingPageArgs } from '../borrowing/inputs.js';
import { BorrowingConnection } from '../borrowing/types.js';
import { Connection } from '../common/connection.js';
import { optional, required } from '../common/describe.js';
import { PageArgs } from '../common/page-args.js';
import type { RequestContext } from '../context.js';
import { CopyConnection } from '../copy/types.js';
import { HoldPageArgs } from '../hold/inputs.js';
import { HoldConnection } from '../hold/types.js';
import { BookNode } from './types.js';

@Resolver(() => BookNode)
export class BookFields {
  @FieldResolver(() => Boolean, optional('Whether the check digit is right. Null without an ISBN.'))
  isbnValid(@Root() { isbn }: Book): boolean | undefined {
    return isbn === null ? undefined : parseIsbn(isbn)?.valid;
  }

  @FieldResolver(() => CopyConnection, required('All its copies, lost and withdrawn ones too, oldest first.'))
  copies(@Root() book: Book, @Ctx() context: RequestContext, @Args(() => PageArgs) args: PageArgs): Connection<Copy> {
    return new Connection(context.loaders.copies.ofBook(book.id, {}), args);
  }

  @FieldResolver(() => BorrowingConnection, optional('Newest first. Staff see all, and a member their own.'))
  borrowings(
    @Root() book: Book,
    @Ctx() context: RequestContext,
    @Args(() => BorrowingPageArgs) args: BorrowingPageArgs,
  ): Connection<Borrowing> {
    return new Connection(context.loaders.borrowings.ofBook(book.id, visibleBorrowings(context, args)), args);
  }

  @FieldResolver(() => HoldConnection, optional('Oldest first. Staff see all, and a member their own.'))
  holds(
    @Root() book: Book,
    @Ctx() context: RequestContext,
    @Args(() => HoldPageArgs) args: HoldPageArgs,
  ): Connection<Hold> {
    return new Connection(context.loaders.holds.ofBook(book.id, visibleHolds(context, args)), args);
  }
}
