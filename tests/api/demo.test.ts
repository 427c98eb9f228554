import { afterAll, beforeAll, expect, it } from 'vitest';
import { seedDemo } from '../../src/services/demo/seed-demo.js';
import { checkInvariants } from '../../src/services/reports/check-invariants.js';
import { bareLibrary, createLibrary } from '../support/database.js';
import { START } from '../support/server.js';

let library: Awaited<ReturnType<typeof createLibrary>>;

async function values(query: string, { db } = library): Promise<unknown[]> {
  return (await db.run<object>(query)).flatMap(Object.values).sort();
}

beforeAll(async () => {
  library = await createLibrary(() => new Date(START));
  let readings = 0;
  const failingClock = () => {
    if (++readings > 1) throw new Error('Interrupted');
    return new Date(START);
  };
  // The present is read at the start, and next after the whole history.
  await expect(seedDemo({ ...library.backend, clock: failingClock })).rejects.toThrow('Interrupted');
  await Promise.all([seedDemo(library.backend), seedDemo(library.backend)]);
});

afterAll(() => library.close());

it('is made once, with the ids that the docs name, after an interrupted run and two at once', async () => {
  expect(await values(`select id from books where title = 'The Hobbit'`)).toEqual([1]);
  expect(await values(`select id from members where card_number = 'S1002'`)).toEqual([2]);
});

it('shows every state that the desk meets', async () => {
  expect(await values('select distinct status from members')).toEqual(['ACTIVE', 'INACTIVE', 'SUSPENDED']);
  expect(await values('select distinct state from borrowings')).toEqual(['LOST', 'OPEN', 'RETURNED']);
  expect(await values(`select distinct due_date < '${START}' from borrowings where state = 'OPEN'`)).toEqual([
    false,
    true,
  ]);
  expect(await values('select distinct renewal_count from borrowings')).toEqual([0, 6]);
  expect(await values('select distinct status from holds')).toEqual([
    'CANCELLED',
    'EXPIRED',
    'FULFILLED',
    'IN_TRANSIT',
    'READY',
    'WAITING',
  ]);
  expect(await values('select distinct kind from ledger_entries')).toEqual([
    'LOST_ITEM',
    'OVERDUE_FINE',
    'PAYMENT',
    'WAIVER',
  ]);
});

it('has a second branch, two collections, and copies to fetch for holds', async () => {
  expect(await values('select distinct code from copies join branches on branches.id = home_branch_id')).toEqual([
    'MAIN',
    'RIVER',
  ]);
  expect(await values('select distinct code from copies join item_types on item_types.id = item_type_id')).toEqual([
    'BOOK',
    'REFERENCE',
    'RESERVE',
  ]);
  const toFetch = `select title from holds join books on books.id = book_id where status = 'WAITING' and available_copies > 0`;
  expect(await values(toFetch)).toEqual(['Cosmos', 'Les Misérables', 'Matilda', 'คู่กรรม']);
});

it('keeps the invariants', async () => {
  expect(await checkInvariants(await library.operator())).toEqual([]);
});

it('labels every member as a sample', async () => {
  const labelled = `select distinct name like '% (sample)' and email like '%@example.org' from members`;
  expect(await values(labelled)).toEqual([true]);
});

it('says in its name that it is a sample', async () => {
  expect((await library.operator()).policy.settings.name).toContain('(sample data)');
});

it('describes, classes and gives subjects to every book, and describes the Thai ones in Thai', async () => {
  const bare = `select title from books left join book_records on book_id = id
    where num_nulls(description, call_number, publisher, category, language, subjects[1]) > 0
      or (language = 'th') <> (description ~ '[ก-ฮ]')`;
  expect(await values(bare)).toEqual([]);
  expect(await values(`select call_number from books where title in ('Emma', 'ลูกอีสาน', 'Cosmos')`)).toEqual([
    '520 SAG',
    'FIC AUS',
    'น คำพู',
  ]);
});

it('has series of several volumes, and full classes', async () => {
  const series = `select split_part(series, ' ; ', 1) from book_records where series is not null group by 1 having count(*) >= 3`;
  expect(await values(series)).toEqual(expect.arrayContaining(['Earthsea', 'Harry Potter', 'เพชรพระอุมา']));
  expect(await values(`select "group" from members group by 1 having count(*) between 20 and 35`)).toHaveLength(12);
  expect(await values('select name from members group by 1 having count(*) > 1')).toEqual([]);
});

async function demoMadeAt(time: string) {
  const demo = await bareLibrary(() => new Date(time));
  await seedDemo(demo.backend);
  return demo;
}

it.each([
  ['at midnight on a Sunday of the long holiday', '2026-04-19T00:00:00+07:00'],
  ['late on a leap day in term', '2028-02-29T23:59:00+07:00'],
])('has a sound year of loans, late classes and a till when it is made %s', async (_, time) => {
  const demo = await demoMadeAt(time);
  expect(await checkInvariants(await demo.operator())).toEqual([]);

  const loansIn = async (month: number) =>
    (await values(`select id from borrowings where extract(month from borrow_date) = ${month}`, demo)).length;
  expect(await loansIn(4)).toBeGreaterThan(0);
  expect(await loansIn(7)).toBeGreaterThan(3 * (await loansIn(4)));

  const impossible = `select id from borrowings loan where greatest(borrow_date, return_date) > '${time}'
    or (return_date > due_date and posted_fine = 0)
    or exists (select from borrowings earlier where earlier.copy_id = loan.copy_id and earlier.id < loan.id
      and coalesce(earlier.closed_at, 'infinity') > loan.borrow_date)`;
  expect(await values(impossible, demo)).toEqual([]);

  const lateClasses = `select distinct member_group from borrowings where state = 'OPEN' and due_date < '${time}'`;
  expect((await values(lateClasses, demo)).length).toBeGreaterThan(5);
  const till = `select distinct method from ledger_entries join users on users.id = recorded_by_id
    where kind = 'PAYMENT' and username = 'librarian' and ledger_entries.created_at between '${time.slice(0, 10)}T00:00+07' and '${time}'`;
  expect(await values(till, demo)).toEqual(['CARD', 'CASH', 'TRANSFER']);
});

it('has the same loans whenever it is made on the same day', async () => {
  const loans = `select concat_ws(' ', id, member_id, copy_id, due_date, state) from borrowings`;
  const [morning, evening] = await Promise.all(['06', '20'].map((hour) => demoMadeAt(`2026-07-08T${hour}:00+07:00`)));
  const expected = await values(loans, morning);
  expect(expected).not.toEqual([]);
  expect(await values(loans, evening)).toEqual(expected);
});
