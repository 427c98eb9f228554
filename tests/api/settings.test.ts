import { describe, expect, onTestFinished, test } from 'vitest';
import { Database } from '../../src/db/database.js';
import { prepareLibrary } from '../../src/services/prepare-library.js';
import { codes } from '../support/client.js';
import { createDatabase } from '../support/database.js';
import { freshLibrary, useLibrary } from '../support/server.js';

describe('a new library', () => {
  const library = useLibrary();

  test('has the documented settings and member types', async () => {
    expect(await library.nobody.library()).toEqual({
      name: 'Carrel Library',
      timeZone: 'Asia/Bangkok',
      currency: 'THB',
      closedWeekdays: [],
      closedDates: [],
      holdPickupDays: 7,
      suspendAfterOverdueDays: 30,
      deactivateAfterSuspendedDays: 90,
      archiveAfterInactiveMonths: 24,
      anonymizeAfterDays: null,
      publicCatalog: true,
      holdsEnabled: true,
      finesEnabled: true,
      selfServiceEnabled: true,
      noticeLanguage: 'EN',
    });
    const shared = {
      loanDays: 14,
      maxRenewals: 2,
      finePerDay: { amount: '10.00' },
      graceDays: 0,
      maxFine: null,
      maxBalance: null,
      membershipMonths: 12,
      membershipFee: { amount: '0.00' },
    };
    expect(await library.nobody.memberTypes()).toMatchObject([
      { ...shared, code: 'STUDENT', maxBooks: 3, maxHolds: 3 },
      { ...shared, code: 'FACULTY', maxBooks: 5, maxHolds: 5 },
      { ...shared, code: 'STAFF', maxBooks: 5, maxHolds: 5 },
    ]);
  });

  test('refuses every bad setting together, and keeps the good ones out too', async () => {
    const closedWeekdays = ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'];
    const bad = {
      timeZone: '+07:00',
      currency: 'BAHT',
      closedWeekdays,
      holdPickupDays: 0,
      anonymizeAfterDays: -1,
      publicCatalog: null,
    };
    const { userErrors } = await library.admin.updateLibrary({ input: { name: 'New', ...bad } });
    expect(userErrors.map(({ field }) => field[1])).toEqual(Object.keys(bad));
    expect((await library.nobody.library()).name).toBe('Carrel Library');
  });

  test("starts a new type from STUDENT's terms, and changes only the given ones of an old type", async () => {
    const save = (code, input) => library.admin.saveMemberType({ code, input });
    const { memberType } = await save('Alumni', { loanDays: 7 });
    expect(memberType).toMatchObject({ code: 'ALUMNI', name: 'Alumni', loanDays: 7, maxBooks: 3 });
    expect((await save('alumni', { membershipMonths: null })).memberType).toEqual({
      ...memberType,
      membershipMonths: null,
    });
    expect((await library.make.member({ type: 'alumni' })).expiresOn).toBeNull();
    expect((await save(' ', { loanDays: 0 })).userErrors.map(({ field }) => field)).toEqual([
      ['code'],
      ['input', 'loanDays'],
    ]);
  });
});

test('a change reaches another server with its next request', async () => {
  const { make, addServer, admin } = await freshLibrary();
  const other = await addServer();
  await other.nobody.books();
  await make.settings({ publicCatalog: false, closedWeekdays: ['SUNDAY', 'SATURDAY', 'SUNDAY'] });
  await expect(other.nobody.books()).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
  expect((await other.nobody.library()).closedWeekdays).toEqual(['SATURDAY', 'SUNDAY']);
  await admin.saveMemberType({ code: 'STUDENT', input: { maxBooks: 7 } });
  expect((await other.nobody.memberTypes())[0].maxBooks).toBe(7);
});

test('amounts keep their figure in a new currency, until the ledger has an entry', async () => {
  const { make, admin, nobody } = await freshLibrary();
  const change = (currency) => admin.updateLibrary({ input: { currency } });
  const book = await make.book();
  await admin.updateCopy({ id: book.copyId, input: { price: '1.50' } });
  expect(codes(await change('JPY'))).toEqual(['INVALID_INPUT']);
  expect(codes(await change('kwd'))).toEqual([]);
  expect((await nobody.copy(book)).price.amount).toBe('1.500');
  await admin.updateCopy({ id: book.copyId, input: { price: null } });
  await change('JPY');
  expect((await nobody.memberTypes())[0].finePerDay.amount).toBe('10');

  const charge = async (amount) => admin.recordCharge({ input: { memberId: (await make.member()).id, amount } });
  expect([codes(await charge('0.5')), codes(await charge('5'))]).toEqual([['INVALID_INPUT'], []]);
  expect([codes(await change('THB')), codes(await change('JPY'))]).toEqual([['INVALID_INPUT'], []]);
});

test('a closed date in the Buddhist Era is refused', async () => {
  const { admin } = await freshLibrary();
  expect(
    (await admin.updateLibrary({ input: { closedDates: ['2026-01-01', '2569-04-13'] } })).userErrors,
  ).toMatchObject([{ field: ['input', 'closedDates'], message: expect.stringContaining('give it as 2026') }]);
});

test('a type is found again by a code whose capitals are not in NFC', async () => {
  const { admin } = await freshLibrary();
  await admin.saveMemberType({ code: '\u0390', input: {} });
  expect((await admin.saveMemberType({ code: '\u0390', input: { maxBooks: 9 } })).memberType.maxBooks).toBe(9);
});

test("a new library takes the machine's time zone", async () => {
  const { url, drop } = await createDatabase();
  const db = new Database(url, { size: 1 });
  onTestFinished(() => db.close().then(drop));
  await prepareLibrary(db);
  expect(await db.run('select time_zone from library')).toMatchObject([{ timeZone: process.env.TZ }]);
});
