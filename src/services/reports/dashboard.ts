import { MAX_PAGE_SIZE } from '../../db/paging/page.js';
import { type Activity, Dashboard, type Popularity, type Totals } from '../../db/repositories/dashboard.js';
import { requirePermission } from '../../domain/access.js';
import { addDays, type Day, daysBetween } from '../../domain/days.js';
import { today } from '../../domain/policy.js';
import { RequestError } from '../../domain/request-error.js';
import type { Context } from '../context.js';

export const MAX_ACTIVITY_DAYS = 1100;

/** Each part is read when it is asked for. */
export interface DashboardView {
  totals(): Promise<Totals>;
  popularBooks(from: Day | null, to: Day | null, limit: number): Promise<Popularity[]>;
  activity(from: Day, to: Day): Promise<(Activity & { date: Day })[]>;
}

export function openDashboard(context: Context): DashboardView {
  requirePermission(context, 'see the dashboard');
  const {
    db,
    now,
    policy: { calendar },
  } = context;
  let totals: Promise<Totals> | undefined;
  return {
    totals: () => (totals ??= Dashboard.totals(db, { now, today: today(context) })),

    popularBooks(from, to, limit) {
      if (from !== null && to !== null) requireOrdered(from, to);
      if (limit < 0 || limit > MAX_PAGE_SIZE) {
        throw new RequestError('BAD_USER_INPUT', `limit must be from 0 to ${MAX_PAGE_SIZE}, not ${limit}`);
      }
      return Dashboard.popularBooks(db, from ? calendar.startOf(from) : null, to ? calendar.endOf(to) : null, limit);
    },

    async activity(from, to) {
      requireOrdered(from, to);
      const length = daysBetween(from, to) + 1;
      if (length > MAX_ACTIVITY_DAYS) {
        throw new RequestError('BAD_USER_INPUT', `The range has ${length} days, and the limit is ${MAX_ACTIVITY_DAYS}`);
      }
      const days = Array.from({ length }, (_, offset) => addDays(from, offset));
      const spans = { starts: days.map((day) => calendar.startOf(day)), ends: days.map((day) => calendar.endOf(day)) };
      return (await Dashboard.activity(db, spans)).map((activity, index) => ({ ...activity, date: days[index]! }));
    },
  };
}

function requireOrdered(from: Day, to: Day): void {
  if (to < from) throw new RequestError('BAD_USER_INPUT', `"to" (${to}) must not be before "from" (${from})`);
}
