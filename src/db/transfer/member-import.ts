import { sql } from 'drizzle-orm';
import type { Member } from '../../domain/member.js';
import { caselessIn, given, ids, insertAll, texts, updateAll } from '../bulk.js';
import { sortKey, sortKeyOf } from '../columns.js';
import type { Executor } from '../database.js';
import { columnList } from '../repositories/base.js';
import { MEMBER_COLUMNS, searchTextOf } from '../repositories/members.js';
import { runOnce } from '../statement.js';

export type MemberClues = { ids?: number[] } & Partial<
  Record<'origins' | 'cardNumbers' | 'emails' | 'names', string[]>
>;

const COLUMNS = {
  origin: 'text',
  cardNumber: 'text',
  name: 'text',
  email: 'text',
  emailSetByKey: 'boolean',
  guardianEmail: 'text',
  phone: 'text',
  group: 'text',
  language: 'text',
  typeId: 'bigint',
  branchId: 'bigint',
  maxBooks: 'integer',
  joinDate: 'date',
  expiresOn: 'date',
  searchText: 'text',
  updatedAt: 'timestamptz',
};

const withSearchText = (member: Member): Member & { searchText: string } => ({
  ...member,
  searchText: searchTextOf(member),
});

export const MemberImport = {
  /** Everybody whom one of the clues fits, archived or not, oldest first. */
  findCandidates(db: Executor, clues: MemberClues): Promise<Member[]> {
    const hasCard = caselessIn(sql`card_number`, clues.cardNumbers ?? []);
    return runOnce(
      db,
      sql<Member>`
        select ${columnList(MEMBER_COLUMNS)} from members where id = any(array(
          select unnest(${ids(clues.ids ?? [])})
          union select id from members where origin = any(${texts(clues.origins ?? [])})
          union select id from members where ${hasCard} and status <> 'ARCHIVED'
          union select id from members where ${hasCard} and status = 'ARCHIVED'
          union select id from members where ${caselessIn(sql`email`, clues.emails ?? [])} and status <> 'ARCHIVED'
          union select id from members where ${caselessIn(sql`guardian_email`, clues.emails ?? [])} and guardian_email is not null
          union select id from members where ${sortKey(sql`name`)} = any(${texts((clues.names ?? []).map(sortKeyOf))})))
        order by id`,
    );
  },

  insert(tx: Executor, rows: readonly Member[]): Promise<void> {
    const fixed = { id: 'bigint', status: 'text', statusChangedAt: 'timestamptz', createdAt: 'timestamptz' };
    return insertAll(tx, 'members', rows.map(withSearchText), { ...fixed, ...COLUMNS });
  },

  async update(tx: Executor, rows: readonly Member[]): Promise<void> {
    if (rows.length === 0) return;
    // A card or an address may pass from one of these members to another, and a unique index is checked row by row. An
    // address that stays is left alone, because a change ends the member's sign-on link. No real card number begins
    // with a space.
    await runOnce(
      tx,
      sql`update members set email = case when lower(members.email) = lower(given.email) then members.email end, card_number = ' ' || members.id
        from ${given(rows, { id: 'bigint', cardNumber: 'text', email: 'text' })}
        where members.id = given.id and members.id = any(${ids(rows.map(({ id }) => id))})
          and (card_number, members.email) is distinct from (given."cardNumber", given.email)`,
    );
    await updateAll(tx, 'members', rows.map(withSearchText), COLUMNS);
  },
};
