import { once } from 'node:events';
import { request } from 'node:http';
import { expect, it } from 'vitest';
import { codes } from '../support/client.js';
import { useLibrary } from '../support/server.js';
import { download, holdings, imported, upload } from '../support/transfer.js';

const library = useLibrary();
const FILE = ['Title,Author', 'Tides,Low'];

/** The status that a server answers with when it has seen only the headers. */
async function statusBeforeBody(headers) {
  const sending = request(`${library.url}/import/books`, { method: 'POST', headers });
  sending.flushHeaders();
  const [response] = await once(sending, 'response');
  sending.destroy();
  return response.statusCode;
}

it.each(['books', 'members', 'borrowings'])('only staff import and export %s', async (subject) => {
  const { client: member } = await library.account('MEMBER');
  for (const [client, status] of [
    [library.nobody, 401],
    [member, 403],
  ]) {
    expect((await upload(library, subject, FILE, { client })).status).toBe(status);
    expect((await download(library, `${subject}.csv`, client)).status).toBe(status);
  }
  expect((await download(library, `${subject}.csv`)).status).toBe(200);
});

it('refuses a stranger, and a file over the limit, without waiting for the body', async () => {
  const authorization = `Bearer ${await library.librarian.token()}`;
  expect(await statusBeforeBody({ 'content-length': 1000 })).toBe(401);
  expect(await statusBeforeBody({ 'content-length': 2 ** 30 + 1, authorization })).toBe(413);
});

it.each(['text/csv', 'application/json', 'application/x-www-form-urlencoded'])(
  'takes a body that claims to be %s',
  async (type) => {
    const large = Buffer.from(['Title,Notes', ...Array(30).fill(`Tides,${'x'.repeat(10_000)}`)].join('\n'));
    expect(await upload(library, 'books?dryRun=1', large, { headers: { 'content-type': type } })).toMatchObject({
      status: 200,
      body: { records: 30, created: 1 },
    });
  },
);

it('takes its options from the query string', async () => {
  const file = Buffer.from('Teos;Nimi, etu\nM\x94kki;P\x84ivi', 'latin1');
  await imported(library, 'books?map=title=1,author=Nimi, etu&encoding=cp850&copies=2', file);
  expect((await holdings(library)).books.at(-1)).toMatchObject({ title: 'Mökki', author: 'Päivi', totalCopies: 2 });
});

it.each([
  ['books', '', 'The file is empty.'],
  ['books', '%PDF-1.7\n', expect.stringContaining('PDF')],
  ['members', 'Name,Join date\nAnn,01/02/2024', expect.stringContaining('--date-order')],
  ['books?dryrun=true', FILE, expect.stringContaining('"dryrun" is not an option')],
  ['books?dry-run=yes', FILE, 'dry-run must be true or false, not "yes".'],
  ['books?strict&strict', FILE, 'The option strict is given more than once.'],
  ['books?copies=-1', FILE, '--copies must be a whole number from 0 to 1000, not "-1".'],
  ['books?date-order=ymd', FILE, '--date-order must be dmy or mdy, not "ymd".'],
  ['books?map=title', FILE, '--map takes pairs such as title=Name,author=3, not "title".'],
])('answers %s, case %#, with one sentence and stores nothing', async (path, content, message) => {
  const before = await holdings(library);
  const { status, body } = await upload(library, path, content);
  expect([status, codes(body), body.errors[0].message]).toEqual([400, ['BAD_USER_INPUT'], message]);
  expect(await holdings(library)).toEqual(before);
});

it('says how to send a file that came in a form', async () => {
  const form = new FormData();
  form.set('file', new Blob([FILE.join('\n')]));
  expect((await upload(library, 'books', form)).body.errors[0].message).toMatch(/^Send the file itself/);
});

it.each([
  ['books.csv', 'text/csv; charset=utf-8', '\ufeffTitle,'],
  ['books.xml', 'application/marcxml+xml; charset=utf-8', '<?xml'],
  ['members.xlsx', expect.stringContaining('spreadsheetml'), 'PK'],
])('serves %s as a download', async (file, type, start) => {
  const { headers, content } = await download(library, file);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': type,
    'content-disposition': `attachment; filename="${file}"`,
    'cache-control': 'no-store',
  });
  expect(content.toString().slice(0, start.length)).toBe(start);
});

it.each(['books.pdf', 'books.constructor', 'members.xml'])('has no %s', async (file) => {
  expect(codes(JSON.parse((await download(library, file)).content.toString()))).toEqual(['BAD_USER_INPUT']);
});
