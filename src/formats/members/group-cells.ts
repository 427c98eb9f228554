import { quote } from '../quote.js';
import type { Cells } from '../table/cells.js';
import { withAsciiDigits } from '../values/digits.js';
import type { MemberField } from './member-headers.js';

/** What a spreadsheet makes of a class such as 4/2. */
const A_DATE = /^(?:\d{4}-\d\d-\d\d|\d{1,2}-[a-z]{3}$|[a-z]{3}-\d{1,2}$)/i;

/**
 * The grade ม.4 and the room 2 are the group ม.4/2. So are ม. ๔ and 02. A group in one column stays as it is written.
 */
export function groupOf(cells: Cells<MemberField>): string | undefined {
  const [grade, group, room] = (['grade', 'group', 'room'] as const).map((field) => {
    const text = cells.optional(field);
    if (text === null || !A_DATE.test(text)) return text;
    return cells.warn(
      field,
      `${quote(text)} is a date. A spreadsheet makes one of a class such as 4/2: format the column as text`,
    );
  });
  if (!grade && !room) return group ?? undefined;
  const parts = [grade, group, room].flatMap((part) =>
    part
      ? withAsciiDigits(part)
          .replace(/\. (?=\d)/, '.')
          .replace(/^0+(?=\d)/, '')
      : [],
  );
  if (!grade && !group && /^\d{1,2}$/.test(parts[0]!)) {
    return cells.warn('room', `The room ${quote(room!)} is no group without its grade, and is not used`) ?? undefined;
  }
  return parts.reduce((joined, part) => {
    if (joined.endsWith(`/${part}`)) return joined;
    const repeatsIt = part.length > joined.length && part.startsWith(joined) && !/\d/.test(part[joined.length]!);
    return repeatsIt ? part : `${joined}/${part}`;
  });
}
