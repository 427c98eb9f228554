import type { List } from '../../db/paging/page.js';
import { listMemberGroups, type MemberGroup } from '../../db/repositories/member-groups.js';
import { type MemberFilter, Members } from '../../db/repositories/members.js';
import { requireActor, requireOwner, requirePermission } from '../../domain/access.js';
import { branchCode, idInFilter } from '../../domain/codes.js';
import type { Day } from '../../domain/days.js';
import { isKiosk, noteCardOf } from '../../domain/kiosk.js';
import type { Member, MemberStatus } from '../../domain/member.js';
import { type Moment, today } from '../../domain/policy.js';
import { parseFilterTerms } from '../../domain/search/query.js';
import { filterList, filterText, type Given, lookupText, refuseBuddhistEra } from '../arguments.js';
import type { Context } from '../context.js';

export type MemberFilterInput = Given<{
  query: string;
  status: MemberStatus[];
  type: string;
  hasOverdue: boolean;
  group: string;
  branch: string;
  expiresBefore: Day;
  owesMoney: boolean;
}>;

const NO_TYPE = 0;

export function listMembers(context: Context, filter: MemberFilterInput): List<Member> {
  requirePermission(context, 'read the records of other members');
  return Members.listing.list(context.db, withDefaults(conditionsOf(context, filter), context));
}

/** Undefined where the filter sets none. */
export function conditionsOf({ policy }: Moment, filter: MemberFilterInput): Partial<MemberFilter> {
  refuseBuddhistEra(filter.expiresBefore);
  const type = filterText(filter.type, 'Type');
  return {
    status: filterList(filter.status),
    terms: parseFilterTerms(filter.query, 'Query'),
    typeId: type === undefined ? undefined : (policy.findType(type)?.id ?? NO_TYPE),
    hasOverdue: filter.hasOverdue ?? undefined,
    group: groupInFilter(filter.group),
    branchId: idInFilter(branchCode(policy), filter.branch),
    expiresBefore: filter.expiresBefore ?? undefined,
    owesMoney: filter.owesMoney ?? undefined,
  };
}

export function groupInFilter(group: string | null | undefined): string | undefined {
  return filterText(group, 'Group')?.replace(/\s+/g, ' ');
}

export function withDefaults(conditions: Partial<MemberFilter>, moment: Moment): MemberFilter {
  const status = conditions.status ?? ['ACTIVE', 'SUSPENDED', 'INACTIVE'];
  return { ...conditions, status, now: moment.now, today: today(moment) };
}

export function listGroups(context: Context): List<MemberGroup> {
  requirePermission(context, 'read the records of other members');
  return listMemberGroups(context.db);
}

export async function findMemberByCard(context: Context, cardNumber: string): Promise<Member | undefined> {
  requireActor(context);
  const member = await Members.findByCard(context.db.quick, { cardNumber: lookupText(cardNumber, 'Card number') });
  if (isKiosk(context)) noteCardOf(context, member?.id);
  else requireOwner(context, member?.id);
  return member;
}
