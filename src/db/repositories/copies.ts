import { type SQL, sql } from 'drizzle-orm';
import type { Copy, CopyStatus } from '../../domain/book.js';
import { caselessIn, ids } from '../bulk.js';
import { caseless, literals } from '../columns.js';
import type { Executor } from '../database.js';
import { Listing } from '../paging/listing.js';
import { Order } from '../paging/order.js';
import { idList, lookup, type Params, runOnce, single, statement } from '../statement.js';
import { copies, IS_AWAY_FROM_HOME, SHELF_KEY } from '../tables/catalogue.js';
import { baseRepository, columnList, columnsWithout } from './base.js';
import { IS_STOCK } from './book-filter.js';
import { SERVES_HOLDS } from './shelving.js';

export type NewCopy = Pick<
  Copy,
  'bookId' | 'location' | 'price' | 'homeBranchId' | 'itemTypeId' | 'callNumber' | 'acquiredOn'
>;
export type ShelfPlace = { id: number; shelfKey: string };
type ShelvedCopy = Copy & ShelfPlace;

export interface CopyFilter {
  homeBranchId?: number;
  itemTypeId?: number;
  location?: string;
  status?: CopyStatus[];
  notSeenSince?: Date;
  addedSince?: Date;
}

export const COPY_COLUMNS = columnsWithout(copies, 'addedAt', 'shelfKey');
const WITH_KEY = columnsWithout(copies, 'addedAt');

export const SHELF_ORDER = new Order<ShelfPlace>('shelf', 'asc', {
  expression: SHELF_KEY,
  type: 'text',
  of: (copy) => copy.shelfKey,
});

const select = (where: SQL): SQL<Copy> => sql`select ${columnList(COPY_COLUMNS)} from copies where ${where}`;

function readAll(db: Executor, where: SQL): Promise<Copy[]> {
  return runOnce(db, select(sql`${where} and not deleted order by id + 0`));
}

export const Copies = {
  ...baseRepository<Copy, typeof copies>(copies, COPY_COLUMNS),

  ofBooks: new Listing<Copy, object>({
    table: copies,
    columns: COPY_COLUMNS,
    order: new Order('copy', 'asc'),
  }).childrenBy('bookId'),

  inShelfOrder: new Listing<ShelvedCopy, CopyFilter>({
    table: copies,
    columns: WITH_KEY,
    order: SHELF_ORDER,
    where: sql`not deleted`,
    conditions: {
      homeBranchId: (p) => sql`home_branch_id = ${p.homeBranchId}`,
      itemTypeId: (p) => sql`item_type_id = ${p.itemTypeId}`,
      // The range lets the index go straight to the location.
      location: (p) => sql`${caseless(copies.location)} = ${caseless(p.location)}
        and ${SHELF_KEY} >= (select shelf_key_of(${p.location}, '')) and ${SHELF_KEY} < (select shelf_key_of(${p.location}, chr(1114111)))`,
      notSeenSince: (p) => sql`last_seen_at is null or last_seen_at < ${p.notSeenSince}`,
      addedSince: (p) => sql`coalesce(added_at, (select created_at from books where id = book_id)) >= ${p.addedSince}`,
    },
    choices: { status: (statuses) => sql`status in (${literals(statuses)})` },
  }),

  findByBarcode: lookup((p: Params<{ barcode: string }>) =>
    select(sql`${caseless(copies.barcode)} = ${caseless(p.barcode)} and not deleted`),
  ),

  /** Oldest first. */
  async withBarcodes(db: Executor, barcodes: readonly string[]): Promise<Copy[]> {
    return barcodes.length === 0 ? [] : readAll(db, caselessIn(sql`barcode`, barcodes));
  },

  /** Oldest first. */
  allOfBooks(db: Executor, bookIds: readonly number[]): Promise<Copy[]> {
    return readAll(db, sql`book_id = any(${ids(bookIds)})`);
  },

  /** The first of a book's copies that has this status. */
  findWithStatus: lookup((p: Params<Pick<Copy, 'bookId' | 'status'>>) =>
    select(sql`book_id = ${p.bookId} and status = ${p.status} order by book_id, id limit 1`),
  ),

  freeOfBook: statement((p: Params<{ bookId: number }>) =>
    select(sql`book_id = ${p.bookId} and status = 'AVAILABLE' order by book_id, id`),
  ),

  /** The free copies of some books, and those of any book that stand at a branch which is not their home. */
  freeOfBooksOrStrayedTo: statement(
    (p: Params<{ bookIds: readonly number[]; branchId: number }>) => sql<ShelvedCopy>`
      select ${columnList(WITH_KEY)} from copies where book_id = any(${idList(p.bookIds)}) and status = 'AVAILABLE'
      union
      select ${columnList(WITH_KEY)} from copies where ${IS_AWAY_FROM_HOME} and current_branch_id = ${p.branchId}
      order by id`,
  ),

  hasHoldable: single(
    (p: Params<{ bookId: number }>) => sql<{ isHoldable: boolean }>`
      select exists (
        select from copies where book_id = ${p.bookId} and ${IS_STOCK} and ${SERVES_HOLDS}
      ) as is_holdable`,
  ),

  /** Leaves out any whose barcode is taken. */
  insertAvailable: statement(
    (p: Params<NewCopy & { barcodes: string[]; now: Date }>) => sql<Copy>`
      insert into copies (book_id, barcode, status, location, price, home_branch_id, current_branch_id, item_type_id,
        call_number, acquired_on, added_at)
      select ${p.bookId}, barcode, 'AVAILABLE', ${p.location}, ${p.price}, ${p.homeBranchId}, ${p.homeBranchId}, ${p.itemTypeId},
        ${p.callNumber}, ${p.acquiredOn}, ${p.now}
      from unnest(${p.barcodes}::text[]) as barcode
      on conflict do nothing returning ${columnList(COPY_COLUMNS)}`,
  ),

  /** A copy that stands on a shelf counts as being at this branch from now on. */
  markSeen: statement(
    (p: Params<{ ids: readonly number[]; branchId: number; now: Date }>) => sql<Copy>`
      update copies set last_seen_at = ${p.now},
        current_branch_id = case when status in ('AVAILABLE', 'UNAVAILABLE') then ${p.branchId} else current_branch_id end
      where id = any(${idList(p.ids)}) returning ${columnList(COPY_COLUMNS)}`,
  ),

  /**
   * Gives some copies from before release 1.1 their place in shelf order. It passes over those that the desk is using.
   */
  fillShelfKeys: statement(
    () => sql<object>`
      update copies set shelf_key = shelf_key_of(location, coalesce(call_number, (select call_number from books where id = book_id)))
      where id = any(array(select id from copies where ${SHELF_KEY} = '' and not deleted limit 1000 for no key update skip locked))
      returning true`,
  ),

  removeWithBook: statement(
    (p: Params<{ bookId: number }>) => sql`
      update copies set deleted = true, destination_id = null, status = case status when 'LOST' then 'LOST' else 'WITHDRAWN' end
      where book_id = ${p.bookId}`,
  ),
};
