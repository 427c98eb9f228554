import { withAsciiDigits } from './digits.js';

const EARLIEST = -3000;
const LATEST = 2100;
const BUDDHIST_OFFSET = 543;
/** A year from here on can only be of the Buddhist Era, and one just past LATEST is more likely a slip. */
const EARLIEST_BUDDHIST = 2300;
/** The year before the first of each Japanese era. */
const JAPANESE_ERAS: Record<string, number> = { 明治: 1867, 大正: 1911, 昭和: 1925, 平成: 1988, 令和: 2018 };

const NUMBER = /^([+-]?(?:\d{1,4}|\d[,.' ]\d{3}))(?:[.,]0+)?$/;
const BEFORE_COMMON_ERA = /(?<!\d)(\d{1,4}) ?B\.? ?CE?\b/i;
const ERA_YEAR = new RegExp(`(${Object.keys(JAPANESE_ERAS).join('|')}) ?(\\d{1,2}|元)`);
const COMPACT_DATE = /^(\d{4})(?:0[1-9]|1[0-2])(?:[0-2]\d|3[01])?$/;
const FOUR_DIGITS = /(?<!\d)[12]\d{3}(?!\d|[.,]\d{3})/;

/** The year of the Common Era that the text names, or null. Of several, as in `1999-2001`, the first. */
export function parseYear(text: string): number | null {
  const written = writtenYear(withAsciiDigits(text));
  if (written === null) return null;
  const year = toCommonEra(written);
  return year >= EARLIEST && year <= LATEST && year !== 0 ? year : null;
}

export function toCommonEra(year: number): number {
  return year >= EARLIEST_BUDDHIST ? year - BUDDHIST_OFFSET : year;
}

function writtenYear(text: string): number | null {
  const number = NUMBER.exec(text)?.[1];
  if (number !== undefined) return Number(number.replace(/[,.' ]/, ''));
  const ancient = BEFORE_COMMON_ERA.exec(text)?.[1];
  if (ancient !== undefined) return -Number(ancient);
  const digits = COMPACT_DATE.exec(text)?.[1] ?? FOUR_DIGITS.exec(text)?.[0];
  if (digits !== undefined) return Number(digits);
  const [, era = '', count] = ERA_YEAR.exec(text) ?? [];
  const start = JAPANESE_ERAS[era];
  return start === undefined ? null : start + (count === '元' ? 1 : Number(count));
}
