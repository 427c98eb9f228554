import type { BookRecord, CopyRecord, Shelving } from '../records.js';
import type { Cells } from '../table/cells.js';
import { quote } from '../quote.js';
import type { Layout } from '../table/study.js';
import { conditionOf, copyStatus, flaggedStates } from '../values/copy-status.js';
import { isbnInBarcode } from '../values/isbn-cell.js';
import { withoutExponent } from '../values/number.js';
import { decimalMarkOf, parsePrice } from '../values/price.js';
import { rangeReader, shapeOf } from './barcode-ranges.js';
import type { BookField } from './book-headers.js';
import { bracketedItems, isSlims } from './known-exports.js';

const MAX_COPIES = 1000;
const SHELVING_FIELDS = ['branch', 'itemType', 'copyCallNumber', 'acquiredOn'] as const;
const THOUSANDS_OR_DECIMALS = /\d\.\d{3}(?!\d)/;

/** Makes the function that reads what a row says about copies. */
export function copyReader(
  layout: Layout<BookField>,
): (cells: Cells<BookField>) => Pick<BookRecord, 'copies' | 'copyDefaults'> {
  const readPrice = priceReader(layout);
  const spellOutRanges = rangeReader(layout, MAX_COPIES);
  const listsEveryCopy = isSlims(layout.headerKeys) && layout.columns.has('barcode');
  const hasShelving = SHELVING_FIELDS.some((field) => layout.columns.has(field));

  return (cells) => {
    const location = cells.optional('location');
    const price = cells.parsed('price', 'a clear price', readPrice);
    const states = flaggedStates(({ column }) => cells.optional(column));
    // A copy that is not for loan can still be lost or withdrawn.
    if (!states.some((state) => state !== 'NOT_FOR_LOAN')) {
      states.push(cells.parsed('status', 'a known status of a copy', copyStatus) ?? 'AVAILABLE');
    }
    const condition = conditionOf(states);
    const shelving = hasShelving ? shelvingIn(cells) : undefined;
    const count = cells.count('copies', MAX_COPIES);
    let barcodes = spellOutRanges(cells, splitBarcodes(cells.identifier('barcode'), layout.verbatim), count);
    // The publisher's barcode is on every copy.
    if (count && barcodes.length === 1 && isbnInBarcode(barcodes[0]!))
      barcodes = Array<string>(count).fill(barcodes[0]!);
    const copy = (barcode: string | null): CopyRecord => ({ barcode, location, price, ...condition, ...shelving });

    let copies: CopyRecord[] | null = null;
    if (barcodes.length > 0) copies = barcodes.map(copy);
    else if (count !== null) copies = Array.from({ length: count }, () => copy(null));
    else if (listsEveryCopy) copies = [];
    else if (states[0] !== 'AVAILABLE') copies = [copy(null)];

    const run = layout.verbatim ? undefined : barcodes.find(resemblesSeveral);
    if (run) cells.note('barcode', `${quote(run)} is taken as one barcode. If it is several, put commas between them`);
    if (barcodes.length > MAX_COPIES) cells.reject('barcode', `The row has more than ${MAX_COPIES} barcodes`);
    if (barcodes.length > 0 && count !== null && count !== barcodes.length) {
      cells.warn('copies', `The count of ${count} is not used: the row makes one copy for each of its barcodes`);
    }
    return { copies, copyDefaults: { location, price, ...shelving } };
  };
}

function shelvingIn(cells: Cells<BookField>): Shelving {
  return {
    branch: cells.optional('branch') ?? undefined,
    itemType: cells.optional('itemType') ?? undefined,
    callNumber: cells.optional('copyCallNumber') ?? undefined,
    acquiredOn: cells.incidentalDay('acquiredOn') ?? undefined,
  };
}

function splitBarcodes(text: string | null, verbatim: boolean): string[] {
  if (text === null) return [];
  if (verbatim || !/[<,;|\n]/.test(text)) return [text];
  return bracketedItems(text) ?? text.split(/[,;|\n]/).flatMap((barcode) => barcode.trim() || []);
}

/** A barcode may have a space or a slash of its own, but hardly between parts that look alike. */
function resemblesSeveral(barcode: string): boolean {
  if (!/\d{3}[ /]/.test(barcode)) return false;
  return new Set(shapeOf(barcode).split(/[ /]+/)).size === 1;
}

/** The other prices of the column tell whether 25.000 is twenty-five or twenty-five thousand. */
function priceReader({ columns, format, verbatim }: Layout<BookField>): (text: string) => string | null {
  const marks = new Set(columns.get('price')?.[0]?.samples.flatMap((cell) => decimalMarkOf(cell) ?? []));
  const [mark] = marks.size === 1 ? marks : [];
  return (cell) => {
    const text = withoutExponent(cell);
    // Neither a number in a sheet nor a price in our own export ends its decimals with a zero.
    const isPlainNumber = (format === 'xlsx' || verbatim) && /^\d+\.\d*[1-9]$/.test(text);
    if (isPlainNumber || text !== cell) return parsePrice(text);
    const unclear = mark === undefined && THOUSANDS_OR_DECIMALS.test(text) && decimalMarkOf(text) === null;
    return unclear ? null : parsePrice(text, mark);
  };
}
