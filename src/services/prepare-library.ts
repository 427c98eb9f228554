import type { Database } from '../db/database.js';
import { migrate } from '../db/migrate.js';
import { Library } from '../db/repositories/library.js';
import { findTimeZone } from '../domain/input/settings-fields.js';
import { NEW_LIBRARY_MEMBER_TYPES, newLibrarySettings } from '../domain/new-library.js';
import { RELEASE } from './release.js';

/** Applies pending migrations and, in an empty database, founds the library. Gives the number of migrations applied. */
export function prepareLibrary(db: Database, timeZone = machineTimeZone()): Promise<number> {
  return db.transaction(async (tx) => {
    const applied = await migrate(tx, RELEASE);
    if (!(await Library.exists(tx))) {
      await Library.create(tx, newLibrarySettings(timeZone));
      for (const type of NEW_LIBRARY_MEMBER_TYPES) await Library.insertType(tx, type);
    }
    return applied;
  });
}

function machineTimeZone(): string {
  return findTimeZone(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '') ?? 'UTC';
}
