import { sql } from 'drizzle-orm';
import { LEDGER_ENTRY_KINDS, type LedgerEntry, type LedgerEntryKind, type PaymentMethod } from '../../domain/ledger.js';
import { literals } from '../columns.js';
import type { Executor } from '../database.js';
import { Listing } from '../paging/listing.js';
import { Order } from '../paging/order.js';
import { idList, lookup, type Params, query, statement } from '../statement.js';
import { ledgerEntries } from '../tables/ledger.js';
import { baseRepository } from './base.js';

export type NewLedgerEntry = typeof ledgerEntries.$inferInsert & { memberId: number };

const base = baseRepository<LedgerEntry, typeof ledgerEntries>(ledgerEntries);

const addToBalance = statement(
  (p: Params<NewLedgerEntry>) => sql`update members set balance = balance + ${p.amount} where id = ${p.memberId}`,
);

export interface LedgerFilter {
  from?: Date;
  to?: Date;
  kinds?: LedgerEntryKind[];
  recordedById?: number;
}

export interface LedgerTotal {
  kind: LedgerEntryKind;
  method: PaymentMethod | null;
  count: number;
  amount: number;
}

const listing = new Listing<LedgerEntry, LedgerFilter>({
  table: ledgerEntries,
  order: new Order('entry', 'desc'),
  conditions: {
    from: (p) => sql`created_at >= ${p.from}`,
    to: (p) => sql`created_at <= ${p.to}`,
    kinds: (p) => sql`kind = any(${p.kinds}::text[])`,
    recordedById: (p) => sql`recorded_by_id = ${p.recordedById}`,
  },
});

export const Ledger = {
  find: base.find,
  findAll: base.findAll,

  listing,
  ofMembers: listing.childrenBy('memberId'),

  /** `methodOf`, summed up. */
  totals(db: Executor, filter: LedgerFilter): Promise<LedgerTotal[]> {
    const totals = statement(
      (p: Params<LedgerFilter>) => sql<LedgerTotal>`
        select kind, coalesce(method, case when kind in ('PAYMENT', 'REFUND') then 'CASH' end) as method,
          count(*), sum(amount)::bigint as amount
        from ledger_entries where ${listing.where(filter, p)} group by 1, 2
        order by array_position(array[${literals(LEDGER_ENTRY_KINDS)}], kind), 2`,
      { prepare: false },
    );
    return totals(db, filter);
  },

  /** The only way in which a balance changes. */
  async append(db: Executor, entry: NewLedgerEntry): Promise<LedgerEntry> {
    const [appended] = await Promise.all([base.insert(db, entry), addToBalance(db, entry)]);
    return appended;
  },

  /** Oldest first. */
  ofMember: statement((p: Params<{ memberId: number; afterId: number }>) =>
    query
      .select()
      .from(ledgerEntries)
      .where(sql`member_id = ${p.memberId} and id > ${p.afterId}`)
      .orderBy(ledgerEntries.id),
  ),

  /** Only a member with both can have a waiver whose charge has been reversed. */
  membersWithWaiverAndReversal: statement(
    () => sql<{ memberId: number }>`
      select member_id from ledger_entries where kind in ('WAIVER', 'REVERSAL') and member_id is not null
      group by member_id having count(distinct kind) = 2 order by member_id`,
  ),

  /** Oldest first. */
  ofBorrowing: statement((p: Params<{ memberId: number; borrowingId: number }>) =>
    query
      .select()
      .from(ledgerEntries)
      .where(sql`member_id = ${p.memberId} and borrowing_id = ${p.borrowingId}`)
      .orderBy(ledgerEntries.id),
  ),

  /** The charges for the copies that were lost in these borrowings. Only through the member is there an index to them. */
  replacementsOf: statement((p: Params<{ ids: readonly number[] }>) =>
    query
      .select()
      .from(ledgerEntries)
      .where(
        sql`kind = 'LOST_ITEM' and (member_id, borrowing_id) in (select member_id, id from borrowings where id = any(${idList(p.ids)}))`,
      ),
  ),

  reversalsOf: statement((p: Params<{ ids: readonly number[] }>) =>
    query
      .select()
      .from(ledgerEntries)
      .where(sql`reverses_id = any(${idList(p.ids)})`),
  ),

  findAny: lookup(() => query.select().from(ledgerEntries).limit(1)),
};
