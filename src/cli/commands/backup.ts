import { Command } from 'commander';
import { backUpLibrary } from '../../services/backup/back-up-library.js';
import { withLibrary } from '../open-library.js';
import { withProgress } from '../progress.js';

export function backupCommand(): Command {
  return new Command('backup')
    .description('write the whole library to one file, while it goes on working')
    .argument('<file>', 'where to write; a file of that name is replaced')
    .action(async (file: string) => {
      let doing = 'Backing up';
      await withLibrary(
        async (context, { location }) => {
          await withProgress(
            () => doing,
            () => backUpLibrary(context, file, (step) => (doing = step)),
          );
          console.log(`Backed up ${location.description} to ${file}.`);
        },
        { ifMissing: 'refuse' },
      );
    });
}
