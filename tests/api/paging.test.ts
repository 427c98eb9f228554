import { beforeAll, describe, expect, test } from 'vitest';
import { schema } from '../../src/graphql/schema.js';
import { codes } from '../support/client.js';
import { freshLibrary, useLibrary } from '../support/server.js';
import { countStatements } from '../support/statements.js';

const library = useLibrary();
let member, book;
let round = 0;

/** One more row for every list. Titles, authors, years, names and times all tie, and some are null. */
async function addRows() {
  const { make, admin } = library;
  const turn = round++;
  const long = 'Tie '.repeat(60);
  const title = ['Tie', 'tie', 'A tie', 'เกม tie', `${long}b`, `${long}a`, 'Tie'][turn % 7];
  const added = await make.book({
    title,
    author: ['Ann', 'ann tie', 'Émile'][turn % 3],
    publishedYear: [2000, null, -50, 2000][turn % 4],
  });
  await make.book({ title: 'Other', author: 'Tie' });
  if (turn % 3 === 0) await library.db.run(`update books set author = null where 'book_' || id = '${added.id}'`);
  await admin.addCopy({ input: { bookId: book.id } });
  await make.borrowing({ member, book, borrowDate: ['2026-03-01', '2026-02-27'][turn % 2] });
  const waiting = await make.member({ name: ['Same', 'same', 'สม'][turn % 3] });
  await make.hold(added, member);
  await make.hold(book, waiting);
  await admin.recordCharge({ input: { memberId: member.id, amount: 1 } });
  await library.db.run(`insert into users (username, password_hash, role) values ('paged${turn}', '', 'LIBRARIAN')`);
  await library.key('READ');
  // The next round's copy must be free for the member, not set aside for this hold.
  await admin.suspendMember({ input: { memberId: waiting.id } });
}

beforeAll(async () => {
  member = await library.make.memberWithTerms({ maxBooks: 1000, maxHolds: 1000 });
  book = await library.make.book({ totalCopies: 1 });
  for (let count = 0; count < 7; count++) await addRows();
});

const ORDERS = schema
  .getType('BookOrder')
  .getValues()
  .map(({ name }) => `orderBy: ${name}`);

/** Every connection of the schema, in every order. A pick and a group have no id, so the tests of those page them. */
const CONNECTIONS = Object.values(schema.getTypeMap())
  .flatMap((type) => Object.values(type.getFields?.() ?? {}).map((field) => ({ type, field })))
  .filter(
    ({ type, field }) =>
      /Connection!?$/.test(String(field.type)) &&
      !['pullList', 'memberGroups'].includes(field.name) &&
      type.name !== 'CatalogSearch',
  )
  .flatMap(({ type, field }) =>
    (({ books: ORDERS, searchBooks: ['query: "tie"'] })[field.name] ?? ['']).map((args) => ({
      parent: type.name,
      name: field.name,
      args,
      backwards: field.args.some(({ name }) => name === 'last'),
    })),
  );

test('connections are found at the root, and on books and members', () => {
  expect(new Set(CONNECTIONS.map(({ parent }) => parent))).toEqual(new Set(['Query', 'Book', 'Member']));
});

describe.each(CONNECTIONS)('$parent $name $args', ({ parent, name, args, backwards }) => {
  async function read(paging) {
    const list = `list: ${name}(${args} ${paging}) { totalCount edges { cursor node { id } } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } }`;
    const owner = { Book: `book(id: "${book.id}")`, Member: `member(id: "${member.id}")` }[parent];
    const data = await library.admin.data(owner ? `{ owner: ${owner} { ${list} } }` : `{ ${list} }`);
    const page = (data.owner ?? data).list;
    return { ...page, ids: page.edges.map(({ node }) => node.id) };
  }

  /** `meanwhile` runs after the first page. */
  async function walk(forwards, size, meanwhile?) {
    const pages = [];
    for (let cursor = null, more = true; more;) {
      const { ids, pageInfo } = await read(
        forwards ? `first: ${size}, after: ${cursor}` : `last: ${size}, before: ${cursor}`,
      );
      expect(forwards ? pageInfo.hasPreviousPage : pageInfo.hasNextPage).toBe(pages.length > 0);
      expect(ids.length).toBeGreaterThan(0);
      if (pages.push(ids) === 1) await meanwhile?.();
      [cursor, more] = forwards
        ? [JSON.stringify(pageInfo.endCursor), pageInfo.hasNextPage]
        : [JSON.stringify(pageInfo.startCursor), pageInfo.hasPreviousPage];
    }
    return (forwards ? pages : pages.reverse()).flat();
  }

  test('repeats and skips nothing, with rows added meanwhile', async () => {
    for (const forwards of backwards ? [true, false] : [true]) {
      const { totalCount, edges } = await read('first: 100');
      const before = await walk(true, 100);
      expect([before.length, totalCount > 6]).toEqual([totalCount, true]);
      const walked = await walk(forwards, Math.ceil(totalCount / 5), addRows);
      expect(new Set(walked).size).toBe(walked.length);
      expect(walked.filter((id) => before.includes(id))).toEqual(before);
      if (!backwards) continue;
      const between = await read(`first: 100, after: "${edges[1].cursor}", before: "${edges[4].cursor}"`);
      expect(between.ids.filter((id) => before.includes(id))).toEqual(before.slice(2, 4));
    }
  });
});

test('a page has 20 rows unless asked otherwise, and may have none', async () => {
  while (round < 10) await addRows();
  const { usual, empty } = await library.nobody.data(
    '{ usual: books { nodes { id } } empty: books(first: 0) { nodes { id } pageInfo { hasNextPage endCursor } } }',
  );
  expect([usual.nodes.length, empty]).toEqual([20, { nodes: [], pageInfo: { hasNextPage: true, endCursor: null } }]);
});

test.each([
  ['AUTHOR', 'author', ['An Author', 'ann tie', 'Émile', 'Tie', null]],
  ['PUBLISHED_YEAR_ASC', 'publishedYear', [-50, 2000, null]],
  ['PUBLISHED_YEAR_DESC', 'publishedYear', [2000, -50, null]],
])('%s puts the books without a %s last', async (order, field, expected) => {
  const { first, last } = await library.nobody.data(
    `{ first: books(orderBy: ${order}, first: 100) { nodes { ${field} } } last: books(orderBy: ${order}, last: 1) { nodes { ${field} } } }`,
  );
  expect([...new Set([...first.nodes, ...last.nodes].map((node) => node[field]))]).toEqual(expected);
});

test('a cursor that the list did not give out is bad input', async () => {
  const { endCursor } = (await library.nobody.data('{ books { pageInfo { endCursor } } }')).books.pageInfo;
  const made = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
  const cursors = [
    '',
    'nonsense',
    endCursor,
    made({}),
    made(['borrowed', '2026-02-30T00:00:00.000Z', 1]),
    made(['match', 1, 'a\0', 1]),
    made(['match', 1, 'a', 1e30]),
  ];
  for (const list of ['borrowings(', 'books(orderBy: AUTHOR, ', 'searchBooks(query: "a", ']) {
    for (const after of cursors)
      expect(codes(await library.admin.send(`{ ${list}after: "${after}") { nodes { id } } }`))).toEqual([
        'BAD_USER_INPUT',
      ]);
  }
});

test('a nested query runs the same number of statements for 5 rows as for 100', async () => {
  const fresh = await freshLibrary();
  await Promise.all(Array.from({ length: 100 }, () => fresh.make.borrowing()));
  const query = `query ($first: Int) { books(first: $first) { nodes { copies(first: 1) { nodes { currentBorrowing { member { borrowings(first: 1) { nodes { copy { book { title } } } } } } } } } } }`;
  const statementsFor = (first) =>
    countStatements(fresh, async () => {
      const { books } = await fresh.admin.data(query, { first });
      expect(JSON.stringify(books).match(/"title"/g)).toHaveLength(first);
    });
  // One to identify the caller, and one for each of the seven levels.
  expect([await statementsFor(5), await statementsFor(100)]).toEqual([8, 8]);
});

test("a list narrowed to a member, and that member's own list, are both counted", async () => {
  const [status, id] = ['status: [LOST, ACTIVE]', `"${member.id}"`];
  const { borrowings, member: owner } = await library.admin.data(`{
    borrowings(filter: { memberId: ${id}, ${status} }) { totalCount }
    member(id: ${id}) { borrowings(${status}) { totalCount } } }`);
  expect([borrowings.totalCount, owner.borrowings.totalCount]).toEqual([round, round]);
});
