import { expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { freshLibrary, PASSWORD } from '../support/server.js';

/** Notices are queued, and nothing here sends them. */
const MAIL = { SMTP_URL: 'smtp://127.0.0.1:1', MAIL_FROM: 'desk@example.org' };

/** Every row of every table, as text. */
async function dump({ db }) {
  const tables = await db.run(`select tablename from pg_tables where schemaname = 'public'`);
  const rows = await Promise.all(
    tables.map(({ tablename }) => db.run(`select '${tablename}' as name, to_jsonb(t) as row from ${tablename} t`)),
  );
  return rows.flat();
}

/** A member who held, borrowed, renewed late, returned and paid for a book, some of it by their own account. */
async function withHistory(library) {
  const { make, admin, clock } = library;
  const member = await make.member({
    name: 'Zebedee',
    email: 'zebedee@example.org',
    phone: '555-Zebedee',
    cardNumber: 'ZEBEDEE-1',
  });
  const memberId = member.id;
  await admin.createUser({ input: { username: 'zebedee', password: PASSWORD, role: 'MEMBER', memberId } });
  const [own, book] = [library.as('zebedee'), await make.book()];
  await own.placeHold({ input: { bookId: book.id, idempotencyKey: 'hold' } });
  const { id: borrowingId } = await make.borrowing({ member, book, idempotencyKey: 'lend' });
  await own.renewBorrowing({ input: { borrowingId, idempotencyKey: 'renew' } });
  await admin.changeDueDate({ input: { borrowingId, dueDate: '2026-03-03', reason: 'Zebedee asked' } });
  clock.advance({ days: 3 });
  await library.maintain();
  await admin.returnBook({ input: { borrowingId, idempotencyKey: 'return' } });
  await admin.recordWaiver({
    input: { memberId, amount: 5, borrowingId, note: 'Zebedee was ill', idempotencyKey: 'waive' },
  });
  return { member, book, borrowingId, pay: () => admin.recordPayment({ input: { memberId, amount: 15 } }) };
}

test('deleting a member erases their details everywhere, and keeps counts and sums', async () => {
  const library = await freshLibrary(MAIL);
  const { admin, make } = library;
  const { member, book, borrowingId, pay } = await withHistory(library);
  expect(codes(await admin.deleteMember(member))).toEqual(['MEMBER_HAS_BALANCE']);
  await pay();
  await make.hold(book, member);
  const next = await make.hold(book);
  await admin.suspendMember({ input: { memberId: member.id, reason: 'Zebedee shouted' } });
  const SUMS =
    '{ dashboard { popularBooks { borrowCount } activity(from: "2026-03-01", to: "2026-03-09") { borrowed returned payments { amount } } } }';
  const sums = await admin.data(SUMS);
  const namesMember = ({ row }) => row.member_id === 1;
  const before = await dump(library);
  expect(JSON.stringify(before)).toMatch(/zebedee/i);
  expect(before.filter(namesMember)).not.toEqual([]);

  expect(await admin.deleteMember(member)).toEqual({ deletedId: member.id, userErrors: [] });
  const rows = await dump(library);
  expect(JSON.stringify(rows)).not.toMatch(/zebedee/i);
  expect(rows.filter(namesMember)).toEqual([]);
  expect(await admin.borrowing({ id: borrowingId })).toMatchObject({ member: null, fine: { amount: '20.00' } });
  expect((await admin.holds({ filter: { status: ['READY'] } })).nodes).toMatchObject([{ id: next.id }]);
  expect([await admin.data(SUMS), await library.check()]).toEqual([sums, []]);
  expect(codes(await admin.deleteMember((await make.borrowing()).member))).toEqual(['MEMBER_HAS_BORROWINGS']);
});

test('anonymising waits for its day and for the debt, then cuts every link between member and book', async () => {
  const library = await freshLibrary(MAIL);
  const { admin, make, clock } = library;
  const { member, borrowingId, pay } = await withHistory(library);
  const linked = async () => (await library.maintain(), (await admin.borrowing({ id: borrowingId })).member !== null);
  await make.settings({ anonymizeAfterDays: 0 });
  expect(await linked()).toBe(true);
  await make.settings({ anonymizeAfterDays: 1 });
  await pay();
  clock.advance({ days: 1, ms: -1 });
  expect(await linked()).toBe(true);
  const before = await dump(library);
  clock.advance({ ms: 1 });
  expect(await linked()).toBe(false);

  const rows = await dump(library);
  const ownUser = rows.find(({ row }) => row.username === 'zebedee').row.id;
  const namesMember = ({ row }) => row.member_id === 1 || row.actor_id === ownUser || row.user_id === ownUser;
  const namesBook = ({ row }) =>
    row.book_id || row.borrowing_id || row.hold_id || row.copy_id || row.fined_from || row.fined_by;
  expect(before.filter(namesMember).filter(namesBook)).not.toEqual([]);
  expect(rows.filter(namesMember).filter(namesBook)).toEqual([]);
  expect(JSON.stringify(rows)).not.toMatch(/Zebedee (asked|was ill)/);
  expect((await admin.member({ id: member.id })).ledger.nodes.map(({ kind, borrowing }) => [kind, borrowing])).toEqual([
    ['PAYMENT', null],
    ['WAIVER', null],
    ['OVERDUE_FINE', null],
  ]);
  expect((await admin.returnBook({ input: { borrowingId, idempotencyKey: 'return' } })).borrowing).toMatchObject({
    id: borrowingId,
    member: null,
  });
  expect(await library.check()).toEqual([]);
});

test('anonymising leaves no time, event or closed hold that joins a member to a book', async () => {
  const library = await freshLibrary(MAIL);
  const { admin, make, clock } = library;
  const { member, borrowingId, pay } = await withHistory(library);
  await pay();
  await admin.cancelHold(await make.hold(await make.book(), member));
  await make.hold(await make.book(), member);
  await make.settings({ anonymizeAfterDays: 1 });
  clock.advance({ days: 8 });
  await library.maintain();
  expect((await admin.member({ id: member.id })).holds.nodes).toMatchObject([{ status: 'EXPIRED' }]);
  clock.advance({ days: 1 });
  await library.maintain();

  expect((await admin.member({ id: member.id })).holds.nodes).toEqual([]);
  expect((await admin.events()).nodes.filter(({ type }) => /^(HOLD|BOOK_(BORR|RET)|BORROWING|DUE)/.test(type))).toEqual(
    [],
  );
  const [monday, thursday] = ['2026-03-01T17:00:00.000Z', '2026-03-04T17:00:00.000Z'];
  expect(await admin.borrowing({ id: borrowingId })).toMatchObject({
    borrowDate: monday,
    returnDate: thursday,
    daysOverdue: 2,
  });
  const times = await admin.data(`{
    holds { nodes { placedAt } }
    member(id: "${member.id}") { ledger(last: 1) { nodes { kind createdAt } } }
  }`);
  expect(times.holds.nodes.map(({ placedAt }) => placedAt)).toEqual([monday, thursday, thursday]);
  expect(times.member.ledger.nodes).toEqual([{ kind: 'OVERDUE_FINE', createdAt: thursday }]);
});

test('anonymising also rounds what happened to the member in the same instant as a return or a cancelled hold', async () => {
  const { admin, make, clock, maintain } = await freshLibrary();
  const member = await make.member();
  const next = () => clock.advance({ minutes: 1 });
  const { id: borrowingId, copy } = (next(), await make.borrowing({ member }));
  await make.hold(await make.book(), member);
  await admin.markBorrowingLost({ input: { borrowingId, replacementCost: 300 } });
  await admin.recordWaiver({ input: { memberId: member.id, amount: 300 } });
  await (next(), admin.changeCopyStatus({ id: copy.id, status: 'AVAILABLE' }));
  await (next(), admin.deactivateMember({ input: { memberId: member.id } }));
  await make.settings({ anonymizeAfterDays: 0 });
  await maintain();
  const { events, member: own } = await admin.data(`{
    events(filter: { memberId: "${member.id}" }) { nodes { at: occurredAt } }
    member(id: "${member.id}") { ledger { nodes { at: createdAt } } }
  }`);
  const [joined, startOfDay] = ['2026-03-02T03:00:00.000Z', '2026-03-01T17:00:00.000Z'];
  expect(new Set([...events.nodes, ...own.ledger.nodes].map(({ at }) => at))).toEqual(new Set([joined, startOfDay]));
  expect((await admin.events({ filter: { types: ['COPY_STATUS_CHANGED'] } })).nodes).toEqual([]);
});

test("anonymising leaves the time of somebody else's charge in the same instant", async () => {
  const { admin, make, maintain } = await freshLibrary();
  const { id: borrowingId } = await make.borrowing();
  const other = await make.member();
  await admin.returnBook({ input: { borrowingId } });
  await admin.recordCharge({ input: { memberId: other.id, amount: 20 } });
  await make.settings({ anonymizeAfterDays: 0 });
  await maintain();
  const { borrowing, ledger } = await admin.data(
    `{ borrowing(id: "${borrowingId}") { returnDate } ledger { nodes { createdAt } } }`,
  );
  expect(borrowing.returnDate).toBe('2026-03-01T17:00:00.000Z');
  expect(ledger.nodes).toEqual([{ createdAt: '2026-03-02T03:00:00.000Z' }]);
});
