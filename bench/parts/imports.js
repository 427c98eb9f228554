// Times `carrel import books` on generated files, and a bare COPY of the rows that it stored for the first of them.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { createReadStream, createWriteStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { withScratchLibraries } from '../../scripts/scratch-libraries.js';
import { figure, table } from '../report.js';
import { CARREL } from '../servers.js';
import { generateBooks, inChunks } from '../titles.js';

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const TABLES = ['books', 'book_search', 'copies'];

function* catalogue(rows) {
  yield 'Title,Author,ISBN,Publisher,Year,Category\n';
  for (const book of generateBooks(rows)) yield `${Object.values(book).slice(1).join()}\n`;
}

async function secondsFor(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

async function measureImport({ url }, file) {
  const options = { env: { ...process.env, DATABASE_URL: url }, maxBuffer: 2 ** 26 };
  const args = ['--import', REPORT_PEAK, CARREL, 'import', 'books', file, '--json'];
  let output;
  const seconds = await secondsFor(async () => (output = await promisify(execFile)(process.execPath, args, options)));
  return { seconds, created: JSON.parse(output.stdout).created, megabytes: (Number(output.stderr) * 1024) / 1e6 };
}

async function measureCopy(filled, empty, folder) {
  for (const name of TABLES) {
    await pipeline(
      await filled.db.sql.unsafe(`copy ${name} to stdout`).readable(),
      createWriteStream(join(folder, name)),
    );
  }
  return secondsFor(async () => {
    for (const name of TABLES) {
      await pipeline(
        createReadStream(join(folder, name)),
        await empty.db.sql.unsafe(`copy ${name} from stdin`).writable(),
      );
    }
  });
}

export function imports() {
  const row = table('Importing books from CSV', 'Rows', 'Takes, s', 'Peak memory, MB', 'Compared');
  return withScratchLibraries({ durable: true }, async (newLibrary, folder) => {
    async function importRows(rows) {
      const [file, library] = [join(folder, 'books.csv'), await newLibrary()];
      await writeFile(file, inChunks(catalogue(rows)));
      const { created, ...measured } = await measureImport(library, file);
      assert.ok(created > rows * 0.999);
      return { library, ...measured };
    }

    const few = await importRows(100_000);
    const overCopy = few.seconds / (await measureCopy(few.library, await newLibrary(), folder));
    row([100_000, few.seconds, few.megabytes, `${figure(overCopy)} times a bare COPY`], overCopy <= 4);
    const many = await importRows(1_000_000);
    const overFew = many.seconds / few.seconds;
    row(
      [1_000_000, many.seconds, many.megabytes, `${figure(overFew)} times the 100,000`],
      overFew <= 12 && many.megabytes < 300,
    );
  });
}
