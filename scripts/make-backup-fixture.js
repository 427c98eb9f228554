// Writes a backup of the demo library to tests/fixtures/backups, for every later release to restore. Build first.
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseConfig } from '../dist/cli/config.js';
import { withLibrary } from '../dist/cli/open-library.js';
import { backUpLibrary } from '../dist/services/backup/back-up-library.js';
import { seedDemo } from '../dist/services/demo/seed-demo.js';
import { RELEASE } from '../dist/services/release.js';

const folder = fileURLToPath(new URL('../tests/fixtures/backups', import.meta.url));
const file = join(folder, `${RELEASE}.backup`);
const dataDir = await mkdtemp(join(tmpdir(), 'carrel-fixture-'));

try {
  await mkdir(folder, { recursive: true });
  await withLibrary(
    async (context) => {
      await seedDemo(context);
      await backUpLibrary(context, file);
    },
    { config: parseConfig({ DATA_DIR: dataDir }), ifMissing: 'create' },
  );
  console.log(`Wrote ${file}`);
} finally {
  await rm(dataDir, { recursive: true, force: true });
}
