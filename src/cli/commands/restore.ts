import { access } from 'node:fs/promises';
import { Command } from 'commander';
import { restoreLibrary } from '../../services/backup/restore-library.js';
import { explainFile } from '../../services/files/explain-file.js';
import { buildIndexAloud } from '../index-progress.js';
import { withLibrary } from '../open-library.js';
import { withProgress } from '../progress.js';

export function restoreCommand(): Command {
  return new Command('restore')
    .description('replace the library with a backup')
    .argument('<file>', 'a file that "carrel backup" wrote')
    .option('--force', 'replace a library that has data')
    .action(async (file: string, { force }: { force?: boolean }) => {
      // A mistyped name should start no library.
      await access(file).catch((error: unknown) => {
        throw explainFile(error, 'read', file);
      });
      let doing = 'Restoring';
      await withLibrary(
        async (context, { location }) => {
          const { createdAt } = await withProgress(
            () => doing,
            () => restoreLibrary(context, file, { force, report: (step) => (doing = step) }),
          );
          console.log(
            `Restored the library of ${createdAt} into ${location.description}. Everybody has to sign in again.`,
          );
          await buildIndexAloud(context);
        },
        { ifMissing: 'create' },
      );
    });
}
