import { lockAll, updateAll } from '../../db/bulk.js';
import type { Repository } from '../../db/repositories/base.js';
import { Books } from '../../db/repositories/books.js';
import { Borrowings } from '../../db/repositories/borrowings.js';
import { Copies } from '../../db/repositories/copies.js';
import { Holds } from '../../db/repositories/holds.js';
import { Library } from '../../db/repositories/library.js';
import { Members } from '../../db/repositories/members.js';
import type { Borrowing } from '../../domain/borrowing.js';
import { subjectOf } from '../../domain/event.js';
import type { Hold } from '../../domain/hold.js';
import type { Policy } from '../../domain/policy.js';
import { revisedDueDate, revisedPickup, rulesToKeep } from '../../domain/settings-change.js';
import { latestDueDate } from '../../domain/terms.js';
import { lockBookOf } from '../catalogue/lock-book.js';
import { announceReady } from '../holds/move-copy.js';
import type { Work } from '../transact.js';

/**
 * After a change that `work`'s policy does not have yet: keeps the old rules for the days that have passed. Gives the
 * new policy.
 */
export async function keepEarlierRules(work: Work): Promise<Work> {
  const [next, newest] = await Promise.all([Library.readPolicy(work.tx), Borrowings.newest(work.tx, {})]);
  const kept = rulesToKeep(next, newest?.id ?? 0, work);
  if (!kept) return { ...work, policy: next };
  await Library.update(work.tx, { earlierRules: [...work.policy.earlierRules, kept] });
  return { ...work, policy: await Library.readPolicy(work.tx) };
}

/** Moves the due dates and pickup times that a new closure or time zone touches. `work` has the new policy. */
export async function followCalendar(work: Work, before: Policy): Promise<void> {
  const { tx, policy } = work;
  const borrowings = (await Borrowings.allOpen(tx, {})).filter((one) => revisedDueDate(one, before, policy));
  const holds = (await Holds.allWithCopy(tx, {})).filter((one) => revisedPickup(one, before, policy));
  const locked = new Set([...borrowings, ...holds].map(({ bookId }) => bookId));
  await lockAll(tx, 'books', [...locked]);
  await moveDueDates(work, before, await readAgain(work, Borrowings, borrowings, locked));
  for (const hold of await readAgain(work, Holds, holds, locked)) await movePickup(work, hold, before);
  await Books.recountAll(tx, [...locked]);
}

/** Where a merge has given a row to another book meanwhile, that book joins the locked ones. */
async function readAgain<Row extends Borrowing | Hold>(
  work: Work,
  repository: Pick<Repository<Row, never>, 'find' | 'findAll'>,
  seen: Row[],
  locked: Set<number>,
): Promise<Row[]> {
  const ids = seen.map(({ id }) => id);
  const rows = await repository.findAll(work.tx, ids);
  const moved = rows.filter(({ bookId }) => !locked.has(bookId));
  for (const row of moved) locked.add((await lockBookOf(work, repository, row)).bookId);
  return moved.length > 0 ? repository.findAll(work.tx, ids) : rows;
}

async function moveDueDates(work: Work, before: Policy, borrowings: Borrowing[]): Promise<void> {
  const moved: Pick<Borrowing, 'id' | 'dueDate'>[] = [];
  const memberIds = work.policy.settings.loansEndWithMembership
    ? borrowings.flatMap(({ memberId }) => memberId ?? [])
    : [];
  const members = await Members.findAll(work.tx, memberIds);
  const latest = new Map<number | null, Date | null>(
    members.map((member) => [member.id, latestDueDate(member, work.policy)]),
  );
  for (const borrowing of borrowings) {
    const dueDate = revisedDueDate(borrowing, before, work.policy, latest.get(borrowing.memberId));
    if (!dueDate) continue;
    moved.push({ id: borrowing.id, dueDate });
    const detail = { from: borrowing.dueDate, to: dueDate, reason: "The library's calendar has changed" };
    work.record({ type: 'DUE_DATE_CHANGED', ...subjectOf(borrowing), detail });
  }
  await updateAll(work.tx, 'borrowings', moved, { dueDate: 'timestamptz' });
}

async function movePickup(work: Work, hold: Hold, before: Policy): Promise<void> {
  const pickupBy = revisedPickup(hold, before, work.policy);
  if (!pickupBy) return;
  const moved = await Holds.update(work.tx, hold.id, { pickupBy });
  if (moved.status === 'READY') await announceReady(work, moved, (await Copies.find(work.tx, hold.copyId!))!);
}
