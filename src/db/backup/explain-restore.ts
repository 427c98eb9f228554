import postgres from 'postgres';
import { Failure } from '../../domain/failure.js';
import { isDatabaseTimeout, isLostRace } from '../errors.js';

const DEPENDENT_OBJECTS_STILL_EXIST = '2BP01';

/** SQLSTATE classes: data exception, integrity constraint violation. */
const BAD_ROWS = /^2[23]/;

/** Turns what an operator can mend into a sentence, and leaves other errors as they are. */
export function explainRestore(error: unknown): unknown {
  if (!(error instanceof postgres.PostgresError)) return error;
  if (BAD_ROWS.test(error.code)) {
    return new Failure(`This backup holds rows that the database refuses (SQLSTATE ${error.code}).`);
  }
  if (isDatabaseTimeout(error) || isLostRace(error)) {
    return new Failure('The library is busy, perhaps with an import or a backup: try again when that has ended.');
  }
  if (error.code === DEPENDENT_OBJECTS_STILL_EXIST) {
    return new Failure(
      `The library's tables cannot be replaced while ${error.detail?.split('\n')[0]}: drop that first.`,
    );
  }
  return error;
}
