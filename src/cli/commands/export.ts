import { pipeline } from 'node:stream/promises';
import { Argument, Command, InvalidArgumentError } from 'commander';
import {
  EXPORT_SUBJECTS,
  exportFormatOf,
  exportLibrary,
  type ExportSubject,
} from '../../services/export/export-library.js';
import { explainFile } from '../../services/files/explain-file.js';
import { writeAtomically } from '../../services/files/write-atomically.js';
import { counted, figure } from '../counted.js';
import { withLibrary } from '../open-library.js';
import { withProgress } from '../progress.js';

const NOUNS: Record<ExportSubject, [one: string, many: string]> = {
  books: ['book', 'books'],
  members: ['member', 'members'],
  borrowings: ['borrowing', 'borrowings'],
  history: ['borrowing', 'borrowings'],
  ledger: ['entry', 'entries'],
  copies: ['copy', 'copies'],
};

function addFilter(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Give it as name=value.');
  return [...earlier, [name, value!]];
}

export function exportCommand(): Command {
  return new Command('export')
    .description('write records to a file; the import reads books, members and open borrowings back')
    .addArgument(new Argument('<what>', 'what to write').choices(EXPORT_SUBJECTS))
    .argument('<file>', 'ending in .csv or .xlsx, or for books as MARCXML in .xml; a file of that name is replaced')
    .option(
      '--filter <name=value>',
      "a field of the matching query's filter, such as status=OVERDUE; may be repeated",
      addFilter,
    )
    .action(async (subject: ExportSubject, file: string, options: { filter?: [string, string][] }) => {
      const format = exportFormatOf(file);
      // Only a filter needs the schema, which takes a moment to build.
      const filter =
        options.filter && (await import('../../graphql/export-filter.js')).exportFilterOf(subject, options.filter);
      let count = 0;
      await withLibrary(
        async (context) => {
          const content = exportLibrary(context, subject, format, {
            filter,
            onProgress: (records) => (count = records),
          });
          try {
            await withProgress(
              () => `Exporting ${subject}: ${figure(count)}`,
              () => writeAtomically(file, (target) => pipeline(content, target)),
            );
          } catch (error) {
            content.destroy();
            throw explainFile(error, 'write', file);
          }
        },
        { ifMissing: 'refuse' },
      );
      console.log(`Exported ${counted(count, ...NOUNS[subject])} to ${file}.`);
    });
}
