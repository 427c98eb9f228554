import type { Policy } from './policy.js';
import { type Problem, problem } from './problem.js';
import { RequestError } from './request-error.js';
import type { Actor, Role } from './user.js';

const STAFF = ['LIBRARIAN', 'ADMIN'] as const;
const ADMIN = ['ADMIN'] as const;

/** Who may do what to anybody's records. The words complete "You may not ...". */
const PERMISSIONS = {
  'read the records of other members': STAFF,
  'see who did this': STAFF,
  'see the dashboard': STAFF,
  'change the catalogue': STAFF,
  'change members': STAFF,
  'work the desk': STAFF,
  'record charges and payments': STAFF,
  'create accounts for members': STAFF,
  'import and export': STAFF,
  'suspend, reinstate or delete members': ADMIN,
  'waive, refund or reverse': ADMIN,
  'manage users': ADMIN,
  'change the settings': ADMIN,
  'see how the server runs': ADMIN,
} as const satisfies Record<string, readonly Role[]>;
export type Permission = keyof typeof PERMISSIONS;

export interface Caller {
  /** Null when nobody is signed in. */
  actor: Actor | null;
  policy: Policy;
}

export function requireActor({ actor }: Caller): Actor {
  if (!actor) throw new RequestError('UNAUTHENTICATED', 'Sign in first, with the login mutation');
  return actor;
}

export function requirePermission(caller: Caller, permission: Permission): void {
  const allowed: readonly Role[] = PERMISSIONS[permission];
  if (!allowed.includes(requireActor(caller).role)) {
    throw new RequestError('FORBIDDEN', `You may not ${permission}: that takes the role ${allowed.join(' or ')}`);
  }
}

export function requireCatalogue(caller: Caller): void {
  if (!caller.policy.settings.publicCatalog) requireActor(caller);
}

export function isStaff(caller: Caller): boolean {
  return requireActor(caller).role !== 'MEMBER';
}

/**
 * Lets staff through, and a member to their own record. Pass undefined for a record that does not exist: to a member,
 * that and somebody else's look the same.
 */
export function requireOwner(caller: Caller, ownerId: number | null | undefined): void {
  if (ownerId == null || requireActor(caller).memberId !== ownerId) {
    requirePermission(caller, 'read the records of other members');
  }
}

/** The member that a list is narrowed to: the one asked for, and for a member always themselves. */
export function visibleMemberId(caller: Caller, askedFor: number | undefined): number | undefined {
  if (isStaff(caller)) return askedFor;
  const memberId = askedFor ?? requireActor(caller).memberId ?? undefined;
  requireOwner(caller, memberId);
  return memberId;
}

export function selfServiceProblems(caller: Caller): Problem[] {
  if (isStaff(caller) || caller.policy.settings.selfServiceEnabled) return [];
  return [problem('FEATURE_DISABLED', 'Self-service is switched off: ask at the desk')];
}

/** Lets staff act for anybody, and a member for themselves while self-service is on. */
export function requireSelfService(caller: Caller, ownerId: number | null | undefined): void {
  requireOwner(caller, ownerId);
  const [switchedOff] = selfServiceProblems(caller);
  if (switchedOff) throw new RequestError('FORBIDDEN', switchedOff.message);
}
