import { expect, test } from 'vitest';
import { scratchFolder, serve } from '../support/carrel.js';
import { codes, signedIn } from '../support/client.js';
import { CASES, GRID } from '../support/limit-cases.js';
import { PASSWORD } from '../support/server.js';
import { openSocket } from '../support/socket.js';

const ROUNDS = 8;

test('a server with 128 MB of heap lives through queries at and over every limit, each of them new to its caches', async () => {
  const server = await serve({
    DATA_DIR: scratchFolder(),
    ADMIN_PASSWORD: PASSWORD,
    NODE_OPTIONS: '--max-old-space-size=128',
  });
  const admin = signedIn(server.url, 'admin', PASSWORD);
  const socket = openSocket(server.url, { token: await admin.token() });
  for (let book = 0; book < 82; book++)
    await admin.createBook({ input: { title: 'T', author: 'A', totalCopies: 100 } });

  for (let round = 0; round < ROUNDS; round++) {
    const { send } = round % 2 === 0 ? admin : socket;
    for (const [, under, over] of CASES) {
      const answers = await Promise.all([under, over].map((query) => send(`${query} # ${round}`)));
      expect(answers.map(codes)).toEqual([[], ['QUERY_TOO_COMPLEX']]);
    }
    expect((await send(GRID, { books: 82 })).data.books.nodes).toHaveLength(82);
    expect(codes(await send(`{ __typename } # ${round} ${'x'.repeat(250_000)}`))).toEqual([]);
  }
  expect((await server.stop()).status).toBe(0);
});
