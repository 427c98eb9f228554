import type { List } from '../../db/paging/page.js';
import { Copies } from '../../db/repositories/copies.js';
import { requirePermission } from '../../domain/access.js';
import type { Copy, CopyStatus } from '../../domain/book.js';
import type { DayOrInstant } from '../../domain/calendar.js';
import { branchCode, idInFilter, itemTypeCode } from '../../domain/codes.js';
import { filterList, filterText, type Given, refuseBuddhistEra } from '../arguments.js';
import type { Context } from '../context.js';

export type CopyFilterInput = Given<{
  branch: string;
  itemType: string;
  location: string;
  status: CopyStatus[];
  notSeenSince: DayOrInstant;
  addedSince: DayOrInstant;
}>;

/** In shelf order. */
export function listCopies(context: Context, filter: CopyFilterInput): List<Copy> {
  requirePermission(context, 'see what staff see of the shelves');
  refuseBuddhistEra(filter.notSeenSince, filter.addedSince);
  const { policy } = context;
  const startOf = (time: DayOrInstant | null | undefined): Date | undefined =>
    time == null ? undefined : policy.calendar.startOf(time);
  return Copies.inShelfOrder.list(context.db, {
    homeBranchId: idInFilter(branchCode(policy), filter.branch),
    itemTypeId: idInFilter(itemTypeCode(policy), filter.itemType),
    location: filterText(filter.location, 'Location'),
    status: filterList(filter.status),
    notSeenSince: startOf(filter.notSeenSince),
    addedSince: startOf(filter.addedSince),
  });
}
