import { lockAll } from '../../db/bulk.js';
import { Borrowings } from '../../db/repositories/borrowings.js';
import { Copies } from '../../db/repositories/copies.js';
import { requirePermission } from '../../domain/access.js';
import type { Copy } from '../../domain/book.js';
import { MAIN_BRANCH_ID } from '../../domain/branch.js';
import { copyFields } from '../../domain/input/book-fields.js';
import { readFields } from '../../domain/input/check.js';
import { Fault, isStorable, tidy } from '../../domain/input/rules.js';
import { say } from '../../domain/messages/catalogue.js';
import { MOST_SIGHTINGS, type Sighting, sightingProblem, standsOnShelf } from '../../domain/stocktake.js';
import type { Given } from '../arguments.js';
import type { Context } from '../context.js';
import { settleBook } from '../holds/settle-book.js';
import { transact, type Work } from '../transact.js';

export type MarkSeenInput = { barcodes: string[] } & Given<{ branch: string; location: string }>;

function barcodeList(barcodes: string[] | null): string[] | Fault {
  if (barcodes!.length > MOST_SIGHTINGS) return new Fault(say.tooManyBarcodes(MOST_SIGHTINGS, barcodes!.length));
  return barcodes!.every(isStorable) ? barcodes! : new Fault(say.notStorable('A barcode'));
}

/** For a stocktake. Gives a sighting for each barcode, in their order. */
export async function markSeen(context: Context, input: MarkSeenInput): Promise<Sighting[]> {
  requirePermission(context, 'change the catalogue');
  return transact(context, async (work) => {
    const { tx } = work;
    const { branch, location: locationRule } = copyFields(work.policy);
    const {
      barcodes,
      location = null,
      ...given
    } = readFields({ barcodes: barcodeList, branch, location: locationRule }, input);
    const branchId = given.branch ?? work.actor?.branchId ?? MAIN_BRANCH_ID;

    const before = await lockCopies(work, barcodes.map(tidy));
    const changed = before.filter(
      (copy) => copy.status === 'MISSING' || (standsOnShelf(copy) && copy.currentBranchId !== branchId),
    );
    for (const copy of before) if (copy.status === 'MISSING') await markFound(work, copy);
    const seen = await Copies.markSeen(tx, { ids: before.map(({ id }) => id), branchId, now: work.now });
    for (const bookId of new Set(changed.map((copy) => copy.bookId))) await settleBook(work, bookId);

    // A copy that was found may have been set aside for a hold at once, and then belongs on the hold shelf.
    const after =
      changed.length > 0
        ? await Copies.findAll(
            tx,
            seen.map(({ id }) => id),
          )
        : seen;
    const byBarcode = new Map(after.map((copy) => [copy.barcode.toLowerCase(), copy]));
    return barcodes.map((barcode) => {
      const copy = byBarcode.get(tidy(barcode).toLowerCase());
      return { barcode, copy: copy ?? null, problem: sightingProblem(copy, branchId, location) };
    });
  });
}

async function lockCopies({ tx }: Work, barcodes: string[]): Promise<Copy[]> {
  const locked = new Set<number>();
  for (;;) {
    const copies = await Copies.withBarcodes(tx, barcodes);
    const missing = copies.map(({ bookId }) => bookId).filter((id) => !locked.has(id));
    if (missing.length === 0) return copies;
    await lockAll(tx, 'books', missing);
    for (const id of missing) locked.add(id);
  }
}

/** A stocktake ends no loan, so a copy that a member has lost waits for its check-in. */
async function markFound(work: Work, { id, bookId, barcode }: Copy): Promise<void> {
  if ((await Borrowings.latestOfCopy(work.tx, { copyId: id }))?.state === 'LOST') return;
  await Copies.update(work.tx, id, { status: 'AVAILABLE' });
  work.record({ type: 'COPY_STATUS_CHANGED', bookId, detail: { barcode, from: 'MISSING', to: 'AVAILABLE' } });
}
