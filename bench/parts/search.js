import assert from 'node:assert/strict';
import { percentile } from '../load.js';
import { table } from '../report.js';
import { startCarrel } from '../servers.js';
import { isbnOf, wordOf } from '../titles.js';

const QUERIES = {
  'Rare word': [9001, 15_002, 20_003].map((rank) => wordOf(rank)),
  'Common word': ['the', 'history', 'love'],
  'Two words': ['history love', 'the world', `new ${wordOf(500)}`],
  '`a`': ['a'],
  '`C++`': ['C++'],
  Thai: ['ข้อมูล', 'ไทย', 'ข้าวทอง'],
  'One CJK character': ['銀', '猫', 'の'],
  'Two CJK characters': ['銀河', '日本', '猫犬'],
  ISBN: [1, 500_001, 999_999].map(isbnOf),
  'No match': ['zqxj', 'xylophone', 'ฮฮฮ'],
};

const PAGE = 'query ($query: String!) { searchBooks(query: $query, first: 20) { nodes { id title author } } }';
const COUNTED = PAGE.replace('nodes', 'totalCount nodes');

/** What a catalogue without an index for search would run, with the same ranks. */
function scan(db, query) {
  const terms = query.split(' ');
  const matches = terms.map(
    (_, index) => `(title ilike $${index + 2} or author ilike $${index + 2} or isbn ilike $${index + 2})`,
  );
  const rank = `case when isbn = $1 or title ilike $1 then 0 when title ilike $1 || '%' then 1 when title ilike '%' || $1 || '%' then 2 else 3 end`;
  return db.run(
    `select id, title, author from books where not deleted and ${matches.join(' and ')} order by ${rank}, id limit 20`,
    [query, ...terms.map((term) => `%${term}%`)],
  );
}

/** The same text that search compares, without its index. */
async function count(db, query) {
  const terms = query.toLowerCase().split(' ');
  const matches = terms.map((_, index) => `strpos(title || ' ' || names || ' ' || isbn, $${index + 1}) > 0`);
  return (await db.run(`select count(*) from book_search where ${matches.join(' and ')}`, terms))[0].count;
}

async function timesOf(queries, count, ask) {
  const times = [];
  for (let turn = 0; turn < count; turn++) {
    const start = performance.now();
    await ask(queries[turn % queries.length]);
    times.push(performance.now() - start);
  }
  return times;
}

export async function search({ large }) {
  const library = await large();
  const carrel = await startCarrel(library);
  const row = table(
    'Search in 1,000,000 books',
    'Query',
    'Carrel, p95 ms',
    'ILIKE, p95 ms',
    'Times faster',
    'With totalCount, slowest ms',
  );
  for (const [name, queries] of Object.entries(QUERIES)) {
    for (const query of queries) {
      const { nodes, totalCount } = (await carrel.ask(COUNTED, { query })).searchBooks;
      assert.equal(nodes.length > 0, name !== 'No match', query);
      assert.equal(totalCount, await count(library.db, query), query);
    }
    const ours = percentile(await timesOf(queries, 60, (query) => carrel.ask(PAGE, { query })), 0.95);
    const counted = Math.max(...(await timesOf(queries, 6, (query) => carrel.ask(COUNTED, { query }))));
    const scanned = percentile(await timesOf(queries, 3, (query) => scan(library.db, query)), 0.95);
    row([name, ours, scanned, scanned / ours, counted], scanned / ours >= 10 && counted < 1000);
  }
  await carrel.stop();
}
