/**
 * What a quote inside a quoted cell means.
 * - doubled: it is written twice, as the standard says.
 * - backslash: it has a backslash before it.
 * - paired: it was not escaped, and opens or closes a quotation. Otherwise the cell is not a quoted one at all.
 * - unpaired: it was not escaped, and only a quote before a separator ends the cell.
 */
export type Quoting = 'doubled' | 'backslash' | 'paired' | 'unpaired';

export interface Scan {
  /** `open`: the text ends inside a quoted cell. `stray`: a quote makes no sense under this quoting. */
  outcome: 'row' | 'open' | 'stray';
  cells: string[];
  /** Where the row's line end is, or where the scan gave up. */
  end: number;
}

type CellScan = { outcome: 'cell'; value: string; end: number } | { outcome: 'open' | 'stray'; end: number };

const LINE_END = /[\r\n]/g;
const QUOTE_OR_BACKSLASH = /["\\]/g;
/** Keeps a line that is mostly quotes from being searched to its end once for each of them. */
const MAX_INNER_QUOTES = 100;

export function endOfLine(text: string, from: number): number {
  LINE_END.lastIndex = from;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

export function scanRow(text: string, start: number, separator: string, quoting: Quoting): Scan {
  const cells: string[] = [];
  let lineEnd = endOfLine(text, start);
  for (let at = start; ; at++) {
    const first = skipSpaces(text, at);
    const quoted = text[first] === '"' ? scanQuoted(text, first + 1, separator, quoting) : null;
    if (quoted === null) {
      let end = at;
      while (end < lineEnd && text[end] !== separator) end++;
      cells.push(text.slice(at, end));
      at = end;
    } else if (quoted.outcome === 'cell') {
      cells.push(quoted.value);
      at = quoted.end;
      if (at > lineEnd) lineEnd = endOfLine(text, at);
    } else {
      return { outcome: quoted.outcome, cells, end: quoted.end };
    }
    if (at >= lineEnd) return { outcome: 'row', cells, end: at };
  }
}

/** Null when the opening quote turns out to be part of the text. */
function scanQuoted(text: string, from: number, separator: string, quoting: Quoting): CellScan | null {
  if (quoting === 'doubled' || quoting === 'backslash') return scanEscaped(text, from, separator, quoting);
  const regular = scanEscaped(text, from, separator, 'doubled');
  return regular.outcome === 'cell' ? regular : scanUnescaped(text, from, separator, quoting);
}

function scanEscaped(text: string, from: number, separator: string, quoting: 'doubled' | 'backslash'): CellScan {
  let value = '';
  for (let at = from; ;) {
    const mark = quoting === 'doubled' ? text.indexOf('"', at) : nextQuoteOrBackslash(text, at);
    if (mark < 0) return { outcome: 'open', end: text.length };
    value += text.slice(at, mark);
    const next = text[mark + 1];
    if (next === '"' || (next === '\\' && text[mark] === '\\')) {
      value += next;
      at = mark + 2;
    } else if (text[mark] === '\\') {
      value += '\\';
      at = mark + 1;
    } else {
      const end = skipSpaces(text, mark + 1);
      return endsCell(text[end], separator) ? { outcome: 'cell', value, end } : { outcome: 'stray', end: mark + 1 };
    }
  }
}

function scanUnescaped(text: string, from: number, separator: string, quoting: 'paired' | 'unpaired'): CellScan | null {
  let inner = 0;
  for (let mark = text.indexOf('"', from); mark >= 0 && inner < MAX_INNER_QUOTES; mark = text.indexOf('"', mark + 1)) {
    // In `"A" Is for Apple` the second quote closes a quotation, and in `"The "Best" Years"` it opens one.
    const opens = /^[ ([]"\S/.test(text.slice(mark - 1, mark + 2));
    if (quoting === 'paired' && inner === 0 && !opens) return null;
    const end = skipSpaces(text, mark + 1);
    if (endsCell(text[end], separator) && (quoting === 'unpaired' || inner % 2 === 0)) {
      return { outcome: 'cell', value: text.slice(from, mark), end };
    }
    inner++;
  }
  return null;
}

function nextQuoteOrBackslash(text: string, from: number): number {
  QUOTE_OR_BACKSLASH.lastIndex = from;
  return QUOTE_OR_BACKSLASH.test(text) ? QUOTE_OR_BACKSLASH.lastIndex - 1 : -1;
}

function skipSpaces(text: string, from: number): number {
  let at = from;
  while (text[at] === ' ') at++;
  return at;
}

function endsCell(character: string | undefined, separator: string): boolean {
  return character === undefined || character === separator || character === '\n' || character === '\r';
}
