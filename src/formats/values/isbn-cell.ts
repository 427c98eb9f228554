import { parseIsbn, type Isbn } from '../../domain/isbn.js';
import { withAsciiDigits } from './digits.js';
import { identifierDigits } from './number.js';

/** 977 is a serial, 979-0 is printed music, and other prefixes are goods of any kind. */
const BOOK_PREFIX = /^(?:978|979[1-9])/;
/** What is left of 9.78044E+12 once it is shown as a whole number again. */
const ROUNDED = /0{7}$/;
const SHORTENED = /^\d{6,9}$/;
const LABEL = /isbn(?:-?1[03](?!\d))?/gi;

/** The ISBN in a cell that may also hold a label, a qualifier or further ISBNs. A right one goes before a wrong one. */
export function findIsbn(cell: string, restoreZeros: boolean): Isbn | null {
  const text = identifierDigits(withAsciiDigits(cell));
  if (text === null) return null;
  if (SHORTENED.test(text)) return restoreZeros ? withLeadingZeros(text) : null;
  const whole = bookNumber(text);
  if (whole) return whole;
  const runs = text.replace(LABEL, ' ').match(/(?<![\w.])\d[\d -]{8,40}(?:\d|x\b)/gi) ?? [];
  const found = runs.flatMap((run) => bookNumber(run) ?? run.split(' ').flatMap((part) => bookNumber(part) ?? []));
  return found.find(({ valid }) => valid) ?? found[0] ?? null;
}

/**
 * Whether short numbers among these cells are ISBNs that lost their zeros. One catalogue number in eleven has a
 * fitting check digit by chance, and every ISSN has one, so most must fit and some must be too long for an ISSN.
 */
export function holdsIsbns(cells: string[]): boolean {
  const numbers = cells.filter((cell) => /\d/.test(cell) && identifierDigits(cell) !== null);
  const right = numbers.filter((cell) => findIsbn(cell, true)?.valid);
  return right.length > numbers.length / 2 && right.some((cell) => (identifierDigits(cell) ?? '').length > 8);
}

function withLeadingZeros(digits: string): Isbn | null {
  const isbn = parseIsbn(digits.padStart(10, '0'));
  return isbn?.valid ? isbn : null;
}

function bookNumber(text: string): Isbn | null {
  const isbn = parseIsbn(text);
  if (isbn === null || ROUNDED.test(text)) return null;
  return isbn.value.length === 10 || BOOK_PREFIX.test(isbn.value) ? isbn : null;
}
