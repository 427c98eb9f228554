import { withAsciiDigits } from '../values/digits.js';
import { monthNumber } from '../values/month-names.js';

/**
 * Also matches a formula that already has apostrophes in front. It gets one more, so the import can always take exactly
 * one away.
 */
const FORMULA = /^'*[=+\-@]/;
/** What a spreadsheet would turn into a number or a date, and write back differently: 0042, 1E5, 11/22/63, (12), ฿5. */
const NUMERIC = /^(?=.*\d)[\d .,:/%eE()+\p{Sc}-]+$/u;
/** The letters of 5 PM and of 2020-01-01T10:00. */
const CLOCK_LETTERS = /(?<=\d)(?: ?[ap]m$|T(?=\d+:))/gi;
const WORD = /\p{L}[\p{L}\p{M}.]*/u;
const TRUTH_VALUE = /^(?:true|false|จริง|เท็จ)$/i;
/** Excel allows no longer text in a formula. */
const MAX_FORMULA_TEXT = 255;
const HARMLESS_NUMBER = /^(?:0|[1-9]\d{0,10})$/;
const TEXT_FORMULA = /^="([^"]*)"$/;

/** The text as a CSV cell that a spreadsheet neither runs nor converts. */
export function guardCell(text: string): string {
  if (FORMULA.test(text)) return `'${text}`;
  return text.length <= MAX_FORMULA_TEXT && wouldBeConverted(text) ? `="${text}"` : text;
}

/** By a spreadsheet that is set to English or to Thai. */
function wouldBeConverted(text: string): boolean {
  if (TRUTH_VALUE.test(text)) return true;
  if (!/\p{Nd}/u.test(text) || HARMLESS_NUMBER.test(text)) return false;
  const plain = withAsciiDigits(text).replace(CLOCK_LETTERS, '');
  // 813.54 MAR is a call number to a spreadsheet too.
  if (/\d\.\d/.test(plain)) return NUMERIC.test(plain);
  return NUMERIC.test(plain.replace(WORD, (word) => (monthNumber(word) ? '' : word)));
}

/** Undoes `guardCell`, and the same two habits in the exports of other programs. */
export function unguardCell(cell: string): string {
  if (cell.startsWith("'")) return FORMULA.test(cell) ? cell.slice(1) : cell;
  return TEXT_FORMULA.exec(cell.trim())?.[1] ?? cell;
}
