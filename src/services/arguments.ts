import { MAX_PAGE_SIZE } from '../db/paging/page.js';
import type { DayOrInstant } from '../domain/calendar.js';
import { buddhistYear, isStorable, tidy } from '../domain/input/rules.js';
import { RequestError } from '../domain/request-error.js';

/** A GraphQL input: any field may be absent or null. */
export type Given<Fields> = { [Name in keyof Fields]?: Fields[Name] | null };

/** Text to look something up by, written as it would have been stored. */
export function lookupText(text: string, label: string): string {
  if (!isStorable(text)) throw new RequestError('BAD_USER_INPUT', `${label} contains a NUL or a lone surrogate`);
  return tidy(text);
}

/** Blank text filters nothing, as a form with nothing chosen should not. */
export function filterText(text: string | null | undefined, label: string): string | undefined {
  return lookupText(text ?? '', label) || undefined;
}

/** An empty list filters nothing. */
export function filterList<Value>(values: Value[] | null | undefined): Value[] | undefined {
  return values?.length ? [...new Set(values)] : undefined;
}

export function requireExactlyOne(args: Record<string, unknown>): void {
  if (Object.values(args).filter((value) => value != null).length !== 1) {
    throw new RequestError('BAD_USER_INPUT', `Exactly one of ${Object.keys(args).join(' and ')} is required`);
  }
}

/** The `limit` of a list that is not paged. */
export function listLength(limit: number): number {
  if (limit >= 0 && limit <= MAX_PAGE_SIZE) return limit;
  throw new RequestError('BAD_USER_INPUT', `"limit" must be from 0 to ${MAX_PAGE_SIZE}, not ${limit}`);
}

/** In a filter, a day of the Buddhist Era would otherwise match everything or nothing. */
export function refuseBuddhistEra(...days: (DayOrInstant | null | undefined)[]): void {
  for (const day of days) {
    const fault = day ? buddhistYear('Date', day) : undefined;
    if (fault) throw new RequestError('BAD_USER_INPUT', fault.message.EN);
  }
}
