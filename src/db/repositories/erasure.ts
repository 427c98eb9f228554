import { type SQL, sql } from 'drizzle-orm';
import type { Executor } from '../database.js';
import { idList, type Params, statement } from '../statement.js';

/* Every place that can tie a record to a person is in one of these two lists. A new one belongs in both. */

type OneMember = Params<{ memberId: number }>;

/** Foreign keys do the rest: they cut the links of history, and take sessions and notices along. */
const ERASE_MEMBER = [
  (p: OneMember) =>
    sql`update events set detail = detail - 'reason' where member_id = ${p.memberId} and detail ? 'reason'`,
  (p: OneMember) => sql`update ledger_entries set note = null where member_id = ${p.memberId} and note is not null`,
  (p: OneMember) =>
    sql`update idempotency_records set call_hash = null where member_id = ${p.memberId} and names_member`,
  (p: OneMember) => sql`delete from users where member_id = ${p.memberId} and role = 'MEMBER'`,
  (p: OneMember) => sql`delete from members where id = ${p.memberId}`,
].map((build) => statement(build));

type Batch = Params<{ memberIds: number[]; borrowingIds: number[] }>;

/** Narrowing by member first lets each table be reached through its index on the member. */
const ofMembers = (p: Batch): SQL => sql`member_id = any(${idList(p.memberIds)})`;
const ofBorrowings = (p: Batch): SQL => sql`borrowing_id in (select unnest(${idList(p.borrowingIds)}))`;

/** Rows about the borrowings, or about the holds that they fulfilled. */
const concerned = (p: Batch): SQL => sql`${ofMembers(p)} and (${ofBorrowings(p)}
  or hold_id in (select id from holds where ${ofMembers(p)} and ${ofBorrowings(p)}))`;

const ownAccount = (user: SQL, table: SQL): SQL =>
  sql`exists (select from users where users.id = ${user} and users.member_id = ${table}.member_id)`;

/** Money stays the member's and forgets the borrowing. Everything else stays the borrowing's and forgets the member. */
const ANONYMIZE = [
  (p: Batch) => sql`
    update ledger_entries set borrowing_id = null, note = null, fined_from = null, fined_by = null
    where ${ofMembers(p)} and ${ofBorrowings(p)}`,
  (p: Batch) => sql`update events set borrowing_id = null where type = 'LEDGER_ENTRY_RECORDED' and ${concerned(p)}`,
  (p: Batch) => sql`
    update events set member_id = null, detail = detail - 'reason',
      actor_id = case when ${ownAccount(sql`actor_id`, sql`events`)} then null else actor_id end
    where ${concerned(p)}`,
  (p: Batch) => sql`delete from notices where ${concerned(p)}`,
  (p: Batch) => sql`
    delete from idempotency_records where ${concerned(p)} and ${ownAccount(sql`user_id`, sql`idempotency_records`)}`,
  (p: Batch) => sql`
    update idempotency_records set member_id = null, call_hash = case when not names_member then call_hash end,
      borrowing_id = case when entry_id is null then borrowing_id end
    where ${concerned(p)}`,
  (p: Batch) => sql`update holds set member_id = null where ${ofMembers(p)} and ${ofBorrowings(p)}`,
  (p: Batch) => sql`update borrowings set member_id = null where id = any(${idList(p.borrowingIds)})`,
].map((build) => statement(build));

export interface ClosedBorrowing {
  id: number;
  memberId: number;
  closedAt: Date;
}

export const Erasure = {
  async eraseMember(db: Executor, memberId: number): Promise<void> {
    for (const run of ERASE_MEMBER) await run(db, { memberId });
  },

  /** The next batch of closed borrowings that still have a member, after a position in the order of closing. */
  closedBefore: statement(
    (p: Params<{ before: Date; afterTime: Date | '-infinity'; afterId: number }>) => sql<ClosedBorrowing>`
      select id, member_id, closed_at from borrowings
      where closed_at <= ${p.before} and member_id is not null
        and (closed_at, id) > (${p.afterTime}::timestamptz, ${p.afterId}::bigint)
      order by closed_at, id limit 100`,
  ),

  async anonymize(db: Executor, borrowings: readonly ClosedBorrowing[]): Promise<void> {
    const batch = {
      memberIds: borrowings.map(({ memberId }) => memberId),
      borrowingIds: borrowings.map(({ id }) => id),
    };
    for (const run of ANONYMIZE) await run(db, batch);
  },
};
