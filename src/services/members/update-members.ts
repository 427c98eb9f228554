import { lockAll } from '../../db/bulk.js';
import { type MemberFilter, Members } from '../../db/repositories/members.js';
import { requirePermission } from '../../domain/access.js';
import { idInFilter, memberTypeCode } from '../../domain/codes.js';
import type { Day } from '../../domain/days.js';
import { checkFields } from '../../domain/input/check.js';
import { MEMBER_FIELDS, memberTypeField } from '../../domain/input/member-fields.js';
import { dueStatusChange } from '../../domain/membership.js';
import { say } from '../../domain/messages/catalogue.js';
import { invalid, problem, refuseIfAny } from '../../domain/problem.js';
import { type RollOver, rollOver, type RollOverStep } from '../../domain/roll-over.js';
import type { Given } from '../arguments.js';
import type { Context } from '../context.js';
import { settleHoldsOf } from '../holds/settle-holds-of.js';
import { transact, type Work } from '../transact.js';
import { moveMember } from './move-member.js';
import { conditionsOf, type MemberFilterInput, withDefaults } from './read-members.js';
import { standingOf } from './read-standing.js';

export type UpdateMembersInput = { filter: MemberFilterInput } & Given<{
  group: string;
  type: string;
  expiresOn: Day;
  deactivate: boolean;
  reactivate: boolean;
  dryRun: boolean;
}>;

/**
 * The year's roll-over: one change for all who match, in one transaction, with a few statements however many they are.
 */
export async function updateMembers(
  context: Context,
  input: UpdateMembersInput,
): Promise<{ changed: number; skipped: number }> {
  requirePermission(context, 'change members');
  return transact(context, async (work) => {
    const { conditions, change } = readInput(work, input);
    const members = await Members.listing.all(work.tx, withDefaults(conditions, work), { lock: !input.dryRun });
    const mayComeBack = change.deactivate ? [] : members.filter(({ status }) => status === 'INACTIVE');
    const found = await Members.endingsAmong(work.tx, { ids: mayComeBack.map(({ id }) => id) });
    const endings = new Map(found.map(({ id, ending }) => [id, ending]));
    const steps = members.flatMap((member) => rollOver(member, change, endings.get(member.id) ?? null, work) ?? []);
    if (!input.dryRun) await carryOut(work, change, steps);
    return { changed: steps.length, skipped: members.length - steps.length };
  });
}

function readInput(work: Work, input: UpdateMembersInput): { conditions: Partial<MemberFilter>; change: RollOver } {
  const { group, expiresOn } = MEMBER_FIELDS;
  const { values, problems } = checkFields(
    { group, expiresOn, type: memberTypeField(work.policy) },
    { ...input, type: input.type ?? undefined },
  );
  // `members` finds nobody of an unknown type, but here that would look like a roll-over that is done.
  idInFilter(memberTypeCode(work.policy), input.filter.type);
  const conditions = conditionsOf(work, input.filter);
  if (Object.values(conditions).every((value) => value === undefined))
    problems.push(invalid('filter', say.filterIsEmpty));
  if (problems.length === 0 && Object.keys(values).length === 0 && !input.deactivate && !input.reactivate) {
    problems.push(problem('INVALID_INPUT', say.nothingToChange, ['input']));
  }
  if (input.deactivate && input.reactivate) problems.push(invalid('reactivate', say.leavingAndComingBack));
  refuseIfAny(problems);
  const change = {
    group: values.group,
    typeId: values.type?.id,
    expiresOn: values.expiresOn,
    deactivate: !!input.deactivate,
    reactivate: !!input.reactivate,
  };
  return { conditions, change };
}

async function carryOut(
  work: Work,
  { group, typeId, expiresOn, deactivate }: RollOver,
  steps: RollOverStep[],
): Promise<void> {
  const { tx, now } = work;
  const idsOf = (some: RollOverStep[]): number[] => some.map(({ member }) => member.id);
  const [moved, others] = [steps.filter(({ move }) => move), steps.filter(({ move }) => !move)];
  const details = { group, typeId, expiresOn, updatedAt: now };
  await Members.updateAll(tx, idsOf(others), details);
  await Members.updateAll(tx, idsOf(moved), {
    ...details,
    status: deactivate ? 'INACTIVE' : 'ACTIVE',
    statusChangedAt: now,
  });
  for (const { member, fields, move } of steps) {
    if (fields.length > 0) work.record({ type: 'MEMBER_UPDATED', memberId: member.id, detail: { fields } });
    if (move)
      work.record({ type: 'MEMBER_STATUS_CHANGED', memberId: member.id, detail: { from: member.status, ...move } });
  }

  // Only the few who have a hold or an overdue book need statements of their own.
  const affected = idsOf(steps.filter(({ move, fields }) => move || fields.includes('expiresOn')));
  const business = await Members.withBusinessAmong(tx, { ids: affected, now });
  await lockAll(
    tx,
    'books',
    business.flatMap(({ bookId }) => bookId ?? []),
  );
  const movedIds = new Set(idsOf(moved));
  for (const member of await Members.findAll(tx, [...new Set(business.map(({ id }) => id))])) {
    const suspension = !deactivate && movedIds.has(member.id) && dueStatusChange(await standingOf(tx, member), work);
    if (suspension) await moveMember(work, member, suspension);
    else await settleHoldsOf(work, member, { hasLeft: deactivate && movedIds.has(member.id) });
  }
}
