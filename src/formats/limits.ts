import { Failure } from '../domain/failure.js';

const MIB = 1024 * 1024;

export const MAX_FILE_BYTES = 1024 * MIB;
export const MAX_XLSX_BYTES = 100 * MIB;
export const MAX_UNPACKED_BYTES = 1024 * MIB;
export const MAX_RECORD_BYTES = MIB;
/** No list is wider, and a stray cell in the last of a sheet's 16,384 columns would slow every row. */
export const MAX_COLUMNS = 1024;

export function recordTooLarge(line: number): Failure {
  return new Failure(`The record on line ${line} is over the limit of 1 MiB.`);
}
