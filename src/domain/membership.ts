import { type Borrowing, daysOverdue } from './borrowing.js';
import { addDays, addMonths, type Day, daysBetween, laterDay } from './days.js';
import { type Member, type MemberStatus, memberStatus } from './member.js';
import { say } from './messages/catalogue.js';
import { describeAmount } from './money.js';
import { type MemberType, type Moment, today } from './policy.js';
import { invalid, type Problem, problem, refuse } from './problem.js';
import type { Standing } from './standing.js';

export type MemberAction = 'suspend' | 'deactivate' | 'reinstate' | 'renew';

interface Transition {
  from: MemberStatus;
  to: MemberStatus;
  /** How a person makes this move, if one can. */
  action?: MemberAction;
  /** When it happens by itself, and the reason that its event gives. */
  automatic?: { reason: string; isDue(standing: Standing, moment: Moment): boolean };
}

/** How a member became inactive, where that can be undone. */
export type Ending = 'lapsed' | 'deactivated';

/** The reason in the event of a lapse, by which it is told from a deactivation. */
export const LAPSE_REASON = 'Membership expired';
export const REVIVAL_REASON = 'Membership extended';

/** The whole state machine. Where two automatic moves are due at once, the first is made. */
const TRANSITIONS: readonly Transition[] = [
  {
    from: 'ACTIVE',
    to: 'INACTIVE',
    action: 'deactivate',
    automatic: {
      reason: LAPSE_REASON,
      isDue: ({ member }, moment) => memberStatus(member, moment) === 'INACTIVE',
    },
  },
  {
    from: 'ACTIVE',
    to: 'SUSPENDED',
    action: 'suspend',
    automatic: {
      reason: 'A borrowing is overdue past the limit',
      isDue: ({ member, openBorrowings }, moment) =>
        openBorrowings.some((one) => !isPardoned(one, member) && isLongOverdue(one, moment)),
    },
  },
  { from: 'ACTIVE', to: 'ACTIVE', action: 'renew' },
  { from: 'SUSPENDED', to: 'ACTIVE', action: 'reinstate' },
  {
    from: 'SUSPENDED',
    to: 'INACTIVE',
    automatic: {
      reason: 'Suspended for longer than the limit',
      isDue: ({ member }, moment) => {
        const days = moment.policy.settings.deactivateAfterSuspendedDays;
        return days !== null && daysBetween(statusDay(member, moment), today(moment)) > days;
      },
    },
  },
  { from: 'INACTIVE', to: 'ACTIVE', action: 'renew' },
  {
    from: 'INACTIVE',
    to: 'ARCHIVED',
    automatic: {
      reason: 'Inactive for longer than the limit',
      isDue: ({ member, openBorrowings }, moment) => {
        const months = moment.policy.settings.archiveAfterInactiveMonths;
        if (months === null || openBorrowings.length > 0 || member.balance !== 0) return false;
        return addMonths(statusDay(member, moment), months) < today(moment);
      },
    },
  },
];

const AIMS: Record<MemberAction, MemberStatus> = {
  suspend: 'SUSPENDED',
  deactivate: 'INACTIVE',
  reinstate: 'ACTIVE',
  renew: 'ACTIVE',
};

export interface StatusChange {
  to: MemberStatus;
  reason: string | null;
  since: Date;
}

/** The status that an action leads to. Refuses a move that the table does not have. */
export function statusAfter(action: MemberAction, from: MemberStatus): MemberStatus {
  const transition = TRANSITIONS.find((one) => one.from === from && one.action === action);
  const message = say.wrongTransition(action, from, AIMS[action]);
  return transition?.to ?? refuse(problem('INVALID_TRANSITION', message));
}

export function dueStatusChange(standing: Standing, moment: Moment): StatusChange | null {
  const { member } = standing;
  const due = TRANSITIONS.find(({ from, automatic }) => from === member.status && automatic?.isDue(standing, moment));
  if (!due?.automatic) return null;
  const lapsed = due.from === 'ACTIVE' && due.to === 'INACTIVE';
  return { to: due.to, reason: due.automatic.reason, since: lapsed ? lapsedAt(member, moment) : moment.now };
}

/**
 * When the membership lapsed, but never earlier than the record's last change. Otherwise a mistyped expiry date could
 * archive somebody overnight.
 */
function lapsedAt(member: Member, moment: Moment): Date {
  const dayAfter = moment.policy.calendar.startOf(addDays(member.expiresOn ?? today(moment), 1));
  return dayAfter > member.updatedAt ? dayAfter : member.updatedAt;
}

function statusDay(member: Member, { policy }: Moment): Day {
  return policy.calendar.dayOf(member.statusChangedAt);
}

/** Release 1.0 does not clear `pardoned` when it renews a borrowing, so the due date is checked too. */
function isPardoned({ pardoned, dueDate }: Borrowing, member: Member): boolean {
  return pardoned && dueDate < member.statusChangedAt;
}

function isLongOverdue(borrowing: Borrowing, moment: Moment): boolean {
  const limit = moment.policy.settings.suspendAfterOverdueDays;
  return limit !== null && daysOverdue(borrowing, moment) > limit && !isShutOut(borrowing, moment);
}

/** The library closed after the due day, as for a school's long holiday, and its first open day is not over. */
function isShutOut(borrowing: Borrowing, moment: Moment): boolean {
  const calendar = moment.policy.fineCalendarOf(borrowing);
  const dayAfter = addDays(calendar.dueDayOf(borrowing.dueDate), 1);
  const reopening = calendar.nextOpenDay(dayAfter);
  return reopening > dayAfter && reopening >= today(moment);
}

export function expiryFrom(day: Day, { membershipMonths }: MemberType): Day | null {
  return membershipMonths === null ? null : addMonths(day, membershipMonths);
}

/** Renewing never shortens a membership, so one that runs for ever goes on doing so. */
export function renewedExpiry(member: Member, moment: Moment): Day | null {
  if (member.status === 'ACTIVE' && member.expiresOn === null) return null;
  return expiryFrom(laterDay(member.expiresOn ?? today(moment), today(moment)), moment.policy.typeOf(member));
}

export function renewalPayment(member: Member, { policy }: Moment): number {
  return Math.max(0, policy.typeOf(member).membershipFee + member.balance);
}

export function membershipRenewalProblems(standing: Standing, payment: number, moment: Moment): Problem[] {
  const { policy } = moment;
  const owed = renewalPayment(standing.member, moment);
  const amount = describeAmount(owed, policy.currency);
  const problems: Problem[] = [];
  if (payment < owed) {
    const message = say.paymentRequired(amount);
    problems.push(problem('PAYMENT_REQUIRED', message, ['input', 'payment']));
  }
  if (payment > owed) problems.push(invalid('payment', say.paymentTooLarge(amount)));
  if (standing.openBorrowings.some((borrowing) => isLongOverdue(borrowing, moment))) {
    const message = say.longOverdue(policy.settings.suspendAfterOverdueDays!);
    problems.push(problem('MEMBER_HAS_BORROWINGS', message));
  }
  return problems;
}
