import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { useDemo } from '../support/demo.js';
import { openSocket } from '../support/socket.js';

const demo = useDemo();

const PAGES = ['README.md', ...readdirSync('docs').map((name) => join('docs', name))].filter((path) =>
  path.endsWith('.md'),
);
const read = (page) => readFileSync(page, 'utf8');

/** Each GraphQL block, with the answer that the page shows right after it. */
const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```graphql\r?\n([^`]+)```(?:\s*```json\r?\n([^`]+)```)?/g)].map(
    ([, query, answer], index) => ({ page, index, query, answer }),
  ),
);

test.each(EXAMPLES)('example $index of $page runs on the demo', async ({ query, answer }) => {
  const response = await (query.startsWith('subscription') ? openSocket(demo.url) : demo.as('ADMIN')).send(query);
  expect(response.errors).toBeUndefined();
  if (answer) expect(response).toMatchObject(JSON.parse(answer));
  else expect(Object.values(response.data).flatMap((payload) => payload.userErrors ?? [])).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) => join(dirname(page), target));
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
