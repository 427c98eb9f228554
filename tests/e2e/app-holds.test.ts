import { expect, test } from 'vitest';
import { expectAccessible, MARKUP, PHONE, printout, useBrowser } from '../support/app.js';
import { accepted } from '../support/client.js';
import { freshLibrary } from '../support/server.js';

const open = useBrowser();

test('a hold is pulled, shelved with its slip, and cancelled', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  await make.settings({ holdsNeedPulling: true });
  const later = await make.book({ title: 'Later', callNumber: '900' });
  const book = await make.book({ title: MARKUP, callNumber: '100' });
  await make.hold(later);
  await make.hold(book, await make.member({ name: MARKUP }));
  const page = await open(library, '/holds', { as: 'librarian' });
  await expectAccessible(page);
  expect(await page.getByLabel('Branch').count()).toBe(0);

  await page.getByRole('button', { name: 'Print the list' }).click();
  expect((await printout(page)).text).toMatch(new RegExp(`${book.barcode}.*${later.barcode}`, 's'));
  await page.getByRole('button', { name: `Check in: ${book.barcode}` }).press('Enter');
  await expect.poll(() => page.locator(':focus').textContent()).toContain(`Hold shelf, for ${MARKUP}`);

  await page.getByRole('link', { name: 'Waiting 1' }).click();
  await page.getByRole('button', { name: 'Cancel hold: Later' }).waitFor();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Hold shelf 1' }).click();
  await page.getByRole('button', { name: `Print the slip: ${MARKUP}` }).click();
  const slip = await printout(page);
  expect([slip.widthMm, slip.barcodes()]).toEqual([80, [book.barcode]]);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Cancel hold' }).click();
  await page.getByRole('button', { name: 'Yes, cancel the hold' }).click();
  await page.getByText('The hold shelf is empty').waitFor();
  expect((await admin.holds({ filter: { bookId: book.id } })).nodes).toMatchObject([{ status: 'CANCELLED' }]);
});

test('copies travel between branches, with and without a hold, in Thai on a phone', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  accepted(await admin.saveBranch({ code: 'EAST', input: { name: 'East' } }));
  const [wanted, stray] = [await make.book({ branch: 'EAST' }), await make.book({ branch: 'EAST' })];
  await make.hold(wanted);
  accepted(await admin.checkIn({ input: { barcode: stray.barcode, branch: 'MAIN' } }));
  const page = await open(library, '/holds', { as: 'librarian', locale: 'th', viewport: PHONE });
  await page.getByText('ไม่มีหนังสือที่ต้องหยิบจากชั้น').waitFor();

  await page.getByLabel('สาขา').selectOption('EAST');
  await page.getByRole('button', { name: `รับเข้า: ${wanted.barcode}` }).click();
  await page.getByText('ส่งไปที่').waitFor();
  await page.getByRole('link', { name: 'ระหว่างขนส่ง 2' }).click();
  await page.getByText('ไม่มีผู้จอง').waitFor();
  await expectAccessible(page);
  for (const { barcode } of [wanted, stray])
    await page.getByRole('button', { name: `ถึงปลายทางแล้ว: ${barcode}` }).click();
  await page.getByText('ไม่มีหนังสือระหว่างขนส่ง').waitFor();
  expect((await admin.copy({ barcode: wanted.barcode })).status).toBe('ON_HOLD_SHELF');
  expect((await admin.copy({ barcode: stray.barcode })).status).toBe('AVAILABLE');
});

test('a list stays as long as Show more made it, after one of its rows is changed', async () => {
  const library = await freshLibrary();
  const { make } = library;
  await make.settings({ holdsNeedPulling: true });
  const book = await make.book();
  for (let count = 0; count < 53; count++) await make.hold(book, await make.member());
  const page = await open(library, '/holds', { as: 'librarian' });
  await page.getByRole('link', { name: 'Waiting 53' }).click();
  await page.getByRole('button', { name: 'Show more' }).click();
  const cancel = page.getByRole('button', { name: 'Cancel hold' });
  await expect.poll(() => cancel.count()).toBe(53);

  await cancel.last().click();
  await page.getByRole('button', { name: 'Yes, cancel the hold' }).click();
  await page.getByRole('link', { name: 'Waiting 52' }).waitFor();
  await expect.poll(() => cancel.count()).toBe(52);
  expect(await page.getByRole('button', { name: 'Show more' }).count()).toBe(0);
});

test("a list that is out of date ends nobody else's loan", async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  await make.settings({ holdsNeedPulling: true });
  const [held, lent, piti] = [await make.book(), await make.book(), await make.member({ name: 'Piti' })];
  await make.hold(held, piti);
  const { member } = await make.borrowing({ book: lent });
  const page = await open(library, '/holds', { as: 'librarian' });
  const refusal = page.getByText('This copy has been lent to Piti since, so it was not returned');

  const fromPullList = page.getByRole('button', { name: `Check in: ${held.barcode}` });
  await fromPullList.waitFor();
  await make.borrowing({ book: held, member: piti });
  await fromPullList.click();
  await refusal.waitFor();

  await page.goto(`/app/members/${member.id}`);
  await page.getByRole('button', { name: `Return: ${lent.title}` }).click();
  accepted(await admin.checkIn({ input: { barcode: lent.barcode } }));
  await make.borrowing({ book: lent, member: piti });
  await page.getByRole('dialog').getByRole('button', { name: 'Return' }).click();
  await refusal.waitFor();
  expect((await admin.member({ id: piti.id })).borrowedCount).toBe(2);
});
