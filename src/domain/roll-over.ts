import { changesTo } from './event.js';
import { hasExpired, type Member, type MemberStatus, memberStatus } from './member.js';
import { type Ending, REVIVAL_REASON } from './membership.js';
import type { Moment } from './policy.js';

/** What a roll-over does to everybody. An undefined value stays as it is. */
export interface RollOver extends Partial<Pick<Member, 'group' | 'typeId' | 'expiresOn'>> {
  deactivate: boolean;
  reactivate: boolean;
}

/** What it does to one member. */
export interface RollOverStep {
  member: Member;
  /** Named as in the API. */
  fields: string[];
  move: { to: MemberStatus; reason: string | null } | null;
}

/** Null for a member who is skipped: an archived one, and one for whom nothing would change. */
export function rollOver(
  member: Member,
  { deactivate, reactivate, ...values }: RollOver,
  ending: Ending | null,
  moment: Moment,
): RollOverStep | null {
  if (member.status === 'ARCHIVED') return null;
  const fields = Object.keys(changesTo(member, values)).map((name) => (name === 'typeId' ? 'type' : name));
  // A suspended leaver cannot be deactivated, but still leaves their class.
  if (deactivate && memberStatus(member, moment) === 'ACTIVE')
    return { member, fields, move: { to: 'INACTIVE', reason: null } };
  const isRedated = fields.includes('expiresOn');
  const isValid = !hasExpired(isRedated ? { ...member, expiresOn: values.expiresOn! } : member, moment);
  if (isValid && ending === 'lapsed' && isRedated)
    return { member, fields, move: { to: 'ACTIVE', reason: REVIVAL_REASON } };
  if (isValid && ending === 'deactivated' && reactivate)
    return { member, fields, move: { to: 'ACTIVE', reason: 'Deactivation undone' } };
  return fields.length === 0 ? null : { member, fields, move: null };
}
