import { beforeAll, expect, test } from 'vitest';
import { findBreaches } from '../../src/db/repositories/invariants.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();

/** copy_1 is lent, copy_2 set aside for hold_1, and copy_3 free. hold_2 waits for the first book. */
beforeAll(async () => {
  const { book, member } = await library.make.borrowing();
  await library.make.hold(await library.make.book(), member);
  await library.make.book();
  await library.make.hold(book);
  await library.admin.recordCharge({ input: { memberId: member.id, amount: 5 } });
  await library.admin.saveBranch({ code: 'LAW', input: {} });
  await library.admin.saveItemType({ code: 'RESERVE', input: { holdable: false } });
  expect(await library.check()).toEqual([]);
});

const lend = (
  id,
) => `insert into borrowings (member_id, book_id, copy_id, state, borrow_date, due_date, fine_per_day, grace_days)
  values (2, ${id}, ${id}, 'OPEN', '2026-01-01', '2026-02-01', 0, 0)`;
const setAside = (id) =>
  `update holds set status = 'READY', book_id = ${id}, copy_id = ${id}, pickup_by = now() where id = 2`;

test.each([
  ['a second open borrowing', lend(1), 'borrowings_one_open_per_copy'],
  ['a second ready hold', setAside(2), 'holds_one_ready_per_copy'],
  ['lending a copy that is set aside', lend(2), 'borrowings_copy_is_on_loan'],
  ['setting a lent copy aside', setAside(1), 'holds_copy_is_set_aside'],
  ['shelving a lent copy', `update copies set status = 'AVAILABLE' where id = 1`, 'borrowings_copy_is_on_loan'],
  [
    'shelving a copy that is set aside',
    `update copies set status = 'AVAILABLE' where id = 2`,
    'holds_copy_is_set_aside',
  ],
  ['a transit to nowhere', `update copies set status = 'IN_TRANSIT' where id = 3`, 'copies_in_transit'],
  ['a lent copy with a destination', 'update copies set destination_id = 2 where id = 1', 'copies_in_transit'],
  [
    'a hold in transit without a copy',
    `update holds set status = 'IN_TRANSIT' where id = 2`,
    'holds_in_transit_has_copy',
  ],
  [
    'a hold in transit whose copy is not',
    `update holds set status = 'IN_TRANSIT' where id = 1`,
    'holds_copy_is_set_aside',
  ],
  ['two rules for everybody', 'insert into loan_rules (item_type_id) values (1), (1)', 'loan_rules_one_for_each'],
  ['a rule of no item type', 'insert into loan_rules (item_type_id) values (9)', 'loan_rules_item_type_id'],
  ['two branches with one code', `update branches set code = 'MAIN'`, 'branches_code_unique'],
  ['two item types with one code', `update item_types set code = 'BOOK'`, 'item_types_code_unique'],
  ['more available than owned', 'update books set available_copies = 2 where id = 3', 'books_counts'],
  ['deleting a member who has a book', 'delete from members where id = 1', '_open_has_member'],
  ['changing an amount', 'update ledger_entries set amount = 1', 'The ledger is append-only'],
  ['changing a kind', `update ledger_entries set kind = 'LOST_ITEM'`, 'The ledger is append-only'],
  ['changing a time', 'update ledger_entries set created_at = now()', 'The ledger is append-only'],
  ['deleting an entry', 'delete from ledger_entries', 'The ledger is append-only'],
])('the database refuses %s', async (_, statement, constraint) => {
  await expect(library.db.run(statement)).rejects.toThrow(new RegExp(constraint, 'i'));
});

test.each([
  ['at most one open borrowing', 'copy_1', ['drop index borrowings_one_open_per_copy', lend(1)]],
  [
    "copy's status agrees",
    'copy_3',
    [`update copies set status = 'ON_LOAN' where id = 3`, 'update books set available_copies = 0 where id = 3'],
  ],
  ["book's counts agree", 'book_3', ['update books set total_copies = 2 where id = 3']],
  ["book's counts agree", 'book_1', ['update books set hold_count = 0 where id = 1']],
  [
    'No copy is free',
    'copy_3',
    ['update holds set book_id = 3 where id = 2', 'update books set hold_count = (id <> 1)::integer'],
  ],
  ['sum of their ledger', 'member_1', ['update members set balance = 0']],
  [
    'back in circulation',
    'borrowing_1',
    [
      `update borrowings set state = 'LOST', closed_at = due_date`,
      `update holds set status = 'CANCELLED' where id = 2`,
      `update copies set status = 'AVAILABLE' where id = 1`,
      'update books set available_copies = 1, hold_count = 0 where id = 1',
    ],
  ],
  [
    'previous one ended',
    'borrowing_1',
    [
      `insert into borrowings (book_id, copy_id, state, borrow_date, due_date, closed_at, fine_per_day, grace_days)
        values (1, 1, 'LOST', '2026-01-01', '2026-02-01', '2026-04-01', 0, 0)`,
    ],
  ],
  ['at its pickup branch', 'hold_1', ['update holds set pickup_branch_id = 2 where id = 1']],
  ['can serve holds', 'hold_1', ['update copies set item_type_id = 2 where id = 2']],
  [
    'to another branch',
    'copy_3',
    [
      `update copies set status = 'IN_TRANSIT', destination_id = 1 where id = 3`,
      'update books set available_copies = 0 where id = 3',
    ],
  ],
  ['that exist', 'copy_3', ['update copies set home_branch_id = 9 where id = 3']],
  ['that exist', 'borrowing_1', ['update borrowings set item_type_id = 9']],
  ['that exist', 'hold_2', ['update holds set pickup_branch_id = 9 where id = 2']],
  ['that exist', 'member_1', ['update members set branch_id = 9 where id = 1']],
  ['that exist', 'user_1', ['update users set branch_id = 9 where id = 1']],
  ['Search covers', 'book_2', ['delete from book_search where book_id = 2']],
  ['Search covers', 'book_2', ['delete from search_backlog', 'delete from search_entries where book_id = 2']],
])('the check catches what breaks "%s" for %s', async (statement, id, breaking) => {
  let breaches;
  const rolledBack = library.db.transaction(async (tx) => {
    for (const text of breaking) await tx.run(text);
    breaches = await findBreaches(tx, '2026-03-02');
    throw new Error('Undo');
  });
  await expect(rolledBack).rejects.toThrow('Undo');
  expect(breaches.map(({ statement, kind, ids }) => [statement, `${kind}_${ids}`])).toEqual([
    [expect.stringContaining(statement), id],
  ]);
});

test('a change whose event cannot be written is not made', async () => {
  await library.db.run(`alter table events add constraint no_returns check (type <> 'BOOK_RETURNED')`);
  await expect(library.admin.returnBook({ input: { borrowingId: 'borrowing_1' } })).rejects.toThrow(
    'Internal server error',
  );
  expect((await library.admin.borrowing({ id: 'borrowing_1' })).status).toBe('ACTIVE');
});
