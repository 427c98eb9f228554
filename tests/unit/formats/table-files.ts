import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, expect } from 'vitest';
import yazl from 'yazl';
import { Failure } from '../../../src/domain/failure.js';
import { readBooks, readBorrowings, readMembers } from '../../../src/formats/read.js';

export const folder = mkdtempSync(join(tmpdir(), 'carrel-tables-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;

/** The name has no ending, because only the content may count. */
export function save(content) {
  const path = join(folder, String(++files));
  writeFileSync(path, content);
  return path;
}

const loader =
  (read) =>
  async (content, options = {}) => {
    const reading = await read(save(content), options);
    const records = [];
    for await (const batch of reading.batches) records.push(...batch);
    return {
      ...reading,
      records,
      values: records.map(({ value }) => value),
      problems: records.flatMap(({ line, problems }) =>
        problems.map(({ severity, message }) => `${line} ${severity}: ${message}`),
      ),
    };
  };

export const books = loader(readBooks);
export const members = loader(readMembers);
export const borrowings = loader(readBorrowings);

/** The message with which a reader refuses the content before it gives any batch. */
export async function refusal(content, options = {}, read = readBooks) {
  const error = await read(save(content), options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Failure);
  return error.message;
}

export function zip(parts, options = {}) {
  const archive = new yazl.ZipFile();
  for (const [name, content] of Object.entries(parts)) {
    archive.addBuffer(Buffer.from(content), name, { mtime: new Date(2020, 0, 1), ...options });
  }
  archive.end();
  return buffer(archive.outputStream);
}

/**
 * The parts of a workbook as Excel lays it out. A cell is a text (shared), a number, `{ number, format }` with a
 * built-in format's id or a format code, `{ shared }` with a string's XML, or `{ xml }` with the whole cell.
 */
export function workbookParts(sheets, { date1904 = false, hidden = [] } = {}) {
  const strings = [];
  const formats = [0];
  const cellXml = (cell, address) => {
    if (cell === '') return '';
    if (cell.xml) return cell.xml;
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    if (cell.format) return `<c r="${address}" s="${formats.push(cell.format) - 1}"><v>${cell.number}</v></c>`;
    return `<c r="${address}" t="s"><v>${strings.push(cell.shared ?? `<t>${escape(cell)}</t>`) - 1}</v></c>`;
  };
  const rowXml = (cells, index) =>
    `<row r="${index + 1}">${each(cells, (cell, at) => cellXml(cell, String.fromCharCode(65 + at) + (index + 1)))}</row>`;
  const names = Object.keys(sheets);
  const sheetXml = (name, at) =>
    `<sheet name="${name}" r:id="s${at}" state="${hidden.includes(name) ? 'hidden' : 'visible'}"/>`;
  const customXml = (format, at) =>
    typeof format === 'string' ? `<numFmt numFmtId="${164 + at}" formatCode="${escape(format)}"/>` : '';

  return {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/s${at}.xml`,
        `<worksheet><sheetData>${each(sheets[name], rowXml)}</sheetData></worksheet>`,
      ]),
    ),
    '_rels/.rels': `<Relationships>${link('w', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><workbookPr date1904="${date1904}"/><sheets>${each(names, sheetXml)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${each(names, (_, at) => link(`s${at}`, 'worksheet', `s${at}.xml`))}
      ${link('t', 'sharedStrings', '/xl/sharedStrings.xml')}${link('f', 'styles', 'styles.xml')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${each(strings, (xml) => `<si>${xml}</si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, customXml)}</numFmts>
      <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs>${each(formats, (format, at) => `<xf numFmtId="${typeof format === 'string' ? 164 + at : format}"/>`)}</cellXfs>
    </styleSheet>`,
  };
}

export const workbook = (sheets, options = {}) => zip(workbookParts(sheets, options));

const each = (items, toXml) => items.map(toXml).join('');
const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const link = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
