import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { withDatabase } from '../faults/support/library.js';
import { scratchFolder, serve } from '../support/carrel.js';
import { oldestRelease } from '../support/database.js';
import { change, demoAdmin, output, releasedDemo, releasedOutput, serveReleased } from './support/released.js';

async function restoredLevel(env) {
  const [file, restored] = [join(scratchFolder(), 'library.backup'), { DATA_DIR: scratchFolder() }];
  await output(['backup', file], env);
  await output(['restore', file], restored);
  return withDatabase(restored, oldestRelease);
}

it('keeps the released server from starting once there is a second branch, also after a restore', async () => {
  const { server: old, env } = await releasedDemo();
  await old.stop();
  const current = await serve(env);
  expect(await restoredLevel(env)).toBe('1.0.0');

  await change(demoAdmin(current.url), 'saveBranch(code: "EAST", input: {})');

  await expect(serveReleased(env)).rejects.toThrow('1.1.0');
  expect(await restoredLevel(env)).toBe('1.1.0');
});

it('puts the copies that the release made in shelf order', async () => {
  const [file, env] = [join(scratchFolder(), 'books.csv'), { DATA_DIR: scratchFolder() }];
  writeFileSync(file, 'Title,Call number,Barcode\nTerns,598.4,C\nMoss,88,A\nHerons,598.34,B\n');
  await releasedOutput(['import', 'books', file], env);

  await output(['maintain'], env);

  const copies = await withDatabase(env, (db) =>
    db.run('select barcode from copies order by shelf_key collate "C", id'),
  );
  expect(copies.map(({ barcode }) => barcode)).toEqual(['A', 'B', 'C']);
});
