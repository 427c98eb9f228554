import { warmFiles } from '../libraries.js';
import { alternate, load, median } from '../load.js';
import { spread, table } from '../report.js';
import { startCarrel } from '../servers.js';
import { isbnOf } from '../titles.js';
import { anyUpTo, lending, reading, READS } from '../workloads.js';

const WARMING_CONNECTIONS = 8;

/** Pages that start anywhere in a list. `keys` are the columns of its cursor. */
const paging = (field, args, order, table, keys) => async (library) => {
  const rows = await library.db.run(
    `select json_build_array('${order}', ${keys}) as key from ${table} order by random() limit 2000`,
  );
  const cursors = rows.map(({ key }) => Buffer.from(JSON.stringify(key)).toString('base64url'));
  const query = `query ($after: String) { ${field}(${args} first: 20, after: $after) { nodes { id } pageInfo { endCursor } } }`;
  return (ask) => ask(query, { after: cursors[anyUpTo(cursors.length) - 1] }, '"nodes"');
};

const lookUp = (field, argument, valueOf) => (library) => (ask) =>
  ask(`query ($value: String!) { ${field}(${argument}: $value) { id } }`, { value: valueOf(library) }, `"${field}_`);

const WORK = {
  'Book by id': (library) => reading(READS['One book'], library),
  'Book by ISBN': lookUp('book', 'isbn', ({ books }) => isbnOf(anyUpTo(books / 10) * 10 - 1)),
  'Copy by barcode': lookUp('copy', 'barcode', ({ books }) => `B${anyUpTo(2 * books)}`),
  'Member by card': lookUp('member', 'cardNumber', ({ members }) => `M${anyUpTo(members)}`),
  'A member with borrowings and books': (library) =>
    reading(READS['A member with 10 borrowings and their books'], library),
  'Borrow then return': (library) => lending(library, WARMING_CONNECTIONS),
  'Any page of books by title': paging('books', '', 'title', 'books', 'title, id'),
  'Any page of books by author': paging('books', 'orderBy: AUTHOR', 'author', 'books', 'false, author, title, id'),
  'Any page of books by year': paging('books', 'orderBy: PUBLISHED_YEAR_DESC', 'newest', 'books', 'published_year, id'),
  'Any page of members': paging('members', '', 'name', 'members', 'name, id'),
  'Any page of borrowings': paging(
    'borrowings',
    '',
    'borrowed',
    'borrowings',
    `to_char(borrow_date, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), id`,
  ),
  'Any page of events': paging('events', '', 'event', 'events', 'id'),
};

export async function scale({ small, large }) {
  const libraries = [await small(), await large()];
  const servers = [await startCarrel(libraries[0]), await startCarrel(libraries[1])];
  for (const library of libraries) await warmFiles(library);
  const row = table(
    'Ten times the data, on one connection',
    'Work',
    '100,000 books, median ms',
    '1,000,000 books, median ms',
    'Ratio',
  );
  for (const [name, prepare] of Object.entries(WORK)) {
    const works = await Promise.all(libraries.map(prepare));
    for (const [index, server] of servers.entries())
      await load(server, works[index], { connections: WARMING_CONNECTIONS, seconds: 3 });
    const [few, many] = await alternate(
      21,
      ...servers.map((server, index) => () => load(server, works[index], { seconds: 0.2 })),
    );
    const ratio = median(many('median')) / median(few('median'));
    row([name, spread(few('median')), spread(many('median')), ratio], ratio <= 1.5);
  }
  await Promise.all(servers.map((server) => server.stop()));
}
