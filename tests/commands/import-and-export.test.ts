import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { carrelIn } from '../support/carrel.js';
import { useLibrary } from '../support/server.js';
import { useFolder } from '../support/transfer.js';

const library = useLibrary();
const { folder, save } = useFolder();

const carrel = (...args: string[]) => carrelIn(folder, args, { DATABASE_URL: library.databaseUrl });

it('imports with a summary and exit status 2, exports, and knows its own export again', async () => {
  const file = save('Title,Year,Donor\nTides,a,\nReeds,b,\nMoss,c,\nFerns,d,Low\n,1999,\n');
  expect(await carrel('import', 'books', file)).toEqual({
    status: 2,
    stderr: '',
    stdout: `Read 5 records of books (CSV, utf-8).
Columns: title from "Title", publishedYear from "Year".
Ignored columns: Donor.

1 error about title:
  line 6: Title is empty

4 warnings about publishedYear:
  line 2: "a" is not a year
  line 3: "b" is not a year
  line 4: "c" is not a year
  and 1 more, which --json lists

4 created, 0 updated, 0 unchanged, 1 rejected. 4 copies added.
`,
  });
  expect(await carrel('export', 'books', 'Books.XLSX')).toEqual({
    status: 0,
    stdout: 'Exported 4 books to Books.XLSX.\n',
    stderr: '',
  });
  const { status, stdout } = await carrel('import', 'books', 'Books.XLSX', '--json');
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { format: 'xlsx', records: 4, unchanged: 4, problems: [] }]);
});

it.each([
  [
    ['import', 'members', save('Name,Phone\nAnn,1\n,2\n'), '--strict'],
    'Nothing was stored: --strict allows no rejected record.',
  ],
  [['import', 'books', 'missing.csv'], 'missing.csv does not exist.'],
  [['export', 'books', 'missing/books.xlsx'], 'Cannot write missing/books.xlsx: there is no such file or folder.'],
])('fails with exit status 1 and one sentence, case %#', async (args, message) => {
  expect(await carrel(...args)).toMatchObject({ status: 1, stderr: `${message}\n` });
});

it('exports a report with filters, and refuses an unknown one', async () => {
  for (const group of ['ม.4/2', 'ม.5/1'])
    await library.make.borrowing({ member: await library.make.member({ group }) });
  const file = join(folder, 'history.csv');
  expect((await carrel('export', 'history', file, '--filter', 'group=ม.4/2', '--filter', 'branch=MAIN')).stdout).toBe(
    `Exported 1 borrowing to ${file}.\n`,
  );
  expect(readFileSync(file, 'utf8')).toContain(',ม.4/2,STUDENT,');
  expect(await carrel('export', 'members', file, '--filter', 'class=4')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"class" is not a filter of members'),
  });
});
