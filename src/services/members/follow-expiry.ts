import { Members } from '../../db/repositories/members.js';
import { hasExpired, type Member } from '../../domain/member.js';
import { dueStatusChange, REVIVAL_REASON } from '../../domain/membership.js';
import { settleHoldsOf } from '../holds/settle-holds-of.js';
import type { Work } from '../transact.js';
import { moveMember } from './move-member.js';
import { standingOf } from './read-standing.js';

/**
 * For a locked member whose expiry date has just been changed. A date ahead revives somebody who only lapsed, but not
 * somebody who was deactivated or suspended. A date that has passed ends the membership.
 */
export async function followExpiry(work: Work, member: Member): Promise<Member> {
  const [inactive] = hasExpired(member, work) ? [] : await Members.endingsAmong(work.tx, { ids: [member.id] });
  if (inactive?.ending !== 'lapsed') {
    await settleHoldsOf(work, member);
    return member;
  }
  const revived = await moveMember(work, member, { to: 'ACTIVE', reason: REVIVAL_REASON, since: work.now });
  const suspension = dueStatusChange(await standingOf(work.tx, revived), work);
  return suspension ? moveMember(work, revived, suspension) : revived;
}
