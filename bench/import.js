// Times `carrel import books` on generated files, and a bare COPY of the rows that it stored for the first of them.
// Usage, after a build: node bench/import.js [ROWS...]
import { execFile } from 'node:child_process';
import { createReadStream, createWriteStream } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { withScratchLibraries } from '../scripts/scratch-libraries.js';

const CARREL = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const TABLES = ['books', 'book_search', 'copies'];
const LATIN = 'ka ri mo ten sha lu ver don pi el an tor is ble que na ost gre wy fi'.split(' ');
const THAI = 'กา เรือ น้ำ ฟ้า ใจ ดี มา ลี สม พร เมือง ป่า แสง ดาว รัก'.split(' ');

function* catalogue(rows) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const several = (least, most, make) =>
    Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, make);
  const word = (syllables) => several(1, 3, () => syllables[Math.floor(random() ** 2 * syllables.length)]).join('');
  const phrase = (syllables, least, most) => several(least, most, () => word(syllables)).join(' ');

  let text = 'Title,Author,ISBN,Publisher,Year,Category\n';
  for (let row = 0; row < rows; row++) {
    const script = row % 5 === 0 ? THAI : LATIN;
    const [title, author] = [phrase(script, 2, 7), phrase(script, 2, 2)];
    const isbn = row % 10 === 0 ? '' : isbnOf((row * 7919) % 1e9);
    text += `${[title, author, isbn, `${word(LATIN)} Press`, 1900 + (row % 125), `Class ${row % 40}`].join()}\n`;
    if (text.length < 65_536) continue;
    yield text;
    text = '';
  }
  yield text;
}

function isbnOf(number) {
  const stem = `978${String(number).padStart(9, '0')}`;
  const sum = [...stem].reduce((total, digit, index) => total + digit * (index % 2 === 0 ? 1 : 3), 0);
  return stem + ((10 - (sum % 10)) % 10);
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
  for (const table of TABLES) {
    await pipeline(
      await filled.db.sql.unsafe(`copy ${table} to stdout`).readable(),
      createWriteStream(join(folder, table)),
    );
  }
  return secondsFor(async () => {
    for (const table of TABLES) {
      await pipeline(
        createReadStream(join(folder, table)),
        await empty.db.sql.unsafe(`copy ${table} from stdin`).writable(),
      );
    }
  });
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];

await withScratchLibraries({ durable: true }, async (newLibrary, folder) => {
  let first;
  for (const rows of sizes) {
    const file = join(folder, 'books.csv');
    await writeFile(file, catalogue(rows));
    const library = await newLibrary();
    const { seconds, created, megabytes } = await measureImport(library, file);
    console.log(
      `${rows} rows: ${created} books in ${seconds.toFixed(1)} s, at most ${megabytes.toFixed(0)} MB resident`,
    );
    if (first) {
      console.log(`  ${(seconds / first).toFixed(1)} times as long as ${sizes[0]} rows`);
    } else {
      first = seconds;
      const copy = await measureCopy(library, await newLibrary(), folder);
      console.log(`  ${(seconds / copy).toFixed(1)} times as long as a bare COPY (${copy.toFixed(1)} s)`);
    }
  }
});
