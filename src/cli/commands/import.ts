import { setFlagsFromString } from 'node:v8';
import { Argument, Command } from 'commander';
import { inspectFile } from '../../formats/source-file.js';
import { importFile, type Subject, SUBJECTS } from '../../services/import/import-file.js';
import { parseImportOptions, type TypedImportOptions } from '../../services/import/options.js';
import { storedNothing } from '../../services/import/report.js';
import { counted } from '../counted.js';
import { summarizeImport } from '../import-summary.js';
import { withLibrary } from '../open-library.js';
import { withProgress } from '../progress.js';

const EXIT_STATUS =
  '\nExit status: 0 when every record was taken, 2 when some were rejected and the rest stored, 1 when nothing was stored.';

export function importCommand(): Command {
  return new Command('import')
    .description('take in books, members or open borrowings from CSV, TSV or XLSX, and books from MARC too')
    .addArgument(new Argument('<what>', 'what the file holds').choices(SUBJECTS))
    .argument('<file>', 'its format, encoding, separator and header row are found from the content')
    .option('--dry-run', 'report what would happen, and store nothing')
    .option('--json', 'print the report as JSON')
    .option('--strict', 'store nothing if any record is rejected')
    .option('--map <pairs>', 'columns by header or number, as in title=Name,author=3')
    .option('--encoding <name>', 'such as windows-874, where it cannot be told from the content')
    .option('--sheet <name>', 'the one sheet of a workbook to read')
    .option('--date-order <order>', 'dmy or mdy, where the dates could be either')
    .option('--copies <count>', 'for a new book whose record says nothing about copies (default: 1)')
    .addHelpText('after', EXIT_STATUS)
    .action(async (subject: Subject, file: string, typed: TypedImportOptions & { json?: boolean }) => {
      const options = parseImportOptions(typed);
      // With memory to spare, V8 lets the garbage of a large file grow to several times what is in use.
      setFlagsFromString('--heap-growing-percent=30');
      // A mistyped name should start no library.
      await inspectFile(file);
      let doing = 'Studying the file';
      const onProgress = (records: number, share: number): void => {
        doing = `Importing ${subject}: ${Math.floor(share * 100)}%, ${counted(records, 'record')}`;
      };
      const report = await withLibrary((context) =>
        withProgress(
          () => doing,
          () => importFile(context, subject, file, options, onProgress),
        ),
      );
      console.log(typed.json ? JSON.stringify(report) : summarizeImport(report, subject, options));
      if (storedNothing(report)) {
        console.error(
          `Nothing was stored: ${options.strict ? '--strict allows no rejected record' : 'every record was rejected'}.`,
        );
        process.exitCode = 1;
      } else if (report.rejected > 0) {
        process.exitCode = 2;
      }
    });
}
