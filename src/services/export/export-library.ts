import type { Readable } from 'node:stream';
import type { Statement } from '../../db/statement.js';
import { Library } from '../../db/repositories/library.js';
import { ExportPages } from '../../db/transfer/export-pages.js';
import { requirePermission } from '../../domain/access.js';
import { Failure } from '../../domain/failure.js';
import type { Moment } from '../../domain/policy.js';
import { type BookFormat, writeBooks, writeBorrowings, writeMembers } from '../../formats/write.js';
import type { Context } from '../context.js';
import type { Subject } from '../import/import-file.js';
import { bookRecord, borrowingRecord, memberRecord } from './export-records.js';

const FORMATS: Record<string, BookFormat> = { csv: 'csv', xlsx: 'xlsx', xml: 'marcxml', marcxml: 'marcxml' };

/** The format that a file's ending asks for. */
export function exportFormatOf(fileName: string): BookFormat {
  const ending = /\.([a-z]+)$/.exec(fileName.toLowerCase())?.[1] ?? '';
  if (Object.hasOwn(FORMATS, ending)) return FORMATS[ending]!;
  throw new Failure("The file's name must end in .csv or .xlsx, or for books as MARCXML in .xml.");
}

/** The database is read as the stream is. `onProgress` is told how many records have been read. */
export function exportLibrary(
  context: Context,
  subject: Subject,
  format: BookFormat,
  onProgress?: (records: number) => void,
): Readable {
  requirePermission(context, 'import and export');

  async function* batches<Row extends { id: number }, Value>(
    nextPage: Statement<{ after: number }, Row[]>,
    toRecord: (row: Row, moment: Moment) => Value,
  ): AsyncGenerator<Value[]> {
    const { db, now, policies } = context;
    let [after, count] = [0, 0];
    for (let rows; (rows = await nextPage(db, { after })).length > 0; after = rows.at(-1)!.id) {
      // A download can take long enough for a member type to be added meanwhile.
      const policy = await policies.at(db, await Library.revision(db));
      count += rows.length;
      onProgress?.(count);
      yield rows.map((row) => toRecord(row, { now, policy }));
    }
  }

  if (subject === 'books') return writeBooks(format, batches(ExportPages.books, bookRecord));
  if (format === 'marcxml') throw new Failure(`MARCXML holds only books. Export ${subject} as .csv or .xlsx.`);
  if (subject === 'members') return writeMembers(format, batches(ExportPages.members, memberRecord));
  return writeBorrowings(format, batches(ExportPages.openLoans, borrowingRecord));
}
