import { or, type SQL, sql } from 'drizzle-orm';
import type { Day } from '../../domain/days.js';
import type { Member, MemberStatus } from '../../domain/member.js';
import { type Ending, LAPSE_REASON } from '../../domain/membership.js';
import { fold } from '../../domain/search/fold.js';
import { caseless, sortKey, sortKeyOf } from '../columns.js';
import type { Executor } from '../database.js';
import { Listing } from '../paging/listing.js';
import { Order } from '../paging/order.js';
import { idList, lookup, type Params, query, runOnce, statement } from '../statement.js';
import { members } from '../tables/members.js';
import { baseRepository, columnsWithout } from './base.js';

export interface MemberFilter {
  now: Date;
  today: Day;
  status: MemberStatus[];
  terms?: string[];
  typeId?: number;
  hasOverdue?: boolean;
  group?: string;
  branchId?: number;
  expiresBefore?: Day;
  owesMoney?: boolean;
}

/** Before these times, a member may be due for an automatic step. Null when that step is off. */
export interface StatusCutoffs {
  expiredBefore: Day | null;
  overdueSince: Date | null;
  suspendedSince: Date | null;
  inactiveSince: Date | null;
}

type MemberValues = Omit<typeof members.$inferInsert, 'searchText'>;

export const MEMBER_COLUMNS = columnsWithout(members, 'searchText', 'firstTypeId');
const columns = MEMBER_COLUMNS;
const base = baseRepository<Member, typeof members>(members, columns);

/** `memberStatus` as SQL, for the one status that other tables ask about. */
export function isActiveMember(today: SQL): SQL {
  return sql`(members.status = 'ACTIVE' and (members.expires_on is null or members.expires_on >= ${today}))`;
}

export function isInGroup(group: SQL): SQL {
  return sql`${caseless(members.group)} = ${caseless(group)}`;
}

function hasStatus(status: MemberStatus, today: SQL): SQL {
  if (status === 'ACTIVE') return isActiveMember(today);
  if (status === 'INACTIVE') return sql`(status = 'INACTIVE' or (status = 'ACTIVE' and expires_on < ${today}))`;
  return sql`status = ${status}`;
}

export function searchTextOf({ name, email, cardNumber }: Pick<MemberValues, 'name' | 'email' | 'cardNumber'>): string {
  return fold(`${name} ${email ?? ''} ${cardNumber}`);
}

export const Members = {
  find: base.find,
  findAll: base.findAll,
  lock: base.lock,

  insert(db: Executor, values: MemberValues): Promise<Member> {
    return base.insert(db, { ...values, searchText: searchTextOf(values) });
  },

  update(db: Executor, member: Member, changes: Partial<MemberValues>): Promise<Member> {
    return base.update(db, member.id, { ...changes, searchText: searchTextOf({ ...member, ...changes }) });
  },

  /** Makes the same changes to many locked members. It must not be used for the name, the address or the card. */
  async updateAll(
    db: Executor,
    ids: readonly number[],
    changes: Partial<Pick<Member, 'group' | 'typeId' | 'expiresOn' | 'status' | 'statusChangedAt' | 'updatedAt'>>,
  ): Promise<void> {
    const values = Object.entries(changes).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, sql`${value}`]],
    );
    const assigned = Object.fromEntries(values) as Record<string, SQL>;
    await runOnce(
      db,
      query
        .update(members)
        .set(assigned)
        .where(sql`id = any(${sql.param(ids)}::bigint[])`)
        .getSQL(),
    );
  },

  /** In the order of their ids. */
  lockAll: statement((p: Params<{ ids: readonly number[] }>) =>
    query
      .select(columns)
      .from(members)
      .where(sql`id = any(${idList(p.ids)})`)
      .orderBy(members.id)
      .for('no key update'),
  ),

  /** The card's present holder, or else the archived member who had it last. */
  findByCard: lookup((p: Params<{ cardNumber: string }>) => {
    const hasCard = sql`${caseless(members.cardNumber)} = ${caseless(p.cardNumber)}`;
    return query
      .select(columns)
      .from(members)
      .where(
        sql`id = coalesce(
          (select id from members where ${hasCard} and status <> 'ARCHIVED'),
          (select max(id + 0) from members where ${hasCard} and status = 'ARCHIVED'))`,
      );
  }),

  findByEmail: lookup((p: Params<{ email: string }>) =>
    query
      .select(columns)
      .from(members)
      .where(sql`${caseless(members.email)} = ${caseless(p.email)} and status <> 'ARCHIVED'`),
  ),

  listing: new Listing<Member, MemberFilter>({
    table: members,
    columns,
    order: new Order<Member>('name', 'asc', {
      expression: sortKey(members.name),
      type: 'text',
      of: (member) => sortKeyOf(member.name),
    }),
    conditions: {
      // A phone number is found however it is spaced.
      terms: (p) => sql`not exists (
        select from unnest(${p.terms}::text[]) as term where strpos(search_text, term) = 0
          and coalesce(strpos(lower(guardian_email), term), 0) = 0 and not coalesce(
          term ~ '[0-9]' and strpos(translate(phone, ' -().', ''), translate(term, '-().', '')) > 0, false))`,
      group: (p) => isInGroup(p.group),
      branchId: (p) => sql`branch_id = ${p.branchId}`,
      expiresBefore: (p) => sql`expires_on < ${p.expiresBefore}`,
      typeId: (p) => sql`type_id = ${p.typeId}`,
    },
    choices: {
      status: (statuses, p) => or(...statuses.map((status) => hasStatus(status, p.today)))!,
      owesMoney: (wanted) => (wanted ? sql`balance > 0` : sql`balance <= 0`),
      hasOverdue: (wanted, p) => sql`${wanted ? sql`exists` : sql`not exists`} (
        select from borrowings where member_id = members.id and state = 'OPEN' and due_date < ${p.now})`,
    },
  }),

  /** Those who have an open hold or an overdue borrowing, which a change of their membership may touch. */
  withBusinessAmong: statement(
    (p: Params<{ ids: readonly number[]; now: Date }>) => sql<{ id: number; bookId: number | null }>`
      select member_id as id, book_id from holds
      where member_id in (select unnest(${idList(p.ids)})) and status in ('WAITING', 'READY', 'IN_TRANSIT')
      union all
      select member_id, null from borrowings
      where member_id in (select unnest(${idList(p.ids)})) and state = 'OPEN' and due_date < ${p.now}`,
  ),

  /**
   * How each of these inactive members became so, from the trail, which every release writes. The ending is null for one
   * that cannot be undone, such as the end of a long suspension.
   */
  endingsAmong: statement(
    (p: Params<{ ids: readonly number[] }>) => sql<{ id: number; ending: Ending | null }>`
      select id, (
        select case when detail ->> 'reason' = ${LAPSE_REASON} then 'lapsed' when detail ->> 'from' = 'ACTIVE' then 'deactivated' end
        from events where member_id = members.id and type = 'MEMBER_STATUS_CHANGED' order by id desc limit 1
      ) as ending
      from members where id = any(${idList(p.ids)}) and status = 'INACTIVE'`,
  ),

  inactiveOnLastDay: statement(
    (p: Params<{ today: Day }>) => sql<{ id: number }>`
      select id from members where status = 'INACTIVE' and expires_on = ${p.today} order by id`,
  ),

  /** Finds the members who may be due. The rules then decide about each. */
  dueForStatusChange: statement(
    (p: Params<StatusCutoffs>) => sql<{ id: number }>`
      select id from members
      where (status = 'ACTIVE' and expires_on < ${p.expiredBefore})
        or (status = 'SUSPENDED' and status_changed_at < ${p.suspendedSince})
        or (status = 'INACTIVE' and status_changed_at < ${p.inactiveSince} and balance = 0)
      union
      select members.id from borrowings join members on members.id = member_id
      where state = 'OPEN' and due_date < ${p.overdueSince} and not (pardoned and due_date < status_changed_at)
        and status = 'ACTIVE'
      order by id`,
  ),
};
