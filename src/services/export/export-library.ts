import type { Readable } from 'node:stream';
import { Executor } from '../../db/database.js';
import { Library } from '../../db/repositories/library.js';
import { ExportPages, findOpenLoans, findWholeBooks } from '../../db/transfer/export-pages.js';
import { requirePermission } from '../../domain/access.js';
import type { BorrowingStatus } from '../../domain/borrowing.js';
import { idInFilter, memberTypeCode } from '../../domain/codes.js';
import { Failure } from '../../domain/failure.js';
import type { Moment } from '../../domain/policy.js';
import { type BookFormat, writeBooks, writeBorrowings, writeMembers, writeReport } from '../../formats/write.js';
import { listCopies } from '../catalogue/list-copies.js';
import { listBooks } from '../catalogue/read-catalogue.js';
import { listBorrowings } from '../circulation/read-borrowings.js';
import type { Context } from '../context.js';
import { SUBJECTS } from '../import/import-file.js';
import { listLedger } from '../ledger/read-ledger.js';
import { listMembers } from '../members/read-members.js';
import { bookRecord, borrowingRecord, memberRecord } from './export-records.js';
import { allPages, pagesOf, reread } from './pages.js';
import { copyRows, historyRows, ledgerRows } from './report-rows.js';

export const EXPORT_SUBJECTS = [...SUBJECTS, 'history', 'ledger', 'copies'] as const;
export type ExportSubject = (typeof EXPORT_SUBJECTS)[number];

/** Of the query that lists the subject. */
export type ExportFilter = Record<string, unknown>;

const FORMATS: Record<string, BookFormat> = { csv: 'csv', xlsx: 'xlsx', xml: 'marcxml', marcxml: 'marcxml' };

/** The format that a file's ending asks for. */
export function exportFormatOf(fileName: string): BookFormat {
  const ending = /\.([a-z]+)$/.exec(fileName.toLowerCase())?.[1] ?? '';
  if (Object.hasOwn(FORMATS, ending)) return FORMATS[ending]!;
  throw new Failure("The file's name must end in .csv or .xlsx, or for books as MARCXML in .xml.");
}

/**
 * The database is read as the stream is. `onProgress` is told how many records have been read. Without a filter, books,
 * members and open borrowings are complete and in the order of their ids. All else is as its query lists it.
 */
export function exportLibrary(
  context: Context,
  subject: ExportSubject,
  format: BookFormat,
  { filter = {}, onProgress }: { filter?: ExportFilter; onProgress?: (records: number) => void } = {},
): Readable {
  requirePermission(context, 'import and export');
  const { db, now, policies } = context;
  const isWhole = Object.keys(filter).length === 0;

  async function* batches<Row, Value>(
    pages: AsyncIterable<Row[]>,
    convert: (db: Executor, rows: Row[], moment: Moment) => Value[] | Promise<Value[]>,
  ): AsyncGenerator<Value[]> {
    let count = 0;
    for await (const rows of pages) {
      // A download can take long enough for a member type to be added meanwhile.
      const policy = await policies.at(db, await Library.revision(db));
      onProgress?.((count += rows.length));
      yield await convert(db, rows, { now, policy });
    }
  }

  if (subject === 'books') {
    const books = isWhole
      ? allPages(db, ExportPages.books)
      : reread(db, listBooks(context, filter, 'TITLE'), findWholeBooks);
    return writeBooks(format, batches(books, each(bookRecord)));
  }
  if (format === 'marcxml') throw new Failure(`MARCXML holds only books. Export ${subject} as .csv or .xlsx.`);
  switch (subject) {
    case 'members':
      // The query finds nobody of an unknown type, but an empty file would hide the slip.
      idInFilter(memberTypeCode(context.policy), filter.type as string | undefined);
      return writeMembers(
        format,
        batches(
          isWhole ? allPages(db, ExportPages.members) : pagesOf(listMembers(context, filter)),
          each(memberRecord),
        ),
      );
    case 'borrowings': {
      if ((filter.status as BorrowingStatus[] | undefined)?.some((one) => one === 'RETURNED' || one === 'LOST'))
        throw new Failure('The export of borrowings has only open ones. For returned or lost ones, export history.');
      const loans = isWhole
        ? allPages(db, ExportPages.openLoans)
        : reread(db, listBorrowings(context, { status: ['ACTIVE', 'OVERDUE'], ...filter }), findOpenLoans);
      return writeBorrowings(format, batches(loans, each(borrowingRecord)));
    }
    case 'history':
      return writeReport(format, subject, batches(pagesOf(listBorrowings(context, filter)), historyRows));
    case 'ledger':
      return writeReport(format, subject, batches(pagesOf(listLedger(context, filter)), ledgerRows));
    case 'copies':
      return writeReport(format, subject, batches(pagesOf(listCopies(context, filter)), copyRows));
  }
}

function each<Row, Value>(
  toRecord: (row: Row, moment: Moment) => Value,
): (db: Executor, rows: Row[], moment: Moment) => Value[] {
  return (_, rows, moment) => rows.map((row) => toRecord(row, moment));
}
