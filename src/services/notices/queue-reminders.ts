import { Notices } from '../../db/repositories/notices.js';
import { addDays } from '../../domain/days.js';
import { DUE_SOON_DAYS, MEMBERSHIP_ENDING_DAYS } from '../../domain/notice.js';
import { today } from '../../domain/policy.js';
import type { Context } from '../context.js';

/** The notices that the passing of time causes. Each is queued once for the day that it announces. */
export async function queueReminders(context: Context): Promise<void> {
  const {
    db,
    now,
    policy: { calendar },
  } = context;
  const day = today(context);
  const due = await Notices.dueBefore(db, { before: calendar.startOf(addDays(day, DUE_SOON_DAYS + 1)) });
  for (const kind of ['DUE_SOON', 'OVERDUE'] as const) {
    const ofKind = due.filter(({ dueDate }) => dueDate < now === (kind === 'OVERDUE'));
    const [ids, days] = [ofKind.map(({ id }) => id), ofKind.map(({ dueDate }) => calendar.dayOf(dueDate))];
    await Notices.queueForBorrowings(db, { kind, ids, days, now });
  }
  await Notices.queueForEndingMemberships(db, { today: day, through: addDays(day, MEMBERSHIP_ENDING_DAYS), now });
}
