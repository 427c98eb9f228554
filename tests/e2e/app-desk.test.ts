import { expect, test } from 'vitest';
import { expectAccessible, MARKUP, printout, scan, useBrowser } from '../support/app.js';
import { accepted } from '../support/client.js';
import { freshLibrary, PASSWORD } from '../support/server.js';

const open = useBrowser();

async function openDesk(library, options = {}) {
  const page = await open(library, '/desk', { as: 'librarian', ...options });
  await page.locator('#scan:focus').waitFor();
  return page;
}

/** Waits for the large banner to say this. */
const says = (page, text) => page.locator('.desk [role=alert] .banner').filter({ hasText: text }).waitFor();

/** By keyboard alone. */
async function press(page, name) {
  const button = page.getByRole('button', { name }).first();
  await button.waitFor();
  for (let tabs = 0; !(await button.evaluate((one) => one === one.ownerDocument.activeElement)); tabs++) {
    expect(tabs, `tabs to ${name}`).toBeLessThan(12);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
}

/** With the page's clock stopped, the keys come as quickly as a scanner's on any machine. */
async function burst({ clock }, page, code) {
  await page.clock.pauseAt(clock.now());
  await scan(page, code);
  await page.clock.resume();
}

async function openLoans({ admin }) {
  const { borrowings } = await admin.data(
    '{ borrowings(first: 100, filter: { status: [ACTIVE, OVERDUE] }) { nodes { member { cardNumber } copy { barcode } } } }',
  );
  return borrowings.nodes.map(({ member, copy }) => `${member.cardNumber} ${copy.barcode}`).sort();
}

test('a librarian pulls a hold, lends it and takes a fine, by keyboard alone', async () => {
  const library = await freshLibrary();
  const { make, clock, admin } = library;
  await make.settings({ holdsNeedPulling: true });
  const member = await make.memberWithTerms({ loanDays: 1, finePerDay: '5' }, { name: MARKUP, cardNumber: '40101' });
  const [late, wanted] = [await make.book(), await make.book({ title: `ความสุขของกะทิ ${MARKUP}` })];
  await make.borrowing({ member, book: late });
  await make.hold(wanted, member);
  clock.advance({ days: 3 });
  const page = await openDesk(library);
  await expectAccessible(page);

  await scan(page, wanted.barcode);
  await says(page, `Hold shelf, for ${MARKUP}`);
  await press(page, 'Print the slip');
  const slip = await printout(page);
  expect([slip.widthMm, slip.pages, slip.barcodes()]).toEqual([80, 1, [wanted.barcode]]);
  expect(slip.text).toContain('40101');

  await scan(page, late.barcode);
  await says(page, 'Fine ฿10.00');
  await scan(page, '40101');
  await page.getByText('1 hold to collect').waitFor();
  await scan(page, wanted.barcode);
  await says(page, `Lent, due 6 Mar 2026ความสุขของกะทิ ${MARKUP}`);
  await page.getByText('On loan: 1 of').waitFor();
  await expectAccessible(page);

  await press(page, 'Take a payment');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await page.getByText('The payment is recorded').waitFor();
  await page.locator('#scan:focus').waitFor();
  await press(page, 'Receipt');
  expect((await printout(page)).text).toMatch(/Due 6 Mar 2026[^]*Paid today +฿10.00[^]*Balance +฿0.00/);
  await page.keyboard.press('Escape');
  await page.getByText('No member is open').waitFor();

  expect(await openLoans(library)).toEqual([`40101 ${wanted.barcode}`]);
  expect(await admin.data(`{ member(cardNumber: "40101") { balance { amount } holds { nodes { status } } } }`)).toEqual(
    {
      member: { balance: { amount: '0.00' }, holds: { nodes: [{ status: 'FULFILLED' }] } },
    },
  );
});

test('a burst of 50 scans, with the network cut in the middle, gives exactly the right loans and returns', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  const [scans, expected] = [[], []];
  for (let count = 0; count < 10; count++) {
    const book = await make.book();
    await make.borrowing({ book });
    scans.push(book.barcode);
  }
  // A copy of this one is lent by its ISBN, so to send that twice would lend two.
  const unlabelled = await make.book({ isbn: '9780306406157', totalCopies: 2 });
  for (let count = 0; count < 10; count++) {
    const { cardNumber } = await make.member();
    const books = [await make.book(), await make.book(), count === 3 ? unlabelled : await make.book()];
    scans.push(cardNumber, ...books.map(({ isbn, barcode }) => isbn ?? barcode));
    expected.push(...books.map(({ barcode }) => `${cardNumber} ${barcode}`));
  }
  expect(scans).toHaveLength(50);

  const page = await openDesk(library);
  // The worst moment: the server has made the loan, and its answer never arrives.
  let network = 'up';
  await page.route('/graphql', async (route) => {
    if (network === 'up' && route.request().postDataJSON().variables.input?.bookId) {
      await route.fetch();
      network = 'down';
    }
    await (network === 'down' ? route.abort() : route.continue());
  });
  await scan(page, ...scans);
  await says(page, 'No connection');
  await page.getByText('25 scans are waiting').waitFor();
  await expectAccessible(page);

  // The scans outlast a reload too.
  page.on('dialog', (question) => question.accept());
  await page.reload();
  const tryAgain = page.getByRole('button', { name: 'Try again' });
  await tryAgain.waitFor();
  network = 'back';
  await tryAgain.click();
  await expect.poll(() => page.locator('.recap > li').count()).toBe(49);

  expect(await openLoans(library)).toEqual(expected.sort());
  expect(await page.locator('.banner[data-tone=bad]').count()).toBe(0);
  expect((await admin.data('{ events(filter: { types: [BOOK_RETURNED] }) { totalCount } }')).events.totalCount).toBe(
    10,
  );
  expect(await library.check()).toEqual([]);
});

test('scans wait while the sign-in has ended, and two idle minutes close the member', async () => {
  const library = await freshLibrary();
  const [{ cardNumber }, first, second] = [
    await library.make.member(),
    await library.make.book(),
    await library.make.book(),
  ];
  const page = await openDesk(library);
  await page.context().clearCookies();
  await scan(page, cardNumber);
  await page.getByText('Your sign-in has ended').waitFor();
  await scan(page, first.barcode, second.barcode);
  await expectAccessible(page);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByText('On loan: 2 of').waitFor();

  await page.clock.runFor(90_000);
  await scan(page, first.barcode);
  await says(page, 'This member has this copy already');
  await page.clock.runFor(121_000);
  await page.getByText('No member is open').waitFor();
  await scan(page, second.barcode);
  await says(page, 'Shelve it');
  expect(await openLoans(library)).toEqual([`${cardNumber} ${first.barcode}`]);
});

test('asks what an ambiguous scan means, and holds the next scans until it knows', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  const [manee, piti] = [await make.member({ name: 'Manee', cardNumber: '1234' }), await make.member({ name: 'Piti' })];
  const [book, reader] = [await make.book(), await make.book({ isbn: '9780306406157', totalCopies: 2 })];
  accepted(await admin.addCopy({ input: { bookId: book.id, barcode: '1234' } }));
  const page = await openDesk(library);

  await page.keyboard.insertText('ๅ/-ภ');
  await scan(page, '');
  await says(page, '1234 is both a card and a book');
  await scan(page, '9780306406157', piti.cardNumber, '0-306-40615-2');
  await expectAccessible(page);
  await press(page, 'Member: Manee');
  await expect.poll(() => openLoans(library)).toHaveLength(2);

  await page.keyboard.press('Escape');
  await scan(page, '9780306406157');
  await says(page, `Who is returning “${reader.title}”?`);
  await press(page, 'Piti');
  await says(page, 'Returned by Piti');
  expect(await openLoans(library)).toEqual([expect.stringContaining(`${manee.cardNumber} `)]);
  await scan(page, '9780306406157');
  await says(page, 'Returned by Manee');
  await scan(page, '9780306406157');
  await says(page, 'No copy of this book is on loan');
});

test('refuses loudly and in Thai, offers what can be done, searches, and sends a copy home', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  accepted(await admin.saveBranch({ code: 'LAW', input: { name: 'นิติศาสตร์' } }));
  const member = await make.member({ name: 'Manee Rakthai', maxBooks: 1 });
  const [out, extra, away] = [
    await make.book(),
    await make.book({ title: 'The Hobbit' }),
    await make.book({ branch: 'LAW' }),
  ];
  await make.borrowing({ book: out, member: await make.member({ name: 'Piti' }) });
  const page = await openDesk(library, { locale: 'th' });
  await page.evaluate(`window.notes = []; OscillatorNode.prototype.stop = function () { notes.push(this.type) }`);

  await scan(page, away.barcode);
  await says(page, 'ส่งไปที่ นิติศาสตร์');
  await scan(page, '999999');
  await says(page, 'ไม่พบบัตรหรือหนังสือรหัส 999999');
  expect(new Set(await page.evaluate('notes'))).toEqual(new Set(['triangle', 'square']));

  await scan(page, 'rakthai');
  await press(page, 'เลือก Manee Rakthai');
  await scan(page, out.barcode);
  await says(page, 'เล่มนี้ยังอยู่ในรายการยืมของ Piti');
  await press(page, 'รับคืนแล้วให้ยืม');
  await says(page, /ให้ยืมแล้ว กำหนดส่ง \d+ มี.ค. 2569/);

  await scan(page, 'hobit');
  await says(page, 'hobit');
  await expectAccessible(page);
  await press(page, 'ให้ยืม The Hobbit');
  const { reasons } = (
    await admin.data(
      `{ borrowingCheck(input: { memberId: "${member.id}", bookId: "${extra.id}" }) { reasons { message(language: TH) } } }`,
    )
  ).borrowingCheck;
  await says(page, reasons[0].message);
  await expectAccessible(page);
  await press(page, 'ยืนยันให้ยืม');
  await says(page, 'ให้ยืมแล้ว');
  expect(await openLoans(library)).toEqual([out, extra].map(({ barcode }) => `${member.cardNumber} ${barcode}`).sort());
});

test('a double scan, an unknown card and a scan into a dialog do no harm, and a transit stays in sight', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  accepted(await admin.saveBranch({ code: 'LAW', input: { name: 'Law' } }));
  const [manee, away] = [await make.member({ name: 'Manee' }), await make.book({ branch: 'LAW' })];
  const [first, second, third] = [await make.book(), await make.book(), await make.book()];
  accepted(await admin.recordCharge({ input: { memberId: manee.id, amount: '20' } }));
  const page = await open(library, '/holds', { as: 'librarian' });

  await page.getByRole('heading', { name: 'Holds' }).waitFor();
  await page.getByRole('link', { name: 'Members' }).focus();
  await burst(library, page, away.barcode);
  await says(page, 'Send it to Law');
  await scan(page, manee.cardNumber, first.barcode, first.barcode, '99999');
  await says(page, 'No card or book has the code 99999');
  expect(await page.locator('.desk-missed li').allInnerTexts()).toEqual([expect.stringContaining('Send it to Law')]);
  expect(await page.getByText('has this copy already').count()).toBe(0);

  await scan(page, second.barcode);
  await says(page, '99999 may have been a new card');
  await expectAccessible(page);
  expect(await openLoans(library)).toHaveLength(1);
  await press(page, `${second.title} → Manee`);
  await page.getByText('On loan: 2 of').waitFor();

  await page.getByRole('button', { name: 'Take a payment' }).click();
  await page.getByLabel('Note').fill('In coins');
  await burst(library, page, third.barcode);
  await expect.poll(() => openLoans(library)).toHaveLength(3);
  expect(await page.getByLabel('Note').inputValue()).toBe('In coins');
  expect((await admin.data(`{ member(id: "${manee.id}") { balance { amount } } }`)).member.balance.amount).toBe(
    '20.00',
  );
});

test('a button that was offered for one loan never ends a later one', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  const [book, manee, piti] = [await make.book(), await make.member(), await make.member({ name: 'Piti' })];
  const { barcode } = book;
  await make.borrowing({ book });
  const page = await openDesk(library);
  const returnFirst = page.getByRole('button', { name: 'Return it, then lend it' });

  // The copy moves on at another desk.
  await scan(page, manee.cardNumber, barcode);
  await returnFirst.waitFor();
  accepted(await admin.checkIn({ input: { barcode } }));
  await make.borrowing({ book, member: piti });
  await returnFirst.click();
  await says(page, 'This copy is still on loan to Piti');
  await page.getByText('This copy has been lent to Piti since, so it was not returned').waitFor();
  expect(await openLoans(library)).toEqual([`${piti.cardNumber} ${barcode}`]);

  // It moves on at this one.
  await page.keyboard.press('Escape');
  await scan(page, barcode);
  await says(page, 'Returned by Piti');
  expect(await returnFirst.count()).toBe(0);
});

test('a refusal says what is the matter with the copy or the member', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  const [held, lost, manee, piti] = [await make.book(), await make.book(), await make.member(), await make.member()];
  await make.hold(held, await make.member({ name: 'Choojai' }));
  const { id: borrowingId } = await make.borrowing({ book: lost });
  accepted(await admin.markBorrowingLost({ input: { borrowingId } }));
  accepted(await admin.suspendMember({ input: { memberId: piti.id } }));
  const page = await openDesk(library);

  await scan(page, piti.cardNumber, held.barcode);
  await says(page, 'This member is suspended. An admin can reinstate them');
  await scan(page, manee.cardNumber, held.barcode);
  await says(page, 'This copy is on the hold shelf for Choojai');
  await scan(page, lost.barcode);
  await says(page, 'This copy is marked as lost');
  await press(page, 'Return it, then lend it');
  await says(page, 'Lent, due');
  expect(await openLoans(library)).toEqual([`${manee.cardNumber} ${lost.barcode}`]);
});

test('says that the charge for a lost copy is taken off when it turns up', async () => {
  const library = await freshLibrary();
  const { make, admin } = library;
  const [lost, other] = [await make.borrowing(), await make.borrowing()];
  accepted(await admin.markBorrowingLost({ input: { borrowingId: lost.id, replacementCost: 250 } }));
  const page = await openDesk(library);

  await scan(page, lost.copy.barcode);
  await says(page, /It had been marked lost\. The charge of \D*250\.00 is taken off/);
  await scan(page, other.copy.barcode);
  await says(page, other.copy.barcode);
  expect(await page.locator('.desk [role=alert] .banner').innerText()).not.toContain('marked lost');
});

test('a scan on another screen is checked in at the branch that was just chosen at the desk', async () => {
  const library = await freshLibrary();
  accepted(await library.admin.saveBranch({ code: 'LAW', input: { name: 'Law' } }));
  const { barcode } = await library.make.book();
  const page = await openDesk(library);
  await page.getByLabel('This desk is at').selectOption('LAW');
  await page.getByRole('link', { name: 'Holds' }).click();
  await page.getByRole('heading', { name: 'Holds' }).waitFor();

  await burst(library, page, barcode);
  await says(page, 'Send it to Main');
});
