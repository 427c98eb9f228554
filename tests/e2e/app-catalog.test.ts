import { expect, test } from 'vitest';
import { expectAccessible, MARKUP, PHONE, printout, scan, useBrowser } from '../support/app.js';
import { accepted } from '../support/client.js';
import { freshLibrary } from '../support/server.js';
import { marcRecord, serveSru, sruAnswer } from '../support/sru.js';

const open = useBrowser();
const ISBN = '9780306406157';
/** What a scanner types for it while the keyboard is set to Thai. */
const THAI_ISBN = 'ตึคจ-จุภจุๅถึ';

const click = (within, name) => within.getByRole('button', { name, exact: true }).click();
const scanBox = (page) => page.locator('.code-box input:focus').waitFor();

async function confirm(page, name) {
  await click(page.getByRole('dialog'), name);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test('a book is added from its ISBN, gains a copy, and is merged with one that has no ISBN', async () => {
  const record = marcRecord(`020 $a${ISBN}`, '100 $aLow, Ann', '245 $aTides');
  const source = await serveSru((isbn) => (isbn === ISBN ? sruAnswer(record) : sruAnswer()));
  const library = await freshLibrary({ SRU_SOURCES: source.url });
  const page = await open(library, '/catalog', { as: 'librarian' });
  await scanBox(page);
  await scan(page, '12');
  await page.getByText('“12” is not an ISBN').waitFor();
  await scan(page, '9780140328721');
  await page.getByText('No other catalogue has this ISBN').waitFor();
  await page.getByRole('link', { name: 'Cancel' }).click();
  await scanBox(page);
  await scan(page, THAI_ISBN);
  await page.getByText('Filled in from').waitFor();
  await expectAccessible(page);
  await page.getByLabel('Year').fill('2567');
  await click(page, 'Add the book');
  await page.getByText('The book is added').waitFor();
  await scan(page, ISBN);
  await page.getByText('The library has this book already').waitFor();
  await click(page, 'Add a copy');
  await scan(page, 'OWN-1');
  await page.getByText('The copy is added').waitFor();

  await page.getByRole('link', { name: 'Add a book with no ISBN' }).click();
  await page.getByLabel('Title').fill(`Tides ${MARKUP}`);
  await page.getByLabel('Publisher').fill('Sea Press');
  await page.getByLabel('Author', { exact: true }).fill(' ');
  await click(page, 'Add the book');
  await page.locator('[name=author][aria-invalid=true]').fill('Ann Low');
  await click(page, 'Add the book');
  await page.getByText('The book is added').waitFor();

  await page.getByRole('link', { name: 'Merge' }).click();
  await page.getByRole('combobox').first().fill('tides');
  await page.getByRole('option', { name: ISBN }).click();
  await page.getByRole('combobox').last().fill('tides');
  await page.getByRole('option', { name: MARKUP }).click();
  await page.getByRole('row', { name: 'Publisher Sea Press' }).waitFor();
  await expectAccessible(page);
  await click(page, 'Merge the two');
  await confirm(page, 'Yes, merge them');
  const { books } = await library.admin.data('{ books { nodes { title isbn publisher publishedYear totalCopies } } }');
  expect(books.nodes).toEqual([
    { title: 'Tides', isbn: ISBN, publisher: 'Sea Press', publishedYear: 2024, totalCopies: 3 },
  ]);
});

test('labels with long and short barcodes decode, over two sheets of which the first is part used', async () => {
  const library = await freshLibrary();
  const book = await library.make.book({ title: `ความสุขของกะทิ ${MARKUP}`, callNumber: '895.913 ง', totalCopies: 3 });
  const own = ['7', '31234000567890', 'LIB-ab/2026-XYZ-0001'];
  for (const barcode of own) accepted(await library.admin.addCopy({ input: { bookId: book.id, barcode } }));
  const page = await open(library, '/catalog/labels', { as: 'librarian' });
  await click(page, 'Print 6 labels');
  await page.getByLabel('Labels to skip').fill('18');
  await expectAccessible(page);
  await confirm(page, 'Print');
  const sheets = await printout(page);
  expect([sheets.widthMm, sheets.pages]).toEqual([210, 2]);
  expect(sheets.barcodes()).toEqual([...own, ...book.copies.nodes.map(({ barcode }) => barcode)].sort());
  expect(sheets.text).toContain('895.913');

  await page.getByLabel('Which copies').selectOption('scan');
  await scanBox(page);
  await scan(page, 'nothing', own[2]);
  await page.getByText('No copy has the barcode “nothing”').waitFor();
  await click(page, 'Print 1 label');
  await page.getByLabel('Sheet of labels').selectOption('wide');
  await confirm(page, 'Print');
  expect((await printout(page)).barcodes()).toEqual([own[2]]);
});

test('a stocktake in Thai keeps its scans through a lost connection, and marks the rest as missing', async () => {
  const library = await freshLibrary();
  const { make, admin, clock } = library;
  const [lent, lost] = [await make.book(), await make.book({ title: MARKUP })];
  await make.borrowing({ book: lent });
  accepted(await admin.addCopy({ input: { bookId: lost.id, barcode: '1234' } }));
  clock.advance({ days: 1 });
  const page = await open(library, '/catalog/stocktake', { as: 'librarian', locale: 'th', viewport: PHONE });
  await scanBox(page);
  await page.context().setOffline(true);
  await scan(page, 'ๅ/-ภ', 'nothing', lent.barcode);
  await page.getByText('ระบบเก็บไว้ 3 รายการ').waitFor();
  await page.context().setOffline(false);
  await page.getByText('สแกนแล้ว 3 · มีปัญหา 2').waitFor();
  await page.getByText('สถานะในระบบคือ “ถูกยืม”').waitFor();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'ยังไม่พบ' }).click();
  await page.getByText('ยังไม่พบ 1 เล่ม').waitFor();
  await expectAccessible(page);
  await click(page, 'พิมพ์');
  expect((await printout(page)).text).toContain(lost.barcode);
  await click(page, 'บันทึก 1 เล่มที่แสดงว่าหาไม่พบ');
  await confirm(page, 'บันทึกว่าหาไม่พบ');
  const { copies } = await admin.data('{ copies(filter: { status: [MISSING] }) { nodes { barcode } } }');
  expect(copies.nodes).toEqual([{ barcode: lost.barcode }]);
});

test("staff edit a book, its copies and its queue on the book's page, and delete it", async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  const book = await make.book();
  const read = async (fields) => (await admin.data(`{ book(id: "${book.id}") { ${fields} } }`)).book;
  await make.borrowing({ book, member: await make.member({ name: MARKUP }) });
  await make.member({ name: 'Manee Rakrian' });
  await make.member({ cardNumber: '40102' });
  const page = await open(library, `/books/${book.id}`, { as: 'librarian' });
  await page.getByText(`Lent to ${MARKUP}`).waitFor();

  await click(page, 'Edit the record');
  await page.getByLabel('Title').fill(MARKUP);
  await click(page, 'Add a translator, editor or other');
  await page.keyboard.type('Bo Lee');
  accepted(await admin.updateBook({ id: book.id, input: { series: 'By a colleague' } }));
  await expectAccessible(page);
  await confirm(page, 'Save');
  expect(await read('title series contributors { name }')).toEqual({
    title: MARKUP,
    series: 'By a colleague',
    contributors: [{ name: 'Bo Lee' }],
  });

  await page.getByRole('combobox').fill('mane');
  await page.getByRole('option', { name: 'Manee' }).waitFor();
  await click(page, 'Place the hold');
  await page.getByText('Pick the member from the list').waitFor();
  await page.getByRole('combobox').fill('manee');
  await page.getByRole('option', { name: 'Manee' }).click();
  await click(page, 'Place the hold');
  await page.getByText('The hold is placed').waitFor();
  await page.getByRole('combobox').focus();
  await scan(page, '40102');
  await page.getByText('Number 2 in the queue').waitFor();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Cancel hold' }).first().click();
  await click(page, 'Yes, cancel the hold');
  await expect.poll(() => read('holdCount')).toEqual({ holdCount: 1 });

  await click(page, `Edit: ${book.barcode}`);
  await page.getByLabel('Location').fill('Room 2');
  await expectAccessible(page);
  await confirm(page, 'Save');
  await click(page, 'Delete the book');
  await click(page, 'Yes, delete the book');
  await page.getByRole('dialog').getByRole('alert').waitFor();
  await confirm(page, 'Cancel');
  await admin.data(`mutation { checkIn(input: { barcode: "${book.barcode}" }) { userErrors { code } } }`);
  await click(page, `Status: ${book.barcode}`);
  await page.getByRole('dialog').getByRole('combobox').selectOption('Withdrawn');
  await confirm(page, 'Save');
  expect((await read('copies { nodes { status location } }')).copies.nodes).toEqual([
    { status: 'WITHDRAWN', location: 'Room 2' },
  ]);
  await click(page, 'Delete the book');
  await confirm(page, 'Yes, delete the book');
  expect((await admin.data('{ books { totalCount } }')).books.totalCount).toBe(0);
});

test('a half-typed book waits while the librarian is at the desk, and a likely twin is pointed out', async () => {
  const library = await freshLibrary();
  await library.make.book({ title: 'The Hobbit', author: 'J. R. R. Tolkien' });
  const page = await open(library, '/catalog', { as: 'librarian' });
  await page.getByRole('link', { name: /no ISBN/ }).click();
  await page.getByLabel('Title', { exact: true }).fill('The Hobbit');
  await page.getByLabel('Author', { exact: true }).fill('Tolkien');
  await page.getByText('The library may have this book already').waitFor();
  await page.getByRole('link', { name: 'Desk' }).click();
  await page.getByText('No member is open').waitFor();
  await page.goBack();
  await expect.poll(() => page.getByLabel('Author', { exact: true }).inputValue()).toBe('Tolkien');
});

test('a book that is half entered waits, with its contributors, while the librarian is at the desk', async () => {
  const page = await open(await freshLibrary(), '/catalog?blank', { as: 'librarian' });
  await page.getByLabel('Title', { exact: true }).fill('Tides');
  await page.getByRole('button', { name: 'Add a translator' }).click();
  await page.getByLabel('Contributor 1', { exact: true }).fill('Ann Lee');
  await page.getByRole('link', { name: 'Desk' }).click();
  await page.locator('#scan').waitFor();

  await page.goBack();
  await expect.poll(() => page.getByLabel('Title', { exact: true }).inputValue()).toBe('Tides');
  expect(await page.getByLabel('Contributor 1', { exact: true }).inputValue()).toBe('Ann Lee');
});
