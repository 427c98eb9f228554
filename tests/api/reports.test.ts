import { beforeAll, describe, expect, test } from 'vitest';
import { accepted, codes } from '../support/client.js';
import { freshLibrary, useLibrary } from '../support/server.js';
import { download, imported } from '../support/transfer.js';

const loansBy = async ({ librarian }, by, range = 'from: "2026-01-01", to: "2026-12-31"') =>
  (await librarian.data(`{ dashboard { loans(${range}, by: ${by}) { value count } } }`)).dashboard.loans.map(
    ({ value, count }) => `${value} ${count}`,
  );

describe("a term's work", () => {
  const library = useLibrary();
  let ann, kiosk;

  beforeAll(async () => {
    const { admin, librarian, make, clock } = library;
    accepted(await admin.saveBranch({ code: 'LAW', input: {} }));
    accepted(await admin.saveItemType({ code: 'DVD', input: {} }));
    accepted(await admin.saveMemberType({ code: 'STAFF', input: { membershipFee: 50 } }));
    ann = await make.member({ name: '=Ann', cardNumber: '001', group: '4/2' });
    const bo = await make.member({ name: 'Bo', cardNumber: '002', type: 'STAFF' });
    const lend = async (member, title, borrowDate, more = {}, branch?) =>
      make.borrowing({ member, book: await make.book({ title, ...more }), borrowDate, branch });
    const { id } = await lend(ann, 'Owls', '2026-02-28T23:59:00+07:00', { category: 'Nature' });
    await lend(ann, 'Bats', '2026-03-01T00:00:00+07:00', { category: 'nature' }, 'LAW');
    await lend(bo, 'Film', '2026-03-02', { itemType: 'DVD' });
    accepted(await admin.returnBook({ input: { borrowingId: id } }));

    kiosk = await library.key('KIOSK');
    accepted(await admin.recordCharge({ input: { memberId: ann.id, amount: '12.50', note: '@bag' } }));
    clock.advance({ days: 1 });
    const { entry } = accepted(
      await librarian.recordPayment({ input: { memberId: ann.id, amount: 10, method: 'CARD' } }),
    );
    await kiosk.client.data(
      `mutation { recordPayment(input: { memberId: "${ann.id}", amount: "2.5" }) { entry { id } } }`,
    );
    accepted(await admin.reverseLedgerEntry({ input: { entryId: entry.id } }));
    accepted(await librarian.renewMembership({ input: { memberId: bo.id, payment: 50, method: 'TRANSFER' } }));
  });

  test.each([
    ['MONTH', ['2026-02 1', '2026-03 2']],
    ['BRANCH', ['MAIN 2', 'LAW 1']],
    ['ITEM_TYPE', ['BOOK 2', 'DVD 1']],
    ['MEMBER_TYPE', ['STUDENT 2', 'STAFF 1']],
    ['MEMBER_GROUP', ['4/2 2', 'null 1']],
    ['CATEGORY', ['Nature 2', 'null 1']],
  ])('loans are counted by %s', async (by, expected) => {
    expect(await loansBy(library, by)).toEqual(expected);
    expect(await loansBy(library, by, 'from: "2026-01-31", to: "2026-12-31", limit: 1')).toEqual(expected.slice(0, 1));
    expect(await loansBy(library, by, 'from: "2026-03-01", to: "2026-03-01"')).toEqual([expect.stringMatching(/ 1$/)]);
    await expect(loansBy(library, by, 'from: "2026-03-02", to: "2026-03-01"')).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
    });
  });

  test('the ledger is listed newest first, and summed by kind and method', async () => {
    const read = async (filter) => {
      const { ledger, dashboard } = await library.librarian.data(`{
        ledger(filter: ${filter}) { nodes { kind method member { name } recordedBy { username } } }
        dashboard { ledgerTotals(filter: ${filter}) { kind method count amount { amount } } } }`);
      return {
        entries: ledger.nodes.map(({ kind, method, member, recordedBy }) =>
          [kind, method, member.name, recordedBy?.username].join(' ').trim(),
        ),
        totals: dashboard.ledgerTotals.map(
          ({ kind, method, count, amount }) => `${kind} ${method} ${count} ${amount.amount}`,
        ),
      };
    };
    expect(await read('{ from: "2026-03-03" }')).toEqual({
      entries: [
        'PAYMENT TRANSFER Bo librarian',
        'MEMBERSHIP_FEE  Bo librarian',
        'REVERSAL CARD =Ann admin',
        'PAYMENT CASH =Ann',
        'PAYMENT CARD =Ann librarian',
      ],
      totals: [
        'MEMBERSHIP_FEE null 1 50.00',
        'PAYMENT CARD 1 -10.00',
        'PAYMENT CASH 1 -2.50',
        'PAYMENT TRANSFER 1 -50.00',
        'REVERSAL CARD 1 10.00',
      ],
    });
    await expect(read('{ recordedBy: "librarian" }')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
    expect((await read('{ to: "2026-03-02" }')).totals).toEqual(['CHARGE null 1 12.50']);
    expect((await read(`{ recordedBy: "${kiosk.id}" }`)).totals).toEqual(['PAYMENT CASH 1 -2.50']);
  });

  test('borrowings are filtered by group, member type, branch and date, and events by their last day', async () => {
    const titles = async (filter) =>
      (await library.librarian.borrowings({ filter })).nodes.map(({ book }) => book.title).join();
    const filters = [
      { group: '4/2' },
      { memberType: 'staff' },
      { branch: 'LAW' },
      { borrowedFrom: '2026-03-01' },
      { borrowedTo: '2026-02-28' },
    ];
    expect(await Promise.all(filters.map(titles))).toEqual(['Bats,Owls', 'Film', 'Bats', 'Film,Bats', 'Owls']);
    await expect(titles({ memberType: 'NONE' })).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
    const filter = { types: ['LEDGER_ENTRY_RECORDED'], until: '2026-03-02' };
    expect((await library.librarian.events({ filter })).nodes).toMatchObject([{ detail: { kind: 'CHARGE' } }]);
  });

  /** Without the guard that keeps a spreadsheet from making a number of 001 or a date of 4/2. */
  const lines = async (file) =>
    (await download(library, file)).content
      .toString()
      .replace(/"=""(.*?)"""/g, '$1')
      .trim()
      .split(/\r?\n/)
      .slice(1);

  test('history, the ledger and copies are exported, with text kept as text', async () => {
    expect(await lines('history.csv?status=returned')).toEqual([
      expect.stringMatching(
        /^001,'=Ann,4\/2,STUDENT,C\d+,Owls,MAIN,BOOK,RETURNED,2026-02-28T23:59:00,2026-03-14T23:59:59,2026-03-02T10:00:00,0,0$/,
      ),
    ]);
    expect(await lines(`ledger.csv?kinds=CHARGE&kinds=REVERSAL,WAIVER`)).toEqual([
      "entry_4,2026-03-03T10:00:00,001,'=Ann,4/2,REVERSAL,CARD,10,,entry_2,admin",
      "entry_1,2026-03-02T10:00:00,001,'=Ann,4/2,CHARGE,,12.5,'@bag,,admin",
    ]);
    expect(await lines(`ledger.csv?recordedBy=${kiosk.id}`)).toEqual([
      `entry_3,2026-03-03T10:00:00,001,'=Ann,4/2,PAYMENT,CASH,-2.5,,,${kiosk.name}`,
    ]);
    expect(await lines('copies.csv?itemType=DVD')).toEqual([
      expect.stringMatching(/^C\d+,Film,An Author,,,ON_LOAN,MAIN,MAIN,DVD,,,2026-03-02T10:00:00$/),
    ]);
    expect((await download(library, 'history.xlsx')).content.subarray(0, 2).toString()).toBe('PK');
  });

  test('books, members and borrowings are exported with filters, and an unknown or blank one is ignored', async () => {
    expect(await lines('books.csv?category=nature&available=true&_=1')).toEqual([expect.stringContaining('Owls')]);
    expect(await lines('members.csv?group=4/2&type=')).toEqual([expect.stringContaining('Ann')]);
    expect(await lines(`borrowings.csv?memberId=${ann.id}`)).toEqual([expect.stringMatching(/^001,.*,LAW$/)]);
  });

  test.each([
    ['history.csv?class=4', /"class" is not a filter of history. There are .*group/],
    ['history.csv?status=LATE', /status is wrong.*LATE/],
    ['history.csv?memberId=001', /memberId is wrong/],
    ['history.csv?group=a&group=b', /more than once/],
    ['ledger.csv?from=3/2/2026', /from is wrong.*YYYY-MM-DD/],
    ['ledger.csv?from=2569-03-01', /Buddhist Era: give it as 2026/],
    ['history.csv?borrowedTo=2569-03-01', /Buddhist Era/],
    ['borrowings.csv?status=OVERDUE,RETURNED', /only open ones.*export history/],
    ['copies.csv?branch=NONE', /Branch not found: NONE/],
    ['books.csv?yearFrom=old', /yearFrom is wrong/],
    ['members.csv?type=NONE', /Type not found: NONE/],
    ['ledger.xml', /MARCXML holds only books/],
  ])('%s is refused', async (file, message) => {
    const { status, content } = await download(library, file);
    expect([status, JSON.parse(content).errors[0].message]).toEqual([400, expect.stringMatching(message)]);
  });
});

test('a filtered export goes on past its first page', async () => {
  const library = await freshLibrary();
  await imported(library, 'members', ['Card,Name,Class', ...Array.from({ length: 230 }, (_, n) => `${n},Same,A`)]);
  const rows = (await download(library, 'members.csv?group=A')).content.toString().trim().split('\n');
  expect(new Set(rows).size).toBe(231);
});

test('anonymising and erasing keep the type of a borrowing, and its group only if ten members share it', async () => {
  const library = await freshLibrary();
  const { admin, make, db } = library;
  await imported(library, 'members', [
    'Card,Name,Class',
    ...Array.from({ length: 21 }, (_, n) => `${n},Pupil ${n},${n < 11 ? 'Large' : n < 20 ? 'Small' : 'Alone'}`),
  ]);
  const members = await Promise.all(['0', '1', '11', '20'].map((cardNumber) => admin.member({ cardNumber })));
  for (const member of members)
    accepted(await admin.returnBook({ input: { borrowingId: (await make.borrowing({ member })).id } }));
  // As release 1.0 writes a borrowing.
  await db.run('update borrowings set member_type_id = null where id >= 3');
  accepted(await admin.updateMembers({ input: { filter: { type: 'STUDENT' }, type: 'STAFF' } }));
  expect(await loansBy(library, 'MEMBER_TYPE')).toEqual(['STUDENT 4']);

  for (const { id } of [members[0], members[3]]) accepted(await admin.deleteMember({ id }));
  expect(await loansBy(library, 'MEMBER_GROUP')).toEqual(['Large 2', 'Small 1', 'null 1']);
  await make.settings({ anonymizeAfterDays: 1 });
  library.clock.advance({ days: 2 });
  expect((await library.maintain()).anonymizedBorrowings).toBe(2);
  expect([await loansBy(library, 'MEMBER_GROUP'), await loansBy(library, 'MEMBER_TYPE')]).toEqual([
    ['Large 2', 'null 2'],
    ['STUDENT 4'],
  ]);
});

test('the dashboard counts the library, and its days are those of the library', async () => {
  const { make, admin, librarian, clock } = await freshLibrary();
  const [popular, other, gone] = [await make.book({ totalCopies: 3 }), await make.book(), await make.book()];
  const late = await make.borrowing({ book: popular, borrowDate: '2026-02-01' });
  await make.borrowing({ book: popular, borrowDate: '2026-03-01' });
  const returned = await make.borrowing({ book: other });
  await make.hold(other);
  await make.hold(other);
  await admin.deleteBook(gone);
  clock.set('2026-03-03T00:30:00+07:00');
  await admin.returnBook({ input: { borrowingId: returned.id } });
  await admin.recordCharge({ input: { memberId: late.member.id, amount: '50' } });
  await admin.recordPayment({ input: { memberId: late.member.id, amount: '20.25' } });
  await admin.suspendMember({ input: { memberId: late.member.id } });

  const { dashboard } = await librarian.data(`{ dashboard {
    totalBooks totalCopies availableCopies activeMembers openBorrowings overdueBorrowings waitingHolds readyHolds outstandingBalance { amount }
    popularBooks { book { id } borrowCount }
    recent: popularBooks(from: "2026-03-02", to: "2026-03-02", limit: 1) { book { id } }
    activity(from: "2026-03-01", to: "2026-03-03") { date borrowed returned payments { amount } }
  } }`);
  expect(dashboard).toEqual({
    totalBooks: 2,
    totalCopies: 4,
    availableCopies: 1,
    activeMembers: 4,
    openBorrowings: 2,
    overdueBorrowings: 1,
    waitingHolds: 1,
    readyHolds: 1,
    outstandingBalance: { amount: '29.75' },
    popularBooks: [
      { book: { id: popular.id }, borrowCount: 2 },
      { book: { id: other.id }, borrowCount: 1 },
    ],
    recent: [{ book: { id: other.id } }],
    activity: [
      { date: '2026-03-01', borrowed: 1, returned: 0, payments: { amount: '0.00' } },
      { date: '2026-03-02', borrowed: 1, returned: 0, payments: { amount: '0.00' } },
      { date: '2026-03-03', borrowed: 0, returned: 1, payments: { amount: '20.25' } },
    ],
  });
  for (const field of [
    'popularBooks(limit: 101) { borrowCount }',
    'activity(from: "2026-03-02", to: "2026-03-01") { date }',
    'activity(from: "2000-01-01", to: "2026-01-01") { date }',
  ]) {
    expect(codes(await librarian.send(`{ dashboard { ${field} } }`))).toEqual(['BAD_USER_INPUT']);
  }
  expect(
    (await admin.events({ filter: { since: '2026-03-03', types: ['BOOK_RETURNED', 'BOOK_BORROWED'] } })).totalCount,
  ).toBe(1);
});

test.each([
  'members(filter: { expiresBefore: "2569-05-15" })',
  'copies(filter: { notSeenSince: "2569-05-15" })',
  'copies(filter: { addedSince: "2569-05-15T08:00:00+07:00" })',
  'events(filter: { until: "2569-05-15" })',
])('%s is refused, and the error names the Buddhist Era', async (list) => {
  const { admin } = await freshLibrary();
  const { errors } = await admin.send(`{ ${list} { totalCount } }`);
  expect(errors).toMatchObject([{ message: expect.stringContaining('Buddhist Era: give it as 2026') }]);
});
