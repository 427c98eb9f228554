import { execute, type ExecutionResult, OperationTypeNode } from 'graphql';
import { LRUCache } from 'lru-cache';
import { isDatabaseTimeout, isDatabaseUnavailable } from '../../db/errors.js';
import type { RequestContext } from '../context.js';
import { MAX_SECONDS } from '../limits/limits.js';
import { schema } from '../schema.js';
import { type CompiledQuery, compileQuery } from './compile-query.js';
import { timedOut } from './errors.js';
import type { Operation, Variables } from './operation.js';

/** Only a query that a front end keeps sending is worth a place in the cache. */
export const RUNS_BEFORE_COMPILING = 10;
const MAX_COMPILED_QUERIES = 100;
const MAX_COMPILED_FIELDS = 300;

/** Runs operations that have been admitted. The errors in its results are not yet fit to show. */
export class OperationRunner {
  private readonly compiled = new LRUCache<Operation, CompiledQuery>({
    max: MAX_COMPILED_QUERIES,
    dispose: (_, operation) => (operation.runs = 0),
  });

  /** Gives up when time runs out, after which the context commits nothing more. */
  run(
    operation: Operation,
    variables: Variables,
    context: RequestContext,
    receivedAt: number,
    rootValue?: unknown,
  ): Promise<ExecutionResult> {
    const remainingMs = Math.max(0, Math.ceil(receivedAt + MAX_SECONDS * 1000 - performance.now()));
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        context.abandoned = true;
        reject(timedOut());
      }, remainingMs);
      this.start(operation, variables, context, rootValue)
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  private async start(
    operation: Operation,
    variableValues: Variables,
    contextValue: RequestContext,
    rootValue: unknown,
  ): Promise<ExecutionResult> {
    const compiled = this.compiled.get(operation) ?? this.compileIfWorthIt(operation);
    try {
      if (compiled) return { data: await compiled(contextValue, operation.coerce(variableValues)) };
    } catch (error) {
      // A database that is in trouble is not asked twice.
      if (isDatabaseTimeout(error) || isDatabaseUnavailable(error)) throw error;
    }
    const { document, definition } = operation;
    return execute({
      schema,
      document,
      operationName: definition.name?.value,
      variableValues,
      contextValue,
      rootValue,
    });
  }

  private compileIfWorthIt(operation: Operation): CompiledQuery | undefined {
    const { definition, shape } = operation;
    const suitable =
      definition.operation === OperationTypeNode.QUERY && shape.plain && shape.fields <= MAX_COMPILED_FIELDS;
    if (!suitable || operation.runs++ !== RUNS_BEFORE_COMPILING) return undefined;
    const compiled = compileQuery(operation);
    this.compiled.set(operation, compiled);
    return compiled;
  }
}
