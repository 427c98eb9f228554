import type { Cells } from '../table/cells.js';
import { quote } from '../quote.js';
import type { Layout } from '../table/study.js';
import type { BookField } from './book-headers.js';

const RANGE = /^(\D{0,20})(\d{1,15}) ?(?:[-–—]|ถึง) ?\1?(\d{1,15})$/;

/**
 * Makes the function that spells out ranges such as 00005-00007 among a row's barcodes. A barcode may have a hyphen of
 * its own, so the row's count must agree, or without a count the column's other barcodes must be like the range's ends.
 */
export function rangeReader(
  { columns, verbatim }: Layout<BookField>,
  most: number,
): (cells: Cells<BookField>, barcodes: string[], count: number | null) => string[] {
  const samples = columns.get('barcode')?.[0]?.samples ?? [];
  const singles = samples.filter((cell) => !RANGE.test(cell));
  const usualShapes = new Set(singles.length > samples.length / 2 ? singles.map(shapeOf) : []);

  return (cells, barcodes, count) => {
    if (verbatim || count === barcodes.length || barcodes.length > most) return barcodes;
    const ranges = barcodes.map((barcode) => spelledOut(barcode, most));
    const all = ranges.flat();
    if (all.length === barcodes.length || all.length === count) return all;
    return ranges.flatMap((range, at) => {
      const written = barcodes[at]!;
      if (range.length === 1) return written;
      if (count === null && usualShapes.has(shapeOf(range[0]!))) {
        cells.note('barcode', `${quote(written)} is taken as a range of ${range.length} barcodes`);
        return range;
      }
      cells.note(
        'barcode',
        `${quote(written)} is taken as one barcode. For a range, give ${range.length} as the count of copies`,
      );
      return written;
    });
  };
}

function spelledOut(barcode: string, most: number): string[] {
  const [, prefix = '', first = '', last = ''] = RANGE.exec(barcode) ?? [];
  const length = Number(last) - Number(first) + 1;
  const numberAt = (at: number): string => String(Number(first) + at).padStart(first.length, '0');
  if (length < 2 || length > most || numberAt(length - 1) !== last) return [barcode];
  return Array.from({ length }, (_, at) => prefix + numberAt(at));
}

/** The same for two barcodes that differ only in their digits. */
export function shapeOf(barcode: string): string {
  return barcode.replace(/\d/g, '0');
}
