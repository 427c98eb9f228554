import { Failure } from '../../domain/failure.js';
import type { Candidates, ColumnMatcher } from './column-matcher.js';
import { findHeader, type Header } from './find-header.js';
import type { TableKind } from './kind.js';
import { quote } from './quote.js';
import { isFilled, type Row, type Table } from './table.js';

export interface Choice<Field extends string> {
  table: Table;
  header: Header;
  /** The first rows of the table, from its very top. */
  top: Row[];
  candidates: Candidates<Field>;
}

const TOP_ROWS = 50;
const HEADERS_SHOWN = 12;

/** The sheets or the separators under which the file holds such a list, the likeliest first. */
export async function chooseTables<Field extends string>(
  tables: Table[],
  kind: TableKind<Field, unknown>,
  matcher: ColumnMatcher<Field>,
): Promise<[Choice<Field>, ...Choice<Field>[]]> {
  const choices: Choice<Field>[] = [];
  for (const table of tables) {
    const top = await readTop(table);
    if (top.length === 0) continue;
    const header = findHeader(top, kind, matcher);
    choices.push({ table, header, top, candidates: matcher.match(header.cells) });
  }
  choices.sort((a, b) => merit(b) - merit(a));

  const [best, ...others] = choices.filter((choice) => whatIsMissing(choice, kind, matcher) === null);
  if (best) return [best, ...others.filter((other) => other.table.sheet !== null && body(other).length > 0)];
  throw new Failure((choices[0] && whatIsMissing(choices[0], kind, matcher)) ?? 'The file is empty.');
}

async function readTop(table: Table): Promise<Row[]> {
  let top: Row[] = [];
  for await (const { rows } of table.read()) {
    top = top.concat(rows);
    if (top.length >= TOP_ROWS) break;
  }
  return top.slice(0, TOP_ROWS);
}

function body({ top, header }: Choice<string>): Row[] {
  return top.filter(({ line }) => line > header.line);
}

/** The fields that the header names count most, then how well the rows line up with it. */
function merit(choice: Choice<string>): number {
  const { table, header } = choice;
  const rows = body(choice);
  if (table.sheet !== null) return rows.length > 0 ? header.score + 1 : 0;
  const aligned = rows.filter(({ cells }) => cells.length === header.cells.length).length / (rows.length + 1);
  // Any separator that is absent splits a text into rows of one cell, which proves nothing.
  return header.score + (header.cells.length > 1 ? aligned : aligned / 4);
}

/** The likely header, since a banner above it fills few cells. */
function firstFullRow(rows: Row[]): Row | undefined {
  const counts = rows.map(({ cells }) => cells.filter(isFilled).length);
  const most = Math.max(...counts);
  return rows[counts.findIndex((count) => count > most / 2)];
}

function whatIsMissing<Field extends string>(
  { header, top, candidates }: Choice<Field>,
  kind: TableKind<Field, unknown>,
  matcher: ColumnMatcher<Field>,
): string | null {
  const row = header.line > 0 ? header : firstFullRow(top);
  const cells = row?.cells.filter(isFilled) ?? [];
  const shown = cells.slice(0, HEADERS_SHOWN).map(quote).join(', ') + (cells.length > HEADERS_SHOWN ? ' and more' : '');
  const place = row === top[0] ? 'The first row' : `Line ${row?.line}`;
  const found = header.line > 0 ? `The headers are ${shown}` : `${place} holds ${shown}`;
  for (const [field, column] of matcher.mapped) {
    if (!candidates.has(field))
      return `The file has no column ${quote(column)}, which --map gives for ${field}. ${found}.`;
  }
  const [field] = kind.required.find((group) => !group.some((member) => candidates.has(member))) ?? [];
  return field ? `No ${field} column was found: name it with --map ${field}=COLUMN. ${found}.` : null;
}
