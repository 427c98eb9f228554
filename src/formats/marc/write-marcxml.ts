import type { BookRecord } from '../records.js';
import { exportRecord } from './exported-book.js';
import type { DataField, MarcRecord } from './marc-record.js';

/** A parser turns a carriage return into a line feed unless it is written as a reference. */
const ESCAPES: Partial<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

/** One piece of the document for each batch. A book whose `copies` is null is written as one without copies. */
export async function* writeMarcXml(books: AsyncIterable<BookRecord[]>): AsyncGenerator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n';
  for await (const batch of books) yield batch.map((book) => recordXml(exportRecord(book))).join('');
  yield '</collection>\n';
}

function recordXml({ leader, controlFields, dataFields }: MarcRecord): string {
  const lines = [
    `<leader>${leader}</leader>`,
    ...[...controlFields].map(([tag, text]) => `<controlfield tag="${tag}">${escape(text)}</controlfield>`),
    ...dataFields.map(dataFieldXml),
  ];
  return `<record>\n  ${lines.join('\n  ')}\n</record>\n`;
}

function dataFieldXml({ tag, indicators, subfields }: DataField): string {
  const content = subfields.map(({ code, text }) => `<subfield code="${code}">${escape(text)}</subfield>`).join('');
  return `<datafield tag="${tag}" ind1="${indicators.charAt(0)}" ind2="${indicators.charAt(1)}">${content}</datafield>`;
}

function escape(text: string): string {
  return text.replace(/[&<>\r]/g, (character) => ESCAPES[character] ?? character);
}
