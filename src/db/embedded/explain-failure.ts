import { getSystemErrorMap } from 'node:util';
import { Failure } from '../../domain/failure.js';
import { ProgramFailure } from './program.js';

/** Turns what the system or one of PostgreSQL's programs reported into a sentence. Other errors pass unchanged. */
export function explainFailure(error: unknown, dataDir: string): unknown {
  if (error instanceof ProgramFailure) {
    return new Failure(`The embedded PostgreSQL in ${dataDir} failed: ${error.message}.`);
  }
  const { errno = 0, code, path } = error as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno)?.[1];
  if (reason === undefined) return error;
  const where = path === undefined || path === dataDir || path.includes('postgres.lock-') ? '' : ` (${path})`;
  const remedy = code === 'EACCES' ? 'Run this as its owner, take it over with chown -R,' : 'Put that right,';
  return new Failure(
    `The data folder ${dataDir} cannot be used: ${reason}${where}. ${remedy} or set DATA_DIR to another folder.`,
  );
}
