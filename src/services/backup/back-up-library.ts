import { type Dump, dumpLibrary } from '../../db/backup/dump.js';
import type { Manifest } from '../../formats/backup/manifest.js';
import { writeBackup } from '../../formats/backup/write-backup.js';
import type { Backend } from '../context.js';
import { RELEASE } from '../release.js';
import { explainFile } from '../files/explain-file.js';
import type { ReportProgress } from './progress.js';
import { writeAtomically } from '../files/write-atomically.js';

/** Writes the library as it is at one moment, while the desk goes on working. */
export async function backUpLibrary({ db, clock }: Backend, path: string, report?: ReportProgress): Promise<void> {
  try {
    await writeAtomically(path, (file) =>
      dumpLibrary(db, (dump) => {
        const { migrationLevel, tables } = dump;
        const manifest: Manifest = { release: RELEASE, migrationLevel, createdAt: clock().toISOString(), tables };
        const rowsOf: Dump['rowsOf'] = (table) => {
          report?.(`Backing up ${table.name}`);
          return dump.rowsOf(table);
        };
        return writeBackup(manifest, rowsOf, file);
      }),
    );
  } catch (error) {
    throw explainFile(error, 'write', path);
  }
}
