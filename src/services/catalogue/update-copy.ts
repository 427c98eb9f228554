import { Copies } from '../../db/repositories/copies.js';
import { requirePermission } from '../../domain/access.js';
import type { Copy } from '../../domain/book.js';
import { changesTo, isEmpty, withDecimalAmounts } from '../../domain/event.js';
import { type CopyFields, copyFields } from '../../domain/input/book-fields.js';
import { checkFields, type InputFor } from '../../domain/input/check.js';
import { refuseIfAny } from '../../domain/problem.js';
import type { Context } from '../context.js';
import { settleBook } from '../holds/settle-book.js';
import { transact } from '../transact.js';
import { barcodeProblems } from './duplicates.js';
import { lockCopy } from './lock-book.js';

export type UpdateCopyInput = InputFor<CopyFields>;

export async function updateCopy(context: Context, id: string, input: UpdateCopyInput): Promise<Copy> {
  requirePermission(context, 'change the catalogue');
  return transact(context, async (work) => {
    const { currency } = work.policy;
    const copy = await lockCopy(work, id);
    const { values, problems } = checkFields(copyFields(currency), input);
    refuseIfAny([...problems, ...(await barcodeProblems(work, values.barcode, copy.id))]);
    const changes = withDecimalAmounts(changesTo(copy, values), ['price'], currency);
    if (isEmpty(changes)) return copy;

    const updated = await Copies.update(work.tx, copy.id, values);
    work.record({ type: 'COPY_UPDATED', bookId: copy.bookId, detail: { barcode: updated.barcode, changes } });
    await settleBook(work, copy.bookId);
    return updated;
  });
}
