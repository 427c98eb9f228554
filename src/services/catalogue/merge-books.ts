import { lockAll } from '../../db/bulk.js';
import { BookRecords } from '../../db/repositories/book-records.js';
import { Books } from '../../db/repositories/books.js';
import { Holds } from '../../db/repositories/holds.js';
import { requirePermission } from '../../domain/access.js';
import { gapsFilledFrom } from '../../domain/book-details.js';
import type { Book } from '../../domain/book.js';
import { changesTo } from '../../domain/event.js';
import { surplusHolds } from '../../domain/hold.js';
import { formatId, parseId } from '../../domain/ids.js';
import { say } from '../../domain/messages/catalogue.js';
import { invalid, refuse } from '../../domain/problem.js';
import type { Context } from '../context.js';
import { closeHold } from '../holds/close-hold.js';
import { settleBook } from '../holds/settle-book.js';
import { transact, type Work } from '../transact.js';
import { removeFromCatalogue } from './delete-book.js';
import { lockBook } from './lock-book.js';
import { saveDetails } from './save-details.js';

export interface MergeBooksInput {
  keepId: string;
  mergeId: string;
}

export async function mergeBooks(context: Context, input: MergeBooksInput): Promise<Book> {
  requirePermission(context, 'change the catalogue');
  const [keepId, mergeId] = [parseId('book', input.keepId), parseId('book', input.mergeId)];
  return transact(context, async (work) => {
    await lockAll(work.tx, 'books', [keepId, mergeId]);
    const kept = await lockBook(work, keepId, ['input', 'keepId']);
    const merged = await lockBook(work, mergeId, ['input', 'mergeId']);
    if (keepId === mergeId) refuse(invalid('mergeId', say.mergedIntoItself));

    const queues = await Promise.all([keepId, mergeId].map((bookId) => Holds.openOfBook(work.tx, { bookId })));
    for (const hold of surplusHolds(queues.flat())) await closeHold(work, hold, 'CANCELLED');
    await Books.moveHoldings(work.tx, { from: mergeId, to: keepId });
    // This frees its ISBN, which the kept book may take.
    await removeFromCatalogue(work, mergeId, { mergedInto: formatId('book', keepId) });
    await fillGaps(work, kept, merged);
    return (await settleBook(work, keepId)).book;
  });
}

async function fillGaps(work: Work, kept: Book, merged: Book): Promise<void> {
  const [record, mergedRecord] = await Promise.all([
    BookRecords.of(work.tx, kept.id),
    BookRecords.of(work.tx, merged.id),
    BookRecords.copyMarc(work.tx, { from: merged.id, to: kept.id }),
  ]);
  const before = { ...kept, ...record };
  const filled = gapsFilledFrom({ ...merged, ...mergedRecord }, before);
  await saveDetails(work, kept, record, filled);
  const detail = { changes: changesTo(before, filled), mergedFrom: formatId('book', merged.id) };
  work.record({ type: 'BOOK_UPDATED', bookId: kept.id, detail });
}
