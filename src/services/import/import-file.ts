import { requirePermission } from '../../domain/access.js';
import type { Context } from '../context.js';
import { BOOK_IMPORTER } from './books/book-importer.js';
import { BORROWING_IMPORTER } from './borrowings/borrowing-importer.js';
import type { ImportOptions } from './importer.js';
import { MEMBER_IMPORTER } from './members/member-importer.js';
import type { ImportReport } from './report.js';
import { type ImportJob, runImport } from './run-import.js';

export const SUBJECTS = ['books', 'members', 'borrowings'] as const;
export type Subject = (typeof SUBJECTS)[number];

/** Throws a Failure, with nothing stored, for a file that cannot be read. */
export async function importFile(
  context: Context,
  subject: Subject,
  path: string,
  options: ImportOptions = {},
  onProgress?: ImportJob['onProgress'],
): Promise<ImportReport> {
  requirePermission(context, 'import and export');
  const job = { context, path, options, onProgress };
  switch (subject) {
    case 'books':
      return runImport(BOOK_IMPORTER, job);
    case 'members':
      return runImport(MEMBER_IMPORTER, job);
    case 'borrowings':
      return runImport(BORROWING_IMPORTER, job);
  }
}
