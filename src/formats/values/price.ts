import { withAsciiDigits } from './digits.js';

export type DecimalMark = '.' | ',';

/** An amount with a currency's sign or name on either side, or the `.-` of a round sum after it. */
const AMOUNT =
  /^(?:[\p{L}\p{M}\p{Sc} ]{1,8}(?:(?<=\p{L})\.)? ?)?([\d.,][\d.,' ]{0,30}?)(?:[.,]-)? ?(?![kKmM]$)[\p{L}\p{M}\p{Sc} ]{0,8}\.?$/u;
const SHAPES: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}(?:[,' ]\d{2,3})*[,' ]\d{3})(?:\.(\d+))?$/,
  ',': /^(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/,
};
/** Nobody counts rupiah or dong in fractions, and both are written with dots between the thousands. */
const DOTTED_THOUSANDS = /Rp|IDR|VND|[₫đ]/i;

/**
 * The amount as a plain decimal with no needless zeros, or null.
 * Only `1.250` and `1,250` can be read in two ways, and `mark` says which.
 */
export function parsePrice(text: string, mark: DecimalMark = '.'): string | null {
  const [, whole, fraction = ''] = SHAPES[decimalMarkOf(text) ?? mark].exec(amountOf(text)) ?? [];
  if (whole === undefined || whole + fraction === '') return null;
  const units = whole.replace(/\D/g, '').replace(/^0+/, '') || '0';
  const decimals = fraction.replace(/0+$/, '');
  return decimals === '' ? units : `${units}.${decimals}`;
}

/** The decimal mark that the text proves, if it can be read with only one of the two. */
export function decimalMarkOf(text: string): DecimalMark | null {
  const amount = amountOf(text);
  const withDot = SHAPES['.'].test(amount);
  const withComma = SHAPES[','].test(amount);
  if (withDot !== withComma) return withDot ? '.' : ',';
  return amount.includes('.') && DOTTED_THOUSANDS.test(text) ? ',' : null;
}

function amountOf(text: string): string {
  if (/^[\d.,]{1,30}\d$/.test(text)) return text;
  return AMOUNT.exec(withAsciiDigits(text).replaceAll('’', "'"))?.[1] ?? '';
}
