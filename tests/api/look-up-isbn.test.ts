import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { freePort } from '../../scripts/programs.js';
import { RUNS_BEFORE_COMPILING } from '../../src/graphql/execution/operation-runner.js';
import { accepted } from '../support/client.js';
import { useLibrary } from '../support/server.js';
import { marcRecord, serveSru, sruAnswer, sruEnvelope } from '../support/sru.js';

const library = useLibrary();

const [ISBN, OLD_ISBN] = ['9780306406157', '0306406152'];
const WANTED = marcRecord(
  '020 $a9780140449136',
  `020 $a${OLD_ISBN} (pbk.)`,
  '100 $aJansson, Tove',
  '245 $aThe summer book',
  '250 $a2nd ed.',
  '650 $aIslands',
  '856 $ujavascript:alert(1)',
);
const ANOTHER = marcRecord('020 $a9780198526636', '245 $aAnother book');
const DIAGNOSTIC = sruEnvelope(
  '<zs:diagnostics><diagnostic><message>Unsupported index</message></diagnostic></zs:diagnostics>',
);
/** It stands in the place of a record that the source cannot give. */
const SURROGATE = '<diagnostic><message>Record not available in this schema</message></diagnostic>';

const having = (...records) => serveSru(() => sruAnswer(...records));
const silent = () => serveSru(() => {});

async function asking(...sources) {
  const { librarian, logs } = await library.addServer({ SRU_SOURCES: sources.map(({ url }) => url).join() });
  return {
    lookUp: (isbn = ISBN) => librarian.lookUpIsbn({ isbn }),
    failures: () => logs.filter(({ msg }) => msg === 'SRU source failed').map(({ cause }) => cause),
  };
}

test('gives the first record that has the ISBN, fit for createBook, and asks no further', async () => {
  const sources = [await having(ANOTHER), await having(ANOTHER, WANTED), await having(WANTED)];
  const { source, ...input } = await (await asking(...sources)).lookUp('0-306-40615-2');
  expect(source).toBe(sources[1].host);
  expect(input).toMatchObject({
    title: 'The summer book',
    isbn: ISBN,
    otherIsbns: ['9780140449136'],
    edition: '2nd ed.',
    subjects: ['Islands'],
    url: null,
  });
  expect(sources.map(({ asked }) => asked)).toEqual([[ISBN, OLD_ISBN], [ISBN], []]);
  expect(accepted(await library.librarian.createBook({ input })).book.isbn).toBe(ISBN);
});

test('finds a record that is indexed only by its ten digits', async () => {
  const { lookUp } = await asking(await serveSru((isbn) => (isbn === OLD_ISBN ? sruAnswer(WANTED) : sruAnswer())));
  expect((await lookUp()).title).toBe('The summer book');
});

test('is null when one source fails and another has only some other book', async () => {
  const { lookUp, failures } = await asking(await serveSru(() => DIAGNOSTIC), await having(ANOTHER));
  expect([await lookUp(), failures()]).toEqual([null, [expect.stringContaining('Unsupported index')]]);
});

test.each([
  ['follows a diagnostic', [SURROGATE, WANTED]],
  ['is packed as CDATA', [`<![CDATA[<?xml version="1.0"?>${WANTED}]]>`]],
  ['is packed with decimal references', [WANTED.replace(/[<>"&]/g, (sign) => `&#${sign.charCodeAt(0)};`)]],
  ['is packed with mixed references', [WANTED.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/"/g, '&#x22;')]],
])('reads a record that %s', async (_, records) => {
  const { lookUp } = await asking(await having(...records));
  expect(await lookUp()).toMatchObject({ isbn: ISBN });
});

test('gets past a source that never answers', async () => {
  const second = await having(WANTED);
  const { lookUp } = await asking(await silent(), second, await silent(), await silent());
  expect((await lookUp()).source).toBe(second.host);
});

test('still hears a slow source after the next has been asked', async () => {
  let resolve;
  const nextIsAsked = new Promise((given) => (resolve = given));
  const slow = await serveSru(() => nextIsAsked.then(() => sruAnswer(WANTED)));
  const { lookUp } = await asking(slow, await serveSru(() => resolve()), await silent(), await silent());
  expect((await lookUp()).source).toBe(slow.host);
});

function* endless() {
  for (;;) yield ' '.repeat(65_536);
}

test.each([
  ['is down', async () => ({ url: `http://127.0.0.1:${await freePort()}/?query={isbn}` }), 'ECONNREFUSED'],
  ['stops half way', () => serveSru((_, response) => response.write('<zs:')), 'within 5 s'],
  ['sends a diagnostic', () => serveSru(() => DIAGNOSTIC), 'Unsupported index'],
  ['sends a diagnostic in place of the record', () => having(SURROGATE), 'not available in this schema'],
  ['sends a web page', () => serveSru(() => '<html>Welcome</html>'), 'no SRU records'],
  ['redirects', () => serveSru((_, response) => response.writeHead(302, { location: '/?a=b' }).end()), 'HTTP 302'],
  ['never stops', () => serveSru((_, response) => Readable.from(endless()).pipe(response)), 'over 2 MB'],
])('is unavailable when the only source %s, and logs why', async (_, start, cause) => {
  const { lookUp, failures } = await asking(await start());
  await expect(lookUp()).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' });
  expect(failures()).toEqual([expect.stringContaining(cause)]);
});

test('asks a failing source once for each request, even when the query is compiled', async () => {
  const source = await serveSru(() => DIAGNOSTIC);
  const { lookUp } = await asking(source);
  const requests = RUNS_BEFORE_COMPILING + 3;
  for (let count = 0; count < requests; count++)
    await expect(lookUp()).rejects.toMatchObject({ code: 'SERVICE_UNAVAILABLE' });
  expect(source.asked).toHaveLength(requests);
});

test('refuses what is no ISBN, and is switched off without a source', async () => {
  const source = await having(WANTED);
  await expect((await asking(source)).lookUp('1 or title=a')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
  expect(source.asked).toEqual([]);
  await expect(library.librarian.lookUpIsbn({ isbn: ISBN })).rejects.toMatchObject({ code: 'FEATURE_DISABLED' });
});
