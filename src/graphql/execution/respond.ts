import { createSourceEventStream, type ExecutionResult } from 'graphql';
import type { LiveContext } from '../../services/live/live-context.js';
import type { RequestContext } from '../context.js';
import { schema } from '../schema.js';
import { presentErrors, presentFailure, type Reporter } from './errors.js';
import type { OperationRunner } from './operation-runner.js';
import type { Operation, Variables } from './operation.js';

/** An operation that has been admitted, on either transport. */
export interface Call<Context extends RequestContext = RequestContext> {
  operation: Operation;
  variables: Variables;
  cost: number;
  context: Context;
  reporter: Reporter;
  /** By `performance.now()`. The time limit counts from here, since finding the caller may have waited too. */
  receivedAt: number;
}

/** Never fails: whatever goes wrong becomes an error that is fit to show. */
export async function respond(runner: OperationRunner, call: Call, rootValue?: unknown): Promise<ExecutionResult> {
  const { operation, variables, cost, context, reporter, receivedAt } = call;
  try {
    const { data, errors } = await runner.run(operation, variables, context, receivedAt, rootValue);
    return { data, errors: errors && presentErrors(errors, reporter), extensions: { cost } };
  } catch (error) {
    return { data: null, errors: presentFailure(error, reporter), extensions: { cost } };
  }
}

/** The stream of a subscription's root values. Throws if the caller is refused. */
export async function openStream({
  operation,
  variables,
  context,
}: Call<RequestContext & LiveContext>): Promise<AsyncIterable<unknown>> {
  const { document, definition } = operation;
  const operationName = definition.name?.value;
  const stream = await createSourceEventStream({
    schema,
    document,
    operationName,
    variableValues: variables,
    contextValue: context,
  });
  if (Symbol.asyncIterator in stream) return stream;
  throw stream.errors![0]!.originalError ?? stream.errors![0]!;
}
