import { Command } from 'commander';
import { withLibrary } from '../open-library.js';

export function migrateCommand(): Command {
  return new Command('migrate').description('apply pending migrations').action(async () => {
    const applied = await withLibrary((_, { migrationsApplied }) => Promise.resolve(migrationsApplied));
    console.log(applied === 0 ? 'The database is up to date.' : `Migrations applied: ${applied}.`);
  });
}
