import type { List } from '../../db/paging/page.js';
import { Members } from '../../db/repositories/members.js';
import { requireActor, requireOwner, requirePermission } from '../../domain/access.js';
import type { Member, MemberStatus } from '../../domain/member.js';
import { today } from '../../domain/policy.js';
import { parseFilterTerms } from '../../domain/search/query.js';
import { filterList, filterText, type Given, lookupText } from '../arguments.js';
import type { Context } from '../context.js';

export type MemberFilterInput = Given<{ query: string; status: MemberStatus[]; type: string; hasOverdue: boolean }>;

const NO_TYPE = 0;

export function listMembers(context: Context, filter: MemberFilterInput): List<Member> {
  requirePermission(context, 'read the records of other members');
  const type = filterText(filter.type, 'Type');
  return Members.listing.list(context.db, {
    now: context.now,
    today: today(context),
    status: filterList(filter.status) ?? ['ACTIVE', 'SUSPENDED', 'INACTIVE'],
    terms: parseFilterTerms(filter.query, 'Query'),
    typeId: type === undefined ? undefined : (context.policy.findType(type)?.id ?? NO_TYPE),
    hasOverdue: filter.hasOverdue ?? undefined,
  });
}

export async function findMemberByCard(context: Context, cardNumber: string): Promise<Member | undefined> {
  requireActor(context);
  const member = await Members.findByCard(context.db, { cardNumber: lookupText(cardNumber, 'Card number') });
  requireOwner(context, member?.id);
  return member;
}
