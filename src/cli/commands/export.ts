import { pipeline } from 'node:stream/promises';
import { Argument, Command } from 'commander';
import { explainFile } from '../../services/files/explain-file.js';
import { writeAtomically } from '../../services/files/write-atomically.js';
import { exportFormatOf, exportLibrary } from '../../services/export/export-library.js';
import { type Subject, SUBJECTS } from '../../services/import/import-file.js';
import { withLibrary } from '../open-library.js';
import { withProgress } from '../progress.js';

export function exportCommand(): Command {
  return new Command('export')
    .description('write the books, the members or the open borrowings to a file that the import reads back')
    .addArgument(new Argument('<what>', 'what to write').choices(SUBJECTS))
    .argument('<file>', 'ending in .csv or .xlsx, or for books as MARCXML in .xml; a file of that name is replaced')
    .action(async (subject: Subject, file: string) => {
      const format = exportFormatOf(file);
      let count = '0';
      await withLibrary(
        async (context) => {
          const content = exportLibrary(context, subject, format, (records) => (count = records.toLocaleString('en')));
          try {
            await withProgress(
              () => `Exporting ${subject}: ${count}`,
              () => writeAtomically(file, (target) => pipeline(content, target)),
            );
          } catch (error) {
            content.destroy();
            throw explainFile(error, 'write', file);
          }
        },
        { ifMissing: 'refuse' },
      );
      console.log(`Exported ${count} ${count === '1' ? subject.slice(0, -1) : subject} to ${file}.`);
    });
}
