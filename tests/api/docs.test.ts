import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { useDemo } from '../support/demo.js';
import { openSocket } from '../support/socket.js';

const demo = useDemo();

const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
const PAGES = ['README.md', ...filesIn('docs')].filter((path) => path.endsWith('.md'));
const read = (page) => readFileSync(page, 'utf8');

/** Each GraphQL block, with the answer that the page shows right after it. */
const EXAMPLES = PAGES.flatMap((page) =>
  [...read(page).matchAll(/```graphql\r?\n([^`]+)```(?:\s*```json\r?\n([^`]+)```)?/g)].map(
    ([, query, answer], index) => ({ page, index, query, answer }),
  ),
);

test('the docs have examples, with and without an answer', () => {
  expect(new Set(EXAMPLES.map(({ answer }) => answer !== undefined))).toEqual(new Set([true, false]));
});

test.each(EXAMPLES)('example $index of $page runs on the demo', async ({ query, answer }) => {
  const response = await (query.startsWith('subscription') ? openSocket(demo.url) : demo.as('ADMIN')).send(query);
  expect(response.errors).toBeUndefined();
  if (answer) expect(response).toMatchObject(JSON.parse(answer));
  else expect(Object.values(response.data).flatMap((payload) => payload.userErrors ?? [])).toEqual([]);
});

/** The anchors that GitHub gives to the headings of a page. */
function anchorsOf(page) {
  const prose = read(page).replace(/```.*?```/gs, '');
  return [...prose.matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

/** Every text of the app in one language. A text with a count in it is given for the 3 rows of the guides' example. */
function wordsOfApp(language) {
  const wording = new RegExp(`\\b${language}:\\s+(['"])(.+?)\\1`, 'g');
  return filesIn('web/app')
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => [...read(path).matchAll(wording)].map(([, , text]) => text))
    .filter((text) => !/\{(?!count\b)\w+[,}]/.test(text))
    .map((text) => new IntlMessageFormat(text, language, undefined, { ignoreTag: true }).format({ count: 3 }));
}

test.each([
  ['docs/guides/librarian.md', 'EN'],
  ['docs/guides/librarian.th.md', 'TH'],
])('what %s puts in bold is a label of the app', (page, language) => {
  const words = wordsOfApp(language);
  const labels = [...read(page).matchAll(/\*\*([^*]+)\*\*/g)].map(([, label]) => label);
  expect(labels.length).toBeGreaterThan(0);
  expect(labels.filter((label) => !words.includes(label))).toEqual([]);
});
