// No library will do: SheetJS builds a whole workbook in memory, and ExcelJS's stream does not wait for a slow download.
import { Readable, type PassThrough } from 'node:stream';
import yazl from 'yazl';
import { Failure } from '../../domain/failure.js';
import type { ExportColumn } from '../table/export-column.js';
import { cellTextXml } from './cell-text.js';
import {
  DAY_STYLE,
  fixedParts,
  HEADER_STYLE,
  SHEET_END,
  SHEET_PART,
  SHEET_START,
  TEXT_STYLE,
  TIME_STYLE,
} from './fixed-parts.js';

const MAX_ROWS = 1_048_576;
const MAX_CELL_LENGTH = 32_767;
/** A spreadsheet would round a number with more digits. */
const EXACT_NUMBER = /^-?[\d.]{1,15}$/;
const DAY_MS = 86_400_000;
const SERIAL_ZERO = Date.UTC(1899, 11, 30);
/** The 1st of March 1900. Spreadsheets number the days before it differently. */
const FIRST_SERIAL = 61;

export function writeXlsx<Entry>(
  sheetName: string,
  columns: ExportColumn<Entry>[],
  batches: AsyncIterable<Entry[]>,
): Readable {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as PassThrough;
  const sheet = Readable.from(sheetXml(columns, batches), { objectMode: false });
  // yazl pipes its streams together, which passes on neither a failure nor that the reader has gone.
  sheet.on('error', (error) => output.destroy(error));
  zip.on('error', (error: Error) => output.destroy(error));
  output.on('close', () => sheet.destroy());

  for (const [name, xml] of fixedParts(sheetName)) zip.addBuffer(Buffer.from(xml), name);
  zip.addReadStream(sheet, SHEET_PART);
  zip.end();
  return output;
}

async function* sheetXml<Entry>(
  columns: ExportColumn<Entry>[],
  batches: AsyncIterable<Entry[]>,
): AsyncGenerator<string> {
  let line = 1;
  const rowXml = (entry: Entry): string => {
    if (++line > MAX_ROWS) throw new Failure('The list has more than the 1,048,576 rows of a sheet. Export it as CSV.');
    const cells = columns.map(({ header, type, value }, index) => {
      const text = String(value(entry) ?? '');
      if (text === '') return '';
      if (text.length > MAX_CELL_LENGTH) {
        throw new Failure(
          `${header} in row ${line} has more than the 32,767 characters of a cell. Export the list as CSV.`,
        );
      }
      if (type === 'number' && EXACT_NUMBER.test(text)) return `<c r="${address(index, line)}"><v>${text}</v></c>`;
      if (type === 'date') return dateCell(address(index, line), text);
      return textCell(address(index, line), TEXT_STYLE, text);
    });
    return `<row r="${line}">${cells.join('')}</row>`;
  };

  const headers = columns.map(({ header }, index) => textCell(address(index, 1), HEADER_STYLE, header));
  yield `${SHEET_START}<row r="1">${headers.join('')}</row>`;
  for await (const batch of batches) yield batch.map(rowXml).join('');
  yield SHEET_END;
}

function textCell(at: string, style: number, text: string): string {
  return `<c r="${at}" s="${style}" t="inlineStr"><is>${cellTextXml(text)}</is></c>`;
}

function dateCell(at: string, text: string): string {
  const hasTime = text.includes('T');
  const serial = (Date.parse(hasTime ? `${text}Z` : text) - SERIAL_ZERO) / DAY_MS;
  if (!(serial >= FIRST_SERIAL)) return textCell(at, TEXT_STYLE, text);
  return `<c r="${at}" s="${hasTime ? TIME_STYLE : DAY_STYLE}"><v>${serial}</v></c>`;
}

function address(index: number, line: number): string {
  return columnLetters(index) + line;
}

/** A to Z, then AA, AB and so on. */
function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}
