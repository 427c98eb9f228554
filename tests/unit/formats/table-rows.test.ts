import { expect, test } from 'vitest';
import { RowSplitter } from '../../../src/formats/csv/row-splitter.js';
import { readBooks } from '../../../src/formats/read.js';
import { books, save } from './table-files.js';

const HEADER = 'title,author,year\n';
const titles = ({ values }) => values.map((value) => value?.title ?? null);

test.each([
  ['"B" Is for Boat', '"B" Is for Boat'],
  ['"Wait " Said the Owl "Not Yet!"', '"Wait " Said the Owl "Not Yet!"'],
  ['"Never closed', '"Never closed'],
  ['A 12" Record', 'A 12" Record'],
  ['"A 12" Record, Remixed"', 'A 12" Record, Remixed'],
  ['"Say "Yes", Then Go"', 'Say "Yes", Then Go'],
  ['"Say \\"Yes\\", Then Go"', 'Say "Yes", Then Go'],
  ['"Drive C:\\"', 'Drive C:\\'],
])('the cell %s spoils no other row', async (cell, title) => {
  for (const last of ['Last', '"Last"']) {
    const reading = await books(`${HEADER}First,Ann,2001\n${cell},Bo,2002\nNext,Cy,2003\n${last},Di,2004\n`);
    expect([titles(reading), reading.problems]).toEqual([['First', title, 'Next', 'Last'], []]);
  }
});

test('a quote that never closes in a large file spoils no other row', async () => {
  const reading = await books(`${HEADER}"Open,Ann,2001\n${`${'x'.repeat(500)},Bo,2002\n`.repeat(3000)}`);
  expect([reading.values.length, reading.values[0].title, reading.problems]).toEqual([3001, '"Open', []]);
});

test('line breaks in a cell count towards the lines of later rows', async () => {
  const { records } = await books(`${HEADER}"Two\r\nlines",Ann,2001\r\n\r\nNext,Bo,2002\r\n`);
  expect(records.map(({ line, value }) => [line, value.title])).toEqual([
    [2, 'Two\nlines'],
    [5, 'Next'],
  ]);
});

test('rows are the same wherever the text is cut into pieces', () => {
  const text = 'a,b\r\n"c\r\n""d""",e\r"f \\"g\\"",h\n"i" j,k\n"l,m\nn,o';
  const whole = new RowSplitter(',', 2).push(text, true);
  expect(whole.map(({ cells }) => cells[0])).toEqual(['a', 'c\r\n"d"', 'f "g"', '"i" j', '"l', 'n']);
  for (let cut = 0; cut <= text.length; cut++) {
    const splitter = new RowSplitter(',', 2);
    expect([...splitter.push(text.slice(0, cut), false), ...splitter.push(text.slice(cut), true)]).toEqual(whole);
  }
});

test('a row with a cell too many or too few is rejected, even if the extra cell is empty', async () => {
  const reading = await books(`${HEADER}A,Ann,2001\nSalt, Smoke,Bo,\n"C, D",2003\nE,Di,\n`);
  expect(titles(reading)).toEqual(['A', null, null, 'E']);
  expect(reading.problems).toEqual([
    '3 error: The row does not line up: it has 4 cells, and the table has 3 columns',
    '4 error: The row does not line up: it has 2 cells, and the table has 3 columns',
  ]);
});

test('where rows leave out their empty last cells by habit, only a short row that makes no sense is rejected', async () => {
  const reading = await books('title,year,author,publisher\nA,2001,Ann,Pine\nB,2002\nC\nD,Di,Pine\n');
  expect(titles(reading)).toEqual(['A', 'B', 'C', null]);
});

test('a file that ends inside a quoted cell loses only that row', async () => {
  const reading = await books('year,title\n2001,Whole\n2002,"Cut sho');
  expect(titles(reading)).toEqual(['Whole', null]);
  expect(reading.problems).toEqual(['3 error: A quote opens here and never closes, so the file may be cut short']);
});

test('a list of titles alone keeps its commas', async () => {
  expect(titles(await books('Title\nSalt, Smoke\nStone\n'))).toEqual(['Salt, Smoke', 'Stone']);
});

test('a subtotal is no book, but a book may be called Total', async () => {
  const reading = await books('title,author,copies\nTotal,Ann,2\nรวม,,2\nB,Bo,1\n');
  expect([titles(reading), reading.problems]).toEqual([
    ['Total', null, 'B'],
    ['3 error: The row is a total, not a record'],
  ]);
});

test('records come in batches, and progress rises to 1', async () => {
  const reading = await readBooks(save(HEADER + `${'x'.repeat(100)},Ann,2001\n`.repeat(2500)), {});
  const seen = [[0, reading.progress()]];
  for await (const batch of reading.batches) seen.push([batch.length, Math.round(reading.progress() * 10) / 10]);
  expect(seen).toEqual([
    [0, 0],
    [1000, 0.5],
    [1000, 1],
    [500, 1],
  ]);
});
