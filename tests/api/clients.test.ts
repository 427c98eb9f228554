import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ApolloClient, ApolloLink, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { relayStylePagination } from '@apollo/client/utilities';
import { createClient } from 'graphql-ws';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { scratchFolder } from '../support/carrel.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();

describe('Apollo Client', () => {
  /** Set up as docs/front-ends.md says. `requests` has each HTTP request that it makes. */
  async function connect(user = library.librarian) {
    const authorization = `Bearer ${await user.token()}`;
    const requests = [];
    const http = new HttpLink({
      uri: `${library.url}/graphql`,
      headers: { authorization },
      fetch: (url, options) => (
        requests.push({ method: options.method, hasQuery: `${url} ${options.body}`.includes('"query":') }),
        fetch(url, options)
      ),
    });
    const persisted = new PersistedQueryLink({
      sha256: (text) => createHash('sha256').update(text).digest('hex'),
      useGETForHashedQueries: true,
    });
    const socket = createClient({
      url: `${library.url.replace('http', 'ws')}/graphql`,
      connectionParams: { authorization },
      webSocketImpl: WebSocket,
    });
    onTestFinished(() => socket.dispose());
    const client = new ApolloClient({
      link: ApolloLink.split(
        ({ operationType }) => operationType === 'subscription',
        new GraphQLWsLink(socket),
        persisted.concat(http),
      ),
      cache: new InMemoryCache({
        typePolicies: {
          Money: { merge: true },
          Dashboard: { merge: true },
          Query: { fields: { books: relayStylePagination(['filter', 'orderBy']) } },
        },
      }),
    });
    return { client, requests };
  }

  const BOOK = gql`
    query Book($id: ID!) {
      book(id: $id) {
        id
        availableCopies
      }
    }
  `;
  const cached = (client, id) => client.readQuery({ query: BOOK, variables: { id } }).book.availableCopies;

  test("a mutation's answer and a subscription's update both reach the normalised cache", async () => {
    const { client } = await connect();
    const [{ id }, member] = [await library.make.book({ totalCopies: 3 }), await library.make.member()];
    await client.query({ query: BOOK, variables: { id } });
    await client.mutate({
      mutation: gql`
        mutation Lend($input: BorrowBookInput!) {
          borrowBook(input: $input) {
            borrowing {
              id
              book {
                id
                availableCopies
              }
            }
          }
        }
      `,
      variables: { input: { bookId: id, memberId: member.id } },
    });
    expect(cached(client, id)).toBe(2);

    const watching = client
      .subscribe({
        query: gql`
          subscription Watch($id: ID!) {
            bookChanged(id: $id) {
              id
              availableCopies
            }
          }
        `,
        variables: { id },
      })
      .subscribe(() => {});
    await library.make.borrowing({ book: { id } });
    await vi.waitFor(() => expect(cached(client, id)).toBe(1), 10_000);
    watching.unsubscribe();
  });

  test('a change of settings reaches the cache', async () => {
    const { client } = await connect(library.admin);
    const query = gql('{ library { id name } }');
    await client.query({ query });
    await client.mutate({
      mutation: gql('mutation { updateLibrary(input: { name: "New" }) { library { id name } } }'),
    });
    expect(client.readQuery({ query }).library.name).toBe('New');
  });

  test('fetchMore pages through a connection, with the query sent only once', async () => {
    const { client, requests } = await connect();
    for (const title of 'EDCBA') await library.make.book({ title, category: 'Paged' });
    const query = gql`
      query Shelf($after: String) {
        books(filter: { category: "Paged" }, first: 2, after: $after) {
          edges {
            cursor
            node {
              id
              title
            }
          }
          pageInfo {
            hasNextPage
            endCursor
          }
        }
      }
    `;
    const watched = client.watchQuery({ query });
    await client.query({ query });
    const books = () => client.readQuery({ query }).books;
    while (books().pageInfo.hasNextPage) await watched.fetchMore({ variables: { after: books().pageInfo.endCursor } });
    expect(books().edges.map(({ node }) => node.title)).toEqual([...'ABCDE']);
    expect(requests.map(({ method, hasQuery }) => `${method} ${hasQuery}`)).toEqual([
      'GET false',
      'POST true',
      'GET false',
      'GET false',
    ]);
  });
});

test('the Relay compiler takes a pagination fragment and a refetchable one, and their queries run', async () => {
  const folder = scratchFolder();
  await writeFile(join(folder, 'schema.graphql'), await (await fetch(`${library.url}/schema.graphql`)).text());
  await writeFile(
    join(folder, 'relay.config.json'),
    JSON.stringify({ src: '.', schema: 'schema.graphql', language: 'javascript', eagerEsModules: true }),
  );
  await writeFile(
    join(folder, 'Shelf.js'),
    `graphql\`fragment Shelf_copies on Book @refetchable(queryName: "ShelfCopiesQuery")
       @argumentDefinitions(count: { type: "Int", defaultValue: 2 }, cursor: { type: "String" }) {
       copies(first: $count, after: $cursor) @connection(key: "Shelf_copies") { edges { node { barcode } } }
     }\`;
     graphql\`fragment Shelf_member on Member @refetchable(queryName: "ShelfMemberQuery") { name }\`;`,
  );
  await promisify(execFile)(
    process.execPath,
    [resolve('node_modules/relay-compiler/cli.js'), '--noWatchman', 'relay.config.json'],
    { cwd: folder },
  );

  const generated = join(folder, '__generated__');
  expect(await readdir(generated)).toHaveLength(4);
  const textOf = async (name) =>
    JSON.parse(/"text": (".*")/.exec(await readFile(join(generated, `${name}.graphql.js`), 'utf8'))[1]);
  const [book, member] = [await library.make.book({ totalCopies: 3 }), await library.make.member()];
  const { node } = await library.admin.data(await textOf('ShelfCopiesQuery'), { id: book.id });
  expect([node.copies.edges.length, node.copies.pageInfo.hasNextPage]).toEqual([2, true]);
  expect((await library.admin.data(await textOf('ShelfMemberQuery'), { id: member.id })).node.name).toBe(member.name);
});
