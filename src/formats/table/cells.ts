import type { RecordProblem } from '../records.js';
import { isTwiceEncoded, TWICE_ENCODED_ADVICE } from '../text/double-encoding.js';
import { withAsciiDigits } from '../values/digits.js';
import { eraDoubt, mayBeConverted, whyNoDate } from '../values/era-doubt.js';
import { identifierDigits, LOST_DIGITS, parseCount } from '../values/number.js';
import { isPlaceholder } from '../values/placeholder.js';
import { orderShownBy, parseTime } from '../values/time.js';
import { isDitto } from './ditto.js';
import { quote } from '../quote.js';
import type { Layout } from './study.js';

const PAST_DATES = ['joinDate', 'acquiredOn'];
const PLAIN = /^[ -~]*$/;
const NEEDS_CLEANING = /[\p{Cc}\p{Cf}\p{Cs}\u00a0\ufffd]/u;
const INVISIBLE = /^[\s\p{Cf}]*$/u;
// eslint-disable-next-line no-control-regex
const TERMINAL_COLOURS = /\x1b\[[\d;]*m/g;
const CONTROL_CHARACTERS = /[^\P{Cc}\t\n]/gu;
const SPREADSHEET_ERROR = /^#(?:N\/A|REF!|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!|SPILL!|ERROR!)$|^#{5,}$/;

/** The values of one row by field, and the problems that reading them has met. */
export class Cells<Field extends string> {
  readonly problems: RecordProblem[] = [];
  /** Warnings that leave no value out, and do not suggest that the row's cells have shifted. */
  readonly notes: RecordProblem[] = [];

  constructor(
    private readonly cells: string[],
    private readonly layout: Layout<Field>,
    private readonly numeric: number[] = [],
  ) {}

  warn(field: Field, message: string): null {
    this.problems.push({ severity: 'warning', field, message });
    return null;
  }

  note(field: Field | null, message: string): void {
    this.notes.push({ severity: 'warning', field, message });
  }

  reject(field: Field, message: string): void {
    this.problems.push({ severity: 'error', field, message });
  }

  /** The text in one of the field's columns, whatever it says. */
  text(field: Field, position = 0): string | null {
    const column = this.layout.columns.get(field)?.[position];
    const cell = column && this.cells[column.index];
    if (!cell) return null;
    const text = PLAIN.test(cell) ? cell.trim() : this.clean(field, cell);
    if (!this.layout.verbatim && SPREADSHEET_ERROR.test(text)) {
      return this.warn(field, `${quote(text)} is a spreadsheet's error, not a value`);
    }
    if (!this.layout.verbatim && isDitto(text)) {
      return this.warn(field, `${quote(text)} is a ditto mark with no record above it`);
    }
    return text || null;
  }

  /** One of the field's cells as the file has it, with no warning about it. */
  peek(field: Field, position = 0): string {
    const column = this.layout.columns.get(field)?.[position];
    return (column && this.cells[column.index]) ?? '';
  }

  /** The cells of the layout's ignored columns. */
  ignored(): string[] {
    return this.layout.ignored.map(({ index }) => this.cells[index]?.trim() ?? '');
  }

  /** The text in all of the field's columns. A dash or the like counts only where it is the field's one column. */
  joined(field: Field): string | null {
    const columns = this.layout.columns.get(field) ?? [];
    if (columns.length < 2) return this.text(field);
    return this.all(field).join(' ') || null;
  }

  /** The values in all of the field's columns. */
  all(field: Field): string[] {
    return this.layout.columns.get(field)?.flatMap((_, position) => this.optional(field, position) ?? []) ?? [];
  }

  /** As `text`, but a dash or the like is no value. */
  optional(field: Field, position = 0): string | null {
    const text = this.text(field, position);
    return text !== null && !this.layout.verbatim && isPlaceholder(text) ? null : text;
  }

  /** A barcode, a card number or the like, which a spreadsheet may have taken for a number. */
  identifier(field: Field, position = 0): string | null {
    const text = this.optional(field, position);
    if (text === null || this.layout.verbatim) return text;
    const digits = identifierDigits(text.replace(/\p{Cf}/gu, '').trim());
    return digits ?? this.warn(field, `${quote(text)} ${LOST_DIGITS}`);
  }

  /** A value that `parse` cannot read is left out, with a warning that it is not `expected`. */
  parsed<Value>(field: Field, expected: string, parse: (text: string) => Value | null): Value | null {
    const text = this.optional(field);
    return text === null ? null : (parse(text) ?? this.warn(field, `${quote(text)} is not ${expected}`));
  }

  count(field: Field, max: number): number | null {
    return this.parsed(field, `a whole number from 0 to ${max}`, (text) => parseCount(text, max));
  }

  /** `words` reads whatever else than a date the column may hold. */
  time(field: Field, words?: (text: string) => string | null): string | null {
    const text = this.optional(field);
    if (text === null) return null;
    const order = this.layout.dateOrders.get(field) ?? orderShownBy(text) ?? 'dmy';
    if (order === 'either') {
      return this.warn(field, `${quote(text)} could have the day or the month first. Say which with --date-order`);
    }
    const time = parseTime(text, order, this.layout.epoch) ?? words?.(withAsciiDigits(text)) ?? null;
    const isNumber = this.numeric.includes(this.layout.columns.get(field)![0]!.index);
    const inDoubt = !this.layout.verbatim && mayBeConverted(text, { isNumber, isHistory: PAST_DATES.includes(field) });
    const fault = time === null ? whyNoDate(text) : inDoubt ? eraDoubt(time) : null;
    return fault === null ? time : this.warn(field, `${quote(text)} ${fault}`);
  }

  /**
   * As `time`, but a date that is given and cannot be used rejects the record, since a default would take its place.
   */
  essentialTime(field: Field): string | null {
    const known = this.problems.length;
    const time = this.time(field);
    for (const problem of this.problems.slice(known)) problem.severity = 'error';
    return time;
  }

  /** As `time`, but only the day, and one that cannot be used casts no doubt on the rest of the row. */
  incidentalDay(field: Field): string | null {
    const known = this.problems.length;
    const time = this.time(field);
    this.notes.push(...this.problems.splice(known));
    return time?.slice(0, 10) ?? null;
  }

  /** The value if it is there and no longer than `max`. Otherwise the row is rejected. */
  require(field: Field, label: string, value: string | null, max = Infinity): string {
    if (value === null) this.reject(field, `${label} is empty`);
    else if (isLongerThan(value, max)) this.reject(field, `${label} is longer than ${max} characters`);
    else if (!this.layout.verbatim && isPlaceholder(value)) {
      this.note(field, `${label} ${quote(value)} is taken as it stands, but may mean that there is none`);
    }
    return value ?? '';
  }

  private clean(field: Field, cell: string): string {
    if (!this.layout.verbatim && isTwiceEncoded(cell)) this.note(field, `${quote(cell)} ${TWICE_ENCODED_ADVICE}`);
    if (!NEEDS_CLEANING.test(cell)) return cell.trim().normalize('NFC');
    let text = cell.replaceAll('\0', '').toWellFormed();
    if (!this.layout.verbatim) {
      text = text
        .replace(/\r\n?|[\v\f\x85]/g, '\n')
        .replace(TERMINAL_COLOURS, '')
        .replace(CONTROL_CHARACTERS, '')
        .replaceAll('\u00a0', ' ');
      if (INVISIBLE.test(text)) return '';
    }
    if (text.includes('\ufffd')) this.warn(field, `${quote(text)} has bytes that do not fit the file's encoding`);
    return text.trim().normalize('NFC');
  }
}

/** Counts characters, of which one may take two units of a string. */
export function isLongerThan(text: string, max: number): boolean {
  return text.length > max && [...text].length > max;
}
