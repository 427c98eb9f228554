import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { alternate, load, median } from '../load.js';
import { pgbenchScript } from '../pgbench-script.js';
import { spread, table } from '../report.js';
import { CARREL, startCarrel } from '../servers.js';
import { lending as lendAndReturn } from '../workloads.js';

const run = promisify(execFile);
const DESKS = 8;
const SECONDS = 5;

export async function lending({ small }) {
  const library = await small();
  const carrel = await startCarrel(library);
  const script = join(library.folder, 'lending.sql');
  await writeFile(script, await pgbenchScript(library, carrel.headers.authorization.split(' ')[1], DESKS));

  async function pgbench() {
    const { stdout } = await run('pgbench', [
      '-n',
      '-M',
      'prepared',
      '-c',
      DESKS,
      '-T',
      SECONDS,
      '-f',
      script,
      library.url,
    ]);
    return { rate: Number(/^tps = ([\d.]+)/m.exec(stdout)[1]) };
  }

  const [ours, theirs] = await alternate(
    5,
    () => load(carrel, lendAndReturn(library, DESKS), { connections: DESKS, seconds: SECONDS }),
    pgbench,
  );
  await carrel.stop();
  assert.match(
    (await run(process.execPath, [CARREL, 'check'], { env: { DATABASE_URL: library.url } })).stdout,
    /holds/,
  );
  const ratio = median(ours('rate')) / median(theirs('rate'));
  const row = table(
    `Borrow then return, durably, at ${DESKS} connections`,
    'Carrel, pairs/s',
    'pgbench, pairs/s',
    'Ratio',
  );
  row([spread(ours('rate')), spread(theirs('rate')), ratio], ratio >= 0.4);
}
