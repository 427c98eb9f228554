import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { load } from '../load.js';
import { table } from '../report.js';
import { CARREL, startCarrel } from '../servers.js';
import { lending } from '../workloads.js';

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);

const DASHBOARDS = {
  'Dashboard totals': 'totalBooks openBorrowings outstandingBalance { amount }',
  'With the popular books of all time': 'popularBooks { borrowCount book { title } }',
  'With the popular books and the activity of a year': `popularBooks(from: "${daysAgo(365)}") { borrowCount } activity(from: "${daysAgo(365)}", to: "${daysAgo(0)}") { borrowed }`,
};

/** Half of the limit of a request. */
const WELL_INSIDE_MS = 5000;
const DESK_MS = 500;

export async function upkeep({ large }) {
  const library = await large();
  const carrel = await startCarrel(library);
  const row = table(
    'Beside a working desk, at 1,000,000 books',
    'Work',
    'Takes, ms',
    "The desk's slowest borrow and return, ms",
  );
  const desk = lending({ ...library, members: library.members / 2 });
  await load(carrel, desk, { seconds: 2 });

  async function measure(name, work) {
    const start = performance.now();
    const taken = work().then(() => performance.now() - start);
    const { worst } = await load(carrel, desk, { until: taken });
    row([name, await taken, worst], (await taken) < WELL_INSIDE_MS && worst < DESK_MS);
  }

  for (const [name, fields] of Object.entries(DASHBOARDS))
    await measure(name, () => carrel.ask(`{ dashboard { ${fields} } }`));
  await library.db.run(`update members set expires_on = current_date - 2 where id > ${library.members - 1000}`);
  await measure('`carrel maintain` with 1,000 memberships to end', async () => {
    const { stdout } = await promisify(execFile)(process.execPath, [CARREL, 'maintain'], {
      env: { DATABASE_URL: library.url },
    });
    assert.match(stdout, /Status changes: 1000/);
  });
  await carrel.stop();
}
