import { Readable } from 'node:stream';
import { stringify } from 'csv-stringify/sync';
import type { ExportColumn } from '../table/export-column.js';
import { guardCell } from './spreadsheet-guard.js';

/** Without it, Excel reads the file in the machine's code page and garbles Thai. */
const BYTE_ORDER_MARK = '\ufeff';
/** Where a spreadsheet splits at semicolons or tabs, the rest of an unquoted text would become a cell, and could run. */
const OPTIONS = { record_delimiter: '\r\n', quoted_match: /[\r\n;\t]/ };

export function writeCsv<Entry>(columns: ExportColumn<Entry>[], batches: AsyncIterable<Entry[]>): Readable {
  const cellsOf = (entry: Entry): string[] =>
    columns.map(({ type, value }) => {
      const text = String(value(entry) ?? '');
      return type === 'text' ? guardCell(text) : text;
    });

  async function* lines(): AsyncGenerator<string> {
    yield BYTE_ORDER_MARK + stringify([columns.map(({ header }) => header)], OPTIONS);
    for await (const batch of batches) yield stringify(batch.map(cellsOf), OPTIONS);
  }
  return Readable.from(lines(), { objectMode: false });
}
