import type { BookRecord, RecordProblem, SourceRecord } from '../records.js';
import { cataloguedBook } from './catalogued-book.js';
import { exportedBook, isOurExport } from './exported-book.js';
import { fieldsOf, type MarcEntry, type MarcRecord, type Warn } from './marc-record.js';

export function toSourceRecord(entry: MarcEntry, record: number): SourceRecord<BookRecord> {
  const { line } = entry;
  const reject = (field: string | null, message: string): SourceRecord<BookRecord> => {
    return { record, line, value: null, problems: [{ severity: 'error', field, message }] };
  };
  if ('error' in entry) return reject(null, entry.error);
  const { marc } = entry;
  if (marc.leader[5] === 'd') return reject(null, 'The record is marked as deleted');

  const problems: RecordProblem[] = [];
  const warn: Warn = (field, message) => void problems.push({ severity: 'warning', field, message });
  if (entry.warning !== undefined) warn(null, entry.warning);
  const damaged = marc.dataFields.find(({ subfields }) => subfields.some(({ text }) => text.includes('\ufffd')));
  if (damaged) warn(null, `A character in field ${damaged.tag} could not be decoded`);

  const value = isOurExport(marc) ? exportedBook(marc) : cataloguedBook(marc, warn);
  return value.title === '' ? reject('title', whyNoTitle(marc)) : { record, line, value, problems };
}

function whyNoTitle(marc: MarcRecord): string {
  if (/[uvxyz]/.test(marc.leader.charAt(6))) return 'Title is empty: this is a holdings or authority record';
  return fieldsOf(marc, '200').length > 0 ? 'Title is empty: this looks like UNIMARC, not MARC 21' : 'Title is empty';
}
