import { posix } from 'node:path';
import { Failure } from '../../domain/failure.js';
import type { Epoch } from '../values/serial-date.js';
import type { Archive } from './archive.js';
import { visitXml } from './walk-xml.js';

/** Which parts of the archive hold what. */
export interface Workbook {
  sheets: { name: string; part: string }[];
  sharedStrings: string | undefined;
  styles: string | undefined;
  epoch: Epoch;
}

interface Relationship {
  id: string | undefined;
  /** The last word of the type, which the two editions of the standard share. */
  type: string;
  part: string;
}

export async function readWorkbook(archive: Archive): Promise<Workbook> {
  const part = partOfType(await readRelationships(archive, ''), 'officeDocument');
  if (part === undefined || !/workbook[^/]*\.xml$/i.test(part)) {
    throw new Failure(`The file is ${describeOther(archive)}, which cannot be imported. Save the list as CSV or XLSX.`);
  }
  const relationships = await readRelationships(archive, part);
  const workbook: Workbook = {
    sheets: [],
    sharedStrings: partOfType(relationships, 'sharedStrings'),
    styles: partOfType(relationships, 'styles'),
    epoch: 1900,
  };
  await visitXml(archive, part, {
    open(element, attributes) {
      if (element === 'workbookPr' && /^(?:1|true)$/.test(attributes.date1904 ?? '')) workbook.epoch = 1904;
      // What is hidden is a lookup table or an old copy, not the list that somebody means to send.
      if (element !== 'sheet' || /hidden/i.test(attributes.state ?? '')) return;
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
      const target = relationships.find((other) => other.id === id && other.type === 'worksheet');
      if (target && !workbook.sheets.some((sheet) => sheet.part === target.part)) {
        workbook.sheets.push({ name: attributes.name ?? '', part: target.part });
      }
    },
  });
  return workbook;
}

async function readRelationships(archive: Archive, owner: string): Promise<Relationship[]> {
  const folder = posix.dirname(owner);
  const list = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const relationships: Relationship[] = [];
  if (owner === '' && !archive.has(list)) return relationships;
  await visitXml(archive, list, {
    open(element, { Id: id, Type: type = '', Target: target = '' }) {
      const part = target.startsWith('/') ? target.slice(1) : posix.join(folder, target);
      if (element === 'Relationship') relationships.push({ id, type: posix.basename(type), part });
    },
  });
  return relationships;
}

function partOfType(relationships: Relationship[], wanted: string): string | undefined {
  return relationships.find(({ type }) => type === wanted)?.part;
}

function describeOther(archive: Archive): string {
  if (archive.has('content.xml')) return 'an OpenDocument file (.ods)';
  if (archive.has('xl/workbook.bin')) return 'a binary Excel workbook (.xlsb)';
  if (archive.has('word/document.xml')) return 'a Word document';
  if (archive.has('index/document.iwa')) return 'a Numbers document';
  return 'a zip archive';
}
