import { withAsciiDigits } from './digits.js';

const SCIENTIFIC = /^(\d)(?:[.,](\d{1,30}))?e\+?(\d{1,2})$/i;
/** A number, perhaps with a unit after it: `3`, `3.0`, `1,000`, `3 เล่ม`. */
const COUNT = /^(\d{1,9}|[1-9],\d{3})(?:[.,]0{1,2})? ?[\p{L}\p{M}]{0,12}\.?$/u;

export const LOST_DIGITS = "has lost digits to a spreadsheet's scientific notation";

/** A quantity in scientific notation as a plain decimal. Any other text stays as it is. */
export function withoutExponent(text: string): string {
  return /^\d(?:[.,]\d+)?e[+-]?\d{1,2}$/i.test(text) ? String(Number(text.replace(',', '.'))) : text;
}

/**
 * An identifier that has been through a spreadsheet as a number, as its digits again: `42.0` is 42.
 * Null when scientific notation has lost some of them. Any other text stays as it is.
 */
export function identifierDigits(text: string): string | null {
  // Without a point or a sign, 1E5 is as likely to be a shelf mark.
  const [, first, rest = '', exponent] = (/[.,+]/.test(text) ? SCIENTIFIC.exec(text) : null) ?? [];
  if (first === undefined) return /^'?(\d+)(?:\.0)?$/.exec(text)?.[1] ?? text;
  return rest.length === Number(exponent) ? first + rest : null;
}

export function parseCount(text: string, max: number): number | null {
  const digits = COUNT.exec(withoutExponent(withAsciiDigits(text)))?.[1];
  const count = Number(digits?.replace(',', ''));
  return count <= max ? count : null;
}
