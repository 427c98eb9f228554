import type { List } from '../../db/paging/page.js';
import { Events } from '../../db/repositories/events.js';
import { visibleMemberId } from '../../domain/access.js';
import type { DayOrInstant } from '../../domain/calendar.js';
import type { Event, EventType } from '../../domain/event.js';
import { parseOptionalId } from '../../domain/ids.js';
import { filterList, type Given, refuseBuddhistEra } from '../arguments.js';
import type { Context } from '../context.js';

export type EventFilterInput = Given<{
  types: EventType[];
  memberId: string;
  bookId: string;
  since: DayOrInstant;
  until: DayOrInstant;
}>;

export function listEvents(context: Context, filter: EventFilterInput): List<Event> {
  refuseBuddhistEra(filter.until);
  const types = filterList(filter.types);
  return Events.listing.list(context.db, {
    memberId: visibleMemberId(context, parseOptionalId('member', filter.memberId)),
    bookId: parseOptionalId('book', filter.bookId),
    since: filter.since == null ? undefined : context.policy.calendar.startOf(filter.since),
    until: filter.until == null ? undefined : context.policy.calendar.endOf(filter.until),
    ...(types?.length === 1 ? { type: types[0] } : { types }),
  });
}
