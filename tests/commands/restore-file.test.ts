import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { carrel, scratchFolder } from '../support/carrel.js';

it('a restore from a mistyped name starts no library', async () => {
  const folder = scratchFolder();
  expect(await carrel(['restore', 'absent.backup'], { DATA_DIR: join(folder, 'data') })).toEqual({
    status: 1,
    stdout: '',
    stderr: 'Cannot read absent.backup: there is no such file or folder.\n',
  });
  expect(readdirSync(folder)).toEqual([]);
});
