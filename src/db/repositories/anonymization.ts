import { type SQL, sql } from 'drizzle-orm';
import type { Executor } from '../database.js';
import { idList, type Params, statement } from '../statement.js';
import { KEEP_STATISTICS } from './loan-statistics.js';

/** A closed borrowing or hold that has not been anonymised yet. It may have lost its member already. */
export interface Trace {
  id: number;
  memberId: number | null;
  bookId: number;
  closedAt: Date;
}

interface Traces {
  memberIds: number[];
  bookIds: number[];
  borrowingIds: number[];
  holdIds: number[];
}

type Batch = Params<Traces>;

/** Narrowing by member or by book first lets each table be reached through an index. */
const ofMembers = (p: Batch): SQL => sql`member_id = any(${idList(p.memberIds)})`;
const ofBooks = (p: Batch): SQL => sql`book_id = any(${idList(p.bookIds)})`;
const ofBorrowings = (p: Batch): SQL => sql`borrowing_id in (select unnest(${idList(p.borrowingIds)}))`;

/** The holds that are named, and those that the borrowings fulfilled. */
const holdsOf = (p: Batch): SQL => sql`${ofBooks(p)} and (id = any(${idList(p.holdIds)}) or ${ofBorrowings(p)})`;
const concerned = (p: Batch): SQL => sql`(${ofBorrowings(p)} or hold_id in (select id from holds where ${holdsOf(p)}))`;

/**
 * All the times that these rows hold. They are rounded, because a fine and a return at the same instant would show who
 * had the book.
 */
const readTimes = statement(
  (p: Batch) => sql<{ time: Date }>`
    select distinct time from (
      select unnest(array[borrow_date, due_date, return_date, closed_at]) from borrowings where id = any(${idList(p.borrowingIds)})
      union all select unnest(array[placed_at, ready_at, closed_at]) from holds where ${holdsOf(p)}
      union all select created_at from ledger_entries where ${ofMembers(p)} and ${ofBorrowings(p)}
      union all select occurred_at from events where ${ofBooks(p)} and ${concerned(p)}
    ) as times(time) where time is not null`,
);

/** For each of those times, the start and the end of its day. */
type Rounding = Params<Traces & { times: Date[]; starts: Date[]; ends: Date[] }>;

const rounded = (p: Rounding, column: string, to: 'starts' | 'ends' = 'starts'): SQL =>
  sql`${sql.raw(column)} = (${p[to]}::timestamptz[])[array_position(${p.times}::timestamptz[], ${sql.raw(column)})]`;

const atOneOfTheTimes = (p: Rounding, column: string): SQL => sql`${sql.raw(column)} = any(${p.times}::timestamptz[])`;

/**
 * Ledger entries keep their member and lose their borrowing. Borrowings and holds lose their member, and their events
 * are deleted.
 */
const ANONYMIZE = [
  (p: Rounding) => sql`delete from events where (${ofMembers(p)} or ${ofBooks(p)}) and ${concerned(p)}`,
  // What else happened to the member in the same instant, such as a suspension or a waiver that was taken back.
  (p: Rounding) =>
    sql`delete from events where ${ofMembers(p)} and type = 'LEDGER_ENTRY_RECORDED' and borrowing_id is null and ${atOneOfTheTimes(p, 'occurred_at')}`,
  (p: Rounding) => sql`
    update events set ${rounded(p, 'occurred_at')} where ${ofMembers(p)} and book_id is null and ${atOneOfTheTimes(p, 'occurred_at')}`,
  (p: Rounding) => sql`
    update ledger_entries set ${rounded(p, 'created_at')}
    where (${ofMembers(p)} or member_id is null) and borrowing_id is null and ${atOneOfTheTimes(p, 'created_at')}`,
  (p: Rounding) => sql`delete from notices where ${ofMembers(p)} and ${concerned(p)}`,
  (p: Rounding) => sql`
    delete from idempotency_records record where ${ofMembers(p)} and ${concerned(p)}
      and exists (select from users where users.id = user_id and users.member_id = record.member_id)`,
  (p: Rounding) => sql`
    update idempotency_records set member_id = null, call_hash = case when not names_member then call_hash end,
      borrowing_id = case when entry_id is null then borrowing_id end
    where ${ofMembers(p)} and ${concerned(p)}`,
  (p: Rounding) => sql`
    update ledger_entries set borrowing_id = null, note = null, fined_from = null, fined_by = null, recorded_by_id = null, ${rounded(p, 'created_at')}
    where ${ofMembers(p)} and ${ofBorrowings(p)}`,
  (p: Rounding) => sql`
    update holds set member_id = null, anonymized = true,
      ${rounded(p, 'placed_at')}, ${rounded(p, 'ready_at')}, ${rounded(p, 'closed_at')}
    where ${holdsOf(p)}`,
  (p: Rounding) => sql`
    update borrowings set member_id = null, anonymized = true, ${KEEP_STATISTICS}, ${rounded(p, 'borrow_date')},
      ${rounded(p, 'due_date', 'ends')}, ${rounded(p, 'return_date')}, ${rounded(p, 'closed_at')}
    where id = any(${idList(p.borrowingIds)})`,
].map((build) => statement(build));

type NextBatch = Params<{ before: Date; afterTime: Date | '-infinity'; afterId: number }>;

/** Each of the two kinds has an index of its own. */
const nextBorrowings = (p: NextBatch, kind: SQL): SQL => sql`(
  select id, member_id, book_id, closed_at from borrowings
  where closed_at <= ${p.before} and ${kind} and (closed_at, id) > (${p.afterTime}::timestamptz, ${p.afterId}::bigint)
  order by closed_at, id limit 100)`;

export const Anonymization = {
  /** The next batch, after a position in the order of closing. */
  borrowingsClosedBefore: statement(
    (p: NextBatch) => sql<Trace>`
      ${nextBorrowings(p, sql`member_id is not null`)} union all ${nextBorrowings(p, sql`member_id is null and not anonymized`)}
      order by closed_at, id limit 100`,
  ),

  /** The next batch, after an id. A fulfilled hold goes with its borrowing. */
  holdsClosedBefore: statement(
    (p: NextBatch) => sql<Trace>`
      select * from (
        select id, member_id, book_id, coalesce(closed_at, pickup_by, placed_at) as closed_at from holds
        where status in ('CANCELLED', 'EXPIRED') and not anonymized and id > ${p.afterId}
      ) as closed where closed_at <= ${p.before} order by id limit 100`,
  ),

  /** Such an event ties a member to a book, and has no borrowing to go with. */
  forgetOfflineRefusals: statement(
    (p: Params<{ before: Date }>) =>
      sql`delete from events where type = 'OFFLINE_TRANSACTION_REFUSED' and occurred_at <= ${p.before}`,
  ),

  /** The caller holds the locks of the members and the books, and says where the days begin and end. */
  async anonymize(
    db: Executor,
    { borrowings = [], holds = [] }: Partial<Record<'borrowings' | 'holds', readonly Trace[]>>,
    dayAround: (time: Date) => { start: Date; end: Date },
  ): Promise<void> {
    const traces = {
      memberIds: [...borrowings, ...holds].flatMap(({ memberId }) => memberId ?? []),
      bookIds: [...borrowings, ...holds].map(({ bookId }) => bookId),
      borrowingIds: borrowings.map(({ id }) => id),
      holdIds: holds.map(({ id }) => id),
    };
    const times = (await readTimes(db, traces)).map(({ time }) => time);
    const days = times.map(dayAround);
    const rounding = { ...traces, times, starts: days.map(({ start }) => start), ends: days.map(({ end }) => end) };
    for (const run of ANONYMIZE) await run(db, rounding);
  },
};
