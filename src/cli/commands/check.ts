import { Command } from 'commander';
import { Failure } from '../../domain/failure.js';
import { checkInvariants } from '../../services/reports/check-invariants.js';
import { withLibrary } from '../open-library.js';

export function checkCommand(): Command {
  return new Command('check')
    .description("verify the library's invariants; exit 1 naming each broken one")
    .action(async () => {
      const broken = await withLibrary(checkInvariants);
      if (broken.length > 0) throw new Failure(broken.map((sentence) => `${sentence}.`).join('\n'));
      console.log('Every invariant holds.');
    });
}
