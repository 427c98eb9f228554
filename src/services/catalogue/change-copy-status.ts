import { Copies } from '../../db/repositories/copies.js';
import { Holds } from '../../db/repositories/holds.js';
import { requirePermission } from '../../domain/access.js';
import type { Copy, ShelfStatus } from '../../domain/book.js';
import { problem, refuse } from '../../domain/problem.js';
import type { Context } from '../context.js';
import { settleBook } from '../holds/settle-book.js';
import { transact } from '../transact.js';
import { lockCopy } from './lock-book.js';

export async function changeCopyStatus(context: Context, id: string, status: ShelfStatus): Promise<Copy> {
  requirePermission(context, 'change the catalogue');
  return transact(context, async (work) => {
    const copy = await lockCopy(work, id);
    if (copy.status === 'ON_LOAN') {
      refuse(problem('BOOK_BORROWED', 'Copy is borrowed: return it or mark it lost first', ['id']));
    }
    // A copy on the hold shelf is in circulation already, and stays set aside.
    if (copy.status === status || (copy.status === 'ON_HOLD_SHELF' && status === 'AVAILABLE')) return copy;

    const hold = await Holds.findReadyWithCopy(work.tx, { copyId: copy.id });
    if (hold) {
      await Holds.update(work.tx, hold.id, { status: 'WAITING', requeued: true, copyId: null, pickupBy: null });
      work.record({ type: 'HOLD_REQUEUED', memberId: hold.memberId, bookId: hold.bookId, holdId: hold.id });
    }
    await Copies.update(work.tx, copy.id, { status });
    const detail = { barcode: copy.barcode, from: copy.status, to: status };
    work.record({ type: 'COPY_STATUS_CHANGED', bookId: copy.bookId, detail });
    await settleBook(work, copy.bookId);
    return (await Copies.find(work.tx, copy.id))!;
  });
}
