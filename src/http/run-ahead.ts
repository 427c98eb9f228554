import { type ExecutionResult, OperationTypeNode } from 'graphql';
import type { Actor } from '../domain/user.js';
import type { RequestContext } from '../graphql/context.js';
import type { OperationRunner } from '../graphql/execution/operation-runner.js';
import { type Call, respond } from '../graphql/execution/respond.js';

/** A caller who is still being looked up. */
export interface PendingCaller {
  /** Null if they are refused. */
  found: Promise<RequestContext | null>;
  guess: RequestContext | undefined;
}

/**
 * Looking a token up costs as much as a simple query does. So a query starts at once, for the caller that the token
 * belonged to last time, and both go to the database together. Its result counts only if the look-up finds the very same
 * caller and settings; otherwise it is dropped, and the query is run again. A mutation always waits.
 */
export async function respondOnceFound(
  runner: OperationRunner,
  call: Omit<Call, 'context'>,
  { found, guess }: PendingCaller,
): Promise<ExecutionResult> {
  const { operation, reporter } = call;
  const failures: unknown[] = [];
  const heldBack = { requestId: reporter.requestId, report: (cause: unknown) => void failures.push(cause) };
  const isQuery = operation.definition.operation === OperationTypeNode.QUERY;
  const early = guess && isQuery ? respond(runner, { ...call, context: guess, reporter: heldBack }) : undefined;

  const context = await found;
  if (!context) return { data: null };
  if (!early || context.policy !== guess?.policy || !isUnchanged(context.actor, guess.actor)) {
    return respond(runner, { ...call, context });
  }
  const result = await early;
  for (const cause of failures) reporter.report(cause);
  return result;
}

/** In every field, whichever there may come to be. Node's deep comparison would take a thirtieth of a request's time. */
function isUnchanged(now: Actor | null, before: Actor | null): boolean {
  if (now === null || before === null) return now === before;
  return (Object.keys(now) as (keyof Actor)[]).every((name) => now[name]?.valueOf() === before[name]?.valueOf());
}
