#!/usr/bin/env node
import { Command } from 'commander';
import { Failure } from '../domain/failure.js';
import { Refusal } from '../domain/problem.js';
import { RequestError } from '../domain/request-error.js';
import { RELEASE } from '../services/release.js';
import { backupCommand } from './commands/backup.js';
import { checkCommand } from './commands/check.js';
import { demoCommand } from './commands/demo.js';
import { exportCommand } from './commands/export.js';
import { importCommand } from './commands/import.js';
import { keyCommand } from './commands/key.js';
import { maintainCommand } from './commands/maintain.js';
import { migrateCommand } from './commands/migrate.js';
import { restoreCommand } from './commands/restore.js';
import { schemaCommand } from './commands/schema.js';
import { serveCommand } from './commands/serve.js';
import { userCommand } from './commands/user.js';
import { readEnvironment } from './environment.js';

const program = new Command('carrel')
  .description('A library circulation server with a GraphQL API. Settings come from the environment and .env.')
  .version(RELEASE)
  .addCommand(serveCommand())
  .addCommand(demoCommand())
  .addCommand(importCommand())
  .addCommand(exportCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(migrateCommand())
  .addCommand(maintainCommand())
  .addCommand(checkCommand())
  .addCommand(userCommand())
  .addCommand(keyCommand())
  .addCommand(schemaCommand());

function wantsStack(): boolean {
  try {
    return /^\s*(?:debug|trace)\s*$/i.test(readEnvironment().LOG_LEVEL ?? '');
  } catch {
    // An unreadable .env must not hide the failure that is being reported.
    return false;
  }
}

function describe(error: unknown): string {
  if (error instanceof Failure) return error.message;
  if (error instanceof Refusal || error instanceof RequestError) return `${error.message}.`;
  if (wantsStack() && error instanceof Error) return String(error.stack);
  return `Unexpected failure: ${error instanceof Error ? error.message : String(error)}. LOG_LEVEL=debug shows where.`;
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  // Work that was interrupted may still be running, and must not keep the process alive.
  process.stderr.write(`${describe(error)}\n`, () => process.exit(1));
}
