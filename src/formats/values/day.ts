import { monthNumber } from './month-names.js';
import { toCommonEra } from './year.js';

export type DateOrder = 'dmy' | 'mdy';

const YEAR_FIRST = /^(\d{4}) ?[-/.年년] ?(\d{1,2}) ?[-/.月월] ?(\d{1,2})[日일.]?$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d{1,2}) ?[-/. ] ?(\d{1,2}) ?[-/. ] ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(?<day>\d{1,2})(?:st|nd|rd|th)?[-/. ]*(?<name>[\p{L}\p{M}. ]+?)[-/, ]*(?<year>\d{4}|\d\d)$/iu;
const NAME_THEN_DAY = /^(?<name>[a-z.]+)[-/ ]*(?<day>\d{1,2})(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4}|\d\d)$/i;
const WEEKDAY_OR_ERA = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? |^วัน\S*ที่ ?|[พค]\. ?ศ\. ?/gi;

/** YYYY-MM-DD in the Common Era, or null. `order` matters only where day and month are both numbers before the year. */
export function parseDay(written: string, order: DateOrder): string | null {
  const text = written.replace(WEEKDAY_OR_ERA, '');
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
  if (year !== undefined) return calendarDay(year, month, day);

  const [, first, second, last] = YEAR_LAST.exec(text) ?? [];
  if (last !== undefined) {
    const [inMonth, inYear] = order === 'dmy' ? [first, second] : [second, first];
    return calendarDay(fullYear(last), Number(inYear), Number(inMonth));
  }

  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (named?.name === undefined || named.year === undefined) return null;
  const shortBuddhist = named.year.length === 2 && /\p{Script=Thai}/u.test(named.name);
  const namedYear = shortBuddhist ? 2500 + Number(named.year) : fullYear(named.year);
  return calendarDay(namedYear, monthNumber(named.name), Number(named.day));
}

/** From 50 to 79, two digits may as well be a year of the Buddhist Era, so they are no year. */
function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length === 4) return year;
  if (year < 50) return 2000 + year;
  return year >= 80 ? 1900 + year : NaN;
}

function calendarDay(writtenYear: number, month = NaN, day = NaN): string | null {
  const year = toCommonEra(writtenYear);
  if (!(year >= 1000 && year < 2300)) return null;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : null;
}
