import type { refreshStatistics } from '../../db/bulk.js';
import type { Reading, ReadOptions } from '../../formats/records.js';
import type { Work } from '../transact.js';
import type { Outcome } from './report.js';

export interface ImportOptions extends ReadOptions {
  dryRun?: boolean;
  /** All or nothing. */
  strict?: boolean;
  /** For a new book whose record says nothing about copies. */
  copies?: number;
}

/** Stores some records, and gives an outcome for each. It remembers what the file's earlier records were. */
export type Store<Value> = (work: Work, values: Value[]) => Promise<Outcome[]>;

/** What differs between the imports of books, members and borrowings. */
export interface Importer<Value> {
  subject: 'books' | 'members' | 'borrowings';
  tables: Parameters<typeof refreshStatistics>[1];
  read(path: string, options: ReadOptions): Promise<Reading<Value>>;
  /** For one pass through a file. */
  begin(options: ImportOptions): Store<Value>;
  /** How many rows a record may make, where that can be many. */
  weigh?(value: Value, options: ImportOptions): number;
}
