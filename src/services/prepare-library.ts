import type { Database } from '../db/database.js';
import { migrate } from '../db/migrate.js';
import { Library } from '../db/repositories/library.js';
import { findTimeZone } from '../domain/input/settings-fields.js';
import { NEW_LIBRARY_MEMBER_TYPES, newLibrarySettings } from '../domain/new-library.js';

/** Applies pending migrations and, in an empty database, founds the library. Gives the number of migrations applied. */
export function prepareLibrary(db: Database, release: string, machineTimeZone: string): Promise<number> {
  return db.transaction(async (tx) => {
    const applied = await migrate(tx, release);
    if (!(await Library.exists(tx))) {
      await Library.create(tx, newLibrarySettings(findTimeZone(machineTimeZone) ?? 'UTC'));
      for (const type of NEW_LIBRARY_MEMBER_TYPES) await Library.insertType(tx, type);
    }
    return applied;
  });
}
