import { Copies } from '../../db/repositories/copies.js';
import type { Copy } from '../../domain/book.js';
import { newBarcode } from '../random-codes.js';
import type { Work } from '../transact.js';

/** Makes available copies with barcodes of our own, and tries again for any that were taken. */
export async function generateCopies(
  work: Work,
  count: number,
  values: Pick<Copy, 'bookId' | 'location' | 'price'>,
): Promise<Copy[]> {
  const made: Copy[] = [];
  while (made.length < count) {
    const barcodes = Array.from({ length: count - made.length }, newBarcode);
    made.push(...(await Copies.insertAvailable(work.tx, { ...values, barcodes })));
  }
  return made;
}
