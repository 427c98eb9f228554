import { expect, test } from 'vitest';
import { scan, settled, useBrowser } from '../support/app.js';
import { freshLibrary } from '../support/server.js';

const open = useBrowser();

const BROKEN = 'This page could not be opened';

/** Lets `handle` answer the page's requests for one operation. */
function intercept(page, operationName, handle) {
  return page.route('**/graphql', (route) =>
    route.request().postDataJSON().operationName === operationName ? handle(route) : route.fallback(),
  );
}

/** Opens a book's page, and gives the sockets that it opens, each once it has subscribed. */
async function watchBook(library, book) {
  const page = await open(library, '/');
  const sockets = [];
  await page.routeWebSocket('**/graphql', (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) => {
      server.send(message);
      if (JSON.parse(message).type === 'subscribe') sockets.push(socket);
    });
  });
  await page.goto(`/app/books/${book.id}`);
  await page.getByText('2 of 2 available').waitFor();
  await expect.poll(() => sockets.length).toBe(1);
  return { page, sockets };
}

test.each(['desk-screen', 'staff-tools'])('a scan that waits outlasts a release that removes %s', async (file) => {
  const library = await freshLibrary();
  await library.make.member({ name: 'Malee Dee', cardNumber: '40101' });
  const page = await open(library, '/desk', { as: 'librarian' });
  page.on('dialog', (dialog) => dialog.accept());
  await page.locator('#scan:focus').waitFor();
  await intercept(page, 'Scan', (route) => route.abort());
  await scan(page, '40101');

  await page.route(`**/assets/${file}-*.js`, (route) => route.fulfill({ status: 404 }));
  await page.reload();
  await page.getByRole('heading', { name: BROKEN }).waitFor();

  await page.unrouteAll();
  await page.getByRole('button', { name: 'Try again' }).click();
  await page.getByRole('link', { name: 'Malee Dee' }).waitFor();
});

test('a scan on which the page itself fails is refused, and does not hold up the next', async () => {
  const library = await freshLibrary();
  await library.make.member({ name: 'Malee Dee', cardNumber: '40101' });
  const page = await open(library, '/desk', { as: 'librarian' });
  await page.locator('#scan:focus').waitFor();
  await intercept(page, 'Scan', (route) =>
    route.request().postDataJSON().variables.code === '666'
      ? route.fulfill({ json: { data: { scan: null } } })
      : route.fallback(),
  );

  await scan(page, '666');
  await page.getByText('Something went wrong in this page').first().waitFor();
  await scan(page, '40101');
  await page.getByRole('link', { name: 'Malee Dee' }).waitFor();
});

test('a link leads away from a screen that has thrown', async () => {
  const library = await freshLibrary();
  await library.make.book({ title: 'Matilda' });
  const page = await open(library, '/');
  await intercept(page, 'Results', async (route) => {
    const json = await (await route.fetch()).json();
    json.data.searchCatalog.books.nodes[0].description = { reactCannotShow: 'an object' };
    await route.fulfill({ json });
  });
  await page.goto('/app/?q=matilda');
  await page.getByRole('heading', { name: BROKEN }).waitFor();

  await page.locator('.brand').click();
  await page.getByRole('link', { name: 'Matilda' }).first().waitFor();
});

test.each([
  [1001, 'the server stops'],
  [4500, 'the server fails'],
])("a book's page catches up after close code %i, when %s", async (code) => {
  const library = await freshLibrary();
  const { make } = library;
  const [book, member] = [await make.book({ totalCopies: 2 }), await make.member()];
  const { page, sockets } = await watchBook(library, book);

  await sockets[0].close({ code });
  await make.borrowing({ member, book });
  await page.getByText('1 of 2 available').waitFor();

  await expect.poll(() => sockets.length).toBe(2);
  await make.borrowing({ member: await make.member(), book });
  await page.getByText('None to borrow now').waitFor();
});

test.each([
  ['as the page opens', 0],
  ['after another change', 1],
])('a slow answer %s does not hide a later change', async (_, earlierLoans) => {
  const library = await freshLibrary();
  const { make } = library;
  const book = await make.book({ totalCopies: 2 });
  const lend = async () => make.borrowing({ member: await make.member(), book });
  const { page } = await watchBook(library, book);
  await settled(page);
  let slowAnswer;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const causeRequest = earlierLoans === 0 ? () => page.reload() : lend;
  // The page refreshes once when it has subscribed, and that request is not the one to hold back.
  await page.waitForTimeout(500);
  await intercept(page, 'CopyPlaces', async (route) => {
    if (slowAnswer) return route.fallback();
    slowAnswer = route.fetch();
    await released;
    await route.fulfill({ response: await slowAnswer });
  });

  await causeRequest();
  await expect.poll(async () => (await slowAnswer)?.ok()).toBe(true);
  await lend();
  await page.waitForTimeout(500);
  release();
  await page.waitForTimeout(500);
  await expect.poll(() => page.getByText('On loan', { exact: true }).count()).toBe(earlierLoans + 1);
});

test('the charts need no Intl.Segmenter, which Firefox lacks before version 125', async () => {
  const library = await freshLibrary();
  const { make } = library;
  await make.borrowing({ member: await make.member(), book: await make.book({ category: 'น้ำ'.repeat(25) }) });
  const page = await open(library, '/desk', { as: 'librarian' });
  await page.addInitScript('delete Intl.Segmenter');
  await page.goto('/app/reports/loans');
  await settled(page);
  await page.locator('.chart').getByText('…').first().waitFor();
});
