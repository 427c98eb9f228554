import { beforeEach, describe, expect, it } from 'vitest';
import { accepted } from '../support/client.js';
import { untilWaiting } from '../support/locks.js';
import { freshLibrary, useLibrary } from '../support/server.js';
import { counts, download, empty, holdings, imported, importedTwice, messages } from '../support/transfer.js';

const library = useLibrary();
beforeEach(() => empty(library));

const members = async () => (await holdings(library)).members;
const loans = async () => (await holdings(library)).borrowings;

const importTwice = (subject, content) => importedTwice(library, content, subject);

describe('an import of members', () => {
  it("takes Koha's list, with the library's own terms for what it lacks", async () => {
    const report = await importTwice('members', [
      'cardnumber,surname,firstname,title,email,categorycode,dateenrolled,dateexpiry',
      '0042,Low,Ann,Dr,ann@example.org,faculty,2025-01-31,2027-01-31',
      '42,ใจดี,สมศรี,,no address,PT,,',
    ]);
    expect(messages(report)).toEqual([
      '3 warning: E-mail address is not well formed',
      '3 warning: "PT" is not a member type here. Add the type, and import the file again',
    ]);
    expect(await members()).toMatchObject([
      { cardNumber: '0042', name: 'Ann Low', type: 'FACULTY', joinDate: '2025-01-31', expiresOn: '2027-01-31' },
      {
        cardNumber: '42',
        name: 'สมศรี ใจดี',
        email: null,
        type: 'STUDENT',
        joinDate: '2026-03-02',
        expiresOn: '2027-03-02',
      },
    ]);
    expect(await library.librarian.members({ filter: { query: 'สมศรี' } })).toMatchObject({ totalCount: 1 });
  });

  it('knows a member by card number, else by e-mail address', async () => {
    await library.make.member({ name: 'Ann', cardNumber: 'A1', phone: '123' });
    await library.make.member({ name: 'Ben', cardNumber: 'B1', email: 'ben@example.org' });
    await library.make.member({ name: 'Cat', cardNumber: 'C1', email: 'cat@example.org' });
    const file = [
      'Card number,Name,Email',
      'a1,Ann Low,',
      ',Ben High,BEN@example.org',
      'C2,Cat,cat@example.org',
      'C1,Dan,',
    ];
    expect(counts(await importTwice('members', file))).toEqual([1, 3, 0, 0]);
    expect(await members()).toMatchObject([
      { cardNumber: 'A1', name: 'Ann Low', phone: '123' },
      { cardNumber: 'B1', name: 'Ben High' },
      { cardNumber: 'C2', name: 'Cat' },
      { cardNumber: 'C1', name: 'Dan' },
    ]);
  });

  it('keeps apart people who share an address or a name, and gives no card to two', async () => {
    const rows = [
      '1,Ann,home@example.org',
      '2,Ben,home@example.org',
      ',Cat,home@example.org',
      ',Dan,',
      ',Dan,',
      '1,Eve,',
    ];
    expect(messages(await importTwice('members', ['Card number,Name,Email', ...rows]))).toEqual([
      `3 warning: "home@example.org" is another member's too, so it is taken for a guardian's address`,
      `4 warning: "home@example.org" is another member's too, so it is taken for a guardian's address`,
      '7 error: An earlier record gives the card "1" to another name',
    ]);
    expect((await members()).map(({ name }) => name)).toEqual(['Ann', 'Ben', 'Cat', 'Dan', 'Dan']);
  });

  it('is no way for a librarian to reinstate a member', async () => {
    const { id } = await library.make.member({ name: 'Ann', cardNumber: 'A1' });
    await library.admin.suspendMember({ input: { memberId: id, reason: 'Noise' } });
    const report = await importTwice('members', ['Card number,Name,Status', 'A1,Ann,active', 'B1,Ben,suspended']);
    expect(messages(report)).toEqual([
      '2 warning: The member stays SUSPENDED: an import does not change the status of a known member',
    ]);
    expect(await members()).toMatchObject([{ status: 'SUSPENDED' }, { status: 'SUSPENDED' }]);
  });

  it('serves the holds of a member whose lapse it undoes', async () => {
    const book = await library.make.book();
    const borrowing = await library.make.borrowing({ book });
    await library.make.hold(book, await library.make.member({ name: 'Ann', cardNumber: 'A1' }));
    await importTwice('members', ['Card number,Name,Expiry date', 'A1,Ann,2026-03-01']);
    await library.admin.returnBook({ input: { borrowingId: borrowing.id } });
    expect((await library.admin.holds()).nodes).toMatchObject([{ status: 'WAITING' }]);
    await importTwice('members', ['Card number,Name,Expiry date', 'A1,Ann,never']);
    expect((await library.admin.holds()).nodes).toMatchObject([{ status: 'READY' }]);
  });

  it('warns when a known card comes under a wholly different name', async () => {
    await imported(library, 'members', ['card,name', '1,เด็กชาย ต้น ไม้งาม', '2,Ann Low']);
    const report = await imported(library, 'members', ['card,name', '1,เด็กชาย ภู ผาสูง', '2,Ann High']);
    expect(counts(report)).toEqual([0, 2, 0, 0]);
    expect(messages(report)).toEqual([
      '2 warning: The card "1" was that of "เด็กชาย ต้น ไม้งาม". That member is renamed, and keeps any loans and balance',
    ]);
  });

  it('knows the usual words for students, teachers and staff', async () => {
    const rows = ['1,Ann,นิสิต', '2,Bo,ครู', '3,Cy,Teacher', '4,Di,บุคลากร'];
    expect(messages(await imported(library, 'members', ['card,name,type', ...rows]))).toEqual([]);
    expect((await members()).map(({ type }) => type)).toEqual(['STUDENT', 'FACULTY', 'FACULTY', 'STAFF']);
  });
});

describe('a roster', () => {
  const roster = async ({ db }) =>
    (
      await db.run(
        `select concat_ws(' ', name, email, '+' || guardian_email, '"' || "group" || '"', language) as line from members order by id`,
      )
    ).map(({ line }) => line);

  it('has groups, guardians and languages, which an export carries to another library', async () => {
    const [own, other] = [await freshLibrary(), await freshLibrary()];
    const file = [
      'Student ID,Name,Grade,Class,Email,Parent email,Language',
      '1,Ann,4,2,ann@example.org,mum@example.org,Thai',
      '2,Bo,4,4/10,,mum@example.org,en',
      '3,Cy,,Science,,not an address,French',
      '4,Di,1,12,,,',
      '5,Ed,,2026-02-04,,,',
    ];
    expect(messages(await importedTwice(own, file, 'members'))).toEqual([
      expect.stringMatching(/^4 warning: .*French/),
      "4 warning: Guardian's e-mail address is not well formed",
      expect.stringMatching(/^6 warning: .*format the column as text/),
    ]);
    const expected = [
      'Ann ann@example.org +mum@example.org "4/2" TH',
      'Bo +mum@example.org "4/10" EN',
      'Cy "Science"',
      'Di "1/12"',
      'Ed',
    ];
    await imported(other, 'members', (await download(own, 'members.xlsx')).content);
    expect([await roster(own), await roster(other)]).toEqual([expected, expected]);
  });

  it('writes one class in one way, and a later file knows the family and who has left', async () => {
    const own = await freshLibrary();
    const first = ['1,A,ม.4/2,2,mum@example.org', '2,B,ม. ๔,02,mum@example.org', '3,C,,3,', '4,D,4-Feb,,'];
    expect(messages(await imported(own, 'members', ['Card,Name,ชั้น,ห้อง,Email', ...first])).slice(1)).toEqual([
      expect.stringContaining('no group without its grade'),
      expect.stringContaining('is a date'),
    ]);
    accepted(await own.admin.updateMembers({ input: { filter: { query: 'D' }, deactivate: true } }));
    const later = ['Card,Name,Class,Type,Email', '4,D,ม.1,,', '5,E,ม.1,,mum@example.org'];
    expect(messages(await imported(own, 'members', later))[0]).toContain('stays INACTIVE');
    await imported(own, 'members', [later[0], '6,Mum,,FACULTY,mum@example.org']);
    const [child, mum] = ['+mum@example.org', 'Mum mum@example.org'];
    expect(await roster(own)).toEqual([
      `A ${child} "ม.4/2"`,
      `B ${child} "ม.4/2"`,
      'C',
      'D "ม.1"',
      `E ${child} "ม.1"`,
      mum,
    ]);
    expect((await own.admin.members({ filter: { query: 'mum@' } })).totalCount).toBe(4);
  });

  it.each(['with', 'without'])(
    '%s card numbers gives a shared address to the guardian of all, however far apart, and moves no stored one',
    async (cards) => {
      const own = await freshLibrary();
      await own.make.member({ name: 'Old', cardNumber: 'Old', email: 'stored@example.org' });
      const others = Array.from({ length: cards === 'with' ? 1100 : 1 }, (_, n) => [`Other ${n}`, '']);
      const rows = [
        ['Ann', 'mum@example.org'],
        ['Old', 'stored@example.org'],
        ...others,
        ['Bo', 'MUM@example.org'],
        ['Cy', 'mum@example.org'],
        ['Di', 'stored@example.org'],
      ];
      const file = [
        'Name,Email,Card',
        ...rows.map(([name, email]) => `${name},${email},${cards === 'with' ? name : ''}`),
      ];
      expect(counts(await importedTwice(own, file, 'members'))).toEqual([rows.length - 1, 0, 1, 0]);
      expect((await roster(own)).filter((line) => !line.startsWith('Other'))).toEqual([
        'Old stored@example.org',
        'Ann +mum@example.org',
        'Bo +MUM@example.org',
        'Cy +mum@example.org',
        'Di +stored@example.org',
      ]);
    },
  );
});

describe('an import of borrowings', () => {
  const HEADER = 'Card number,Barcode,Borrow date,Due date,Renewals';

  beforeEach(async () => {
    await imported(library, 'books', ['Title,Barcode,Status', 'Tides,T1|T2|T3|T4,', 'Reeds,R1,', 'Moss,M1,lost']);
    await imported(library, 'members', ['Card number,Name,Max books', 'A,Ann,1', 'B,Ben,']);
  });

  it("keeps their own dates, in the library's time zone, even past a member's limit", async () => {
    const rows = [
      'a,t1,2026-01-05,2026-01-19,2',
      'A,T2,2026-02-27 14:30,,',
      'A,T3,2026-02-01T00:00:00Z,2026-04-01T00:00:00Z,',
      'A,T4,,2026-02-15,',
    ];
    expect(messages(await importTwice('borrowings', [HEADER, ...rows]))).toEqual([
      '5 warning: The loan is overdue and has no borrow date, so it is dated one loan period before it was due',
    ]);
    expect((await loans()).map(({ borrowDate, dueDate, renewalCount }) => [borrowDate, dueDate, renewalCount])).toEqual(
      [
        [new Date('2026-01-05T00:00+07:00'), new Date('2026-01-19T23:59:59.999+07:00'), 2],
        [new Date('2026-02-27T14:30+07:00'), new Date('2026-03-13T23:59:59.999+07:00'), 0],
        [new Date('2026-02-01T00:00Z'), new Date('2026-04-01T00:00Z'), 0],
        [new Date('2026-02-01T00:00+07:00'), new Date('2026-02-15T23:59:59.999+07:00'), 0],
      ],
    );
    expect(await library.admin.events({ filter: { types: ['BOOK_BORROWED'] } })).toMatchObject({ totalCount: 4 });
  });

  it('rejects what cannot be a loan', async () => {
    const rows = ['A,T1,,,', 'B,T1,,,', 'Z,T9,,,', 'B,M1,,,', 'B,T2,2026-02-20,2026-02-19,', 'B,T2,2027-01-01,,'];
    expect(messages(await importTwice('borrowings', [HEADER, ...rows]))).toEqual([
      '3 error: Copy "T1" is on loan to another member',
      '4 error: No member has the card number "Z"',
      '4 error: No copy has the barcode "T9"',
      '5 error: Copy "M1" is lost',
      '6 error: Due date must be after the borrow date',
      '7 error: Borrow date must be at most 5 minutes ahead',
    ]);
    expect(await loans()).toMatchObject([{ cardNumber: 'A', barcode: 'T1' }]);
  });

  it('decides again when the desk withdraws the copy while the import waits for a lock', async () => {
    let importing;
    await library.db.transaction(async (tx) => {
      await tx.run(`select from members where card_number = 'A' for update`);
      importing = imported(library, 'borrowings', [HEADER, 'A,T1,,,']);
      await untilWaiting(library.db);
      const { id } = await library.admin.copy({ barcode: 'T1' });
      await library.admin.changeCopyStatus({ id, status: 'WITHDRAWN' });
    });
    expect(messages(await importing)).toEqual(['2 error: Copy "T1" is withdrawn']);
  });

  it('does not open a loan again that has been returned since', async () => {
    const file = [HEADER, 'A,T1,2026-02-25,2026-03-11,'];
    await imported(library, 'borrowings', file);
    await library.admin.returnBook({ input: { barcode: 'T1' } });
    expect(counts(await imported(library, 'borrowings', file))).toEqual([0, 0, 1, 0]);
  });

  it("fulfils the member's own hold, and leaves another's its only copy", async () => {
    await library.make.hold(
      (await library.admin.searchBooks({ query: 'Reeds' })).nodes[0],
      await library.admin.member({ cardNumber: 'B' }),
    );
    expect(messages(await importTwice('borrowings', [HEADER, 'A,R1,,,']))).toEqual([
      '2 error: Copy "R1" is set aside for another member\'s hold',
    ]);
    await importTwice('borrowings', [HEADER, 'B,R1,,,1']);
    expect((await library.admin.holds()).nodes).toMatchObject([{ status: 'FULFILLED' }]);
    expect(await loans()).toMatchObject([{ cardNumber: 'B', renewalCount: 1 }]);
  });
});
