import { LRUCache } from 'lru-cache';
import type { BookRecord } from '../records.js';
import type { Cells } from '../table/cells.js';
import type { Layout } from '../table/layout.js';
import { quote } from '../table/quote.js';
import type { BookField } from './book-headers.js';

/** In characters. Such rows are seldom far apart. */
const REMEMBERED = 200_000;

/** Makes the function that warns of a row which only an ignored column, such as a grade, tells from an earlier one. */
export function lookAlikeFinder({ ignored }: Layout<BookField>): (cells: Cells<BookField>, book: BookRecord) => void {
  const recent = new LRUCache<string, string>({
    maxSize: REMEMBERED,
    sizeCalculation: (value, key) => value.length + key.length,
  });
  return (cells, { exportId, title, author, publisher, publishedYear, isbn, copies }) => {
    // Rows with barcodes are expected to repeat their book.
    if (ignored.length === 0 || copies?.[0]?.barcode) return;
    const key = JSON.stringify([exportId, title, author, publisher, publishedYear, isbn?.value]);
    const [earlier, values] = [recent.get(key), cells.ignored()];
    if (earlier === undefined) return void recent.set(key, JSON.stringify(values));
    const differing = (JSON.parse(earlier) as string[]).flatMap((value, at) =>
      value === values[at] ? [] : quote(ignored[at]!.name),
    );
    if (differing.length === 0) return;
    const columns = differing.slice(0, 3).join(', ');
    cells.note(
      null,
      `An earlier row differs only in ${columns}, and is taken as the same book. To keep them apart, add --map volume=COLUMN`,
    );
  };
}
