import { GraphQLError } from 'graphql';
import { isDatabaseTimeout, isDatabaseUnavailable } from '../../db/errors.js';
import { RequestError } from '../../domain/request-error.js';
import { MAX_SECONDS } from '../limits/limits.js';

const MAY_BE_MADE = 'A change may or may not have been made: retry it with the same idempotencyKey';

export function timedOut(): RequestError {
  return new RequestError(
    'TIMEOUT',
    `The request did not finish within the time limit of ${MAX_SECONDS} s. ${MAY_BE_MADE}`,
  );
}

/** What a caller may be told of a failure. Undefined for one that nobody expected, whose text must stay in the log. */
export function explain(cause: unknown): RequestError | undefined {
  if (cause instanceof RequestError) return cause;
  if (isDatabaseTimeout(cause)) return timedOut();
  if (!isDatabaseUnavailable(cause)) return undefined;
  return new RequestError('SERVICE_UNAVAILABLE', `The database is not available. ${MAY_BE_MADE}`, 1);
}

/** Who asked, as far as an error needs to know. */
export interface Reporter {
  requestId: string;
  /** Told of each failure that is not the caller's doing. */
  report(cause: unknown): void;
}

/** The errors of a document, of its variables or of its operation name: they quote only the request. */
export class InvalidRequest extends Error {
  constructor(
    readonly code:
      'GRAPHQL_PARSE_FAILED' | 'GRAPHQL_VALIDATION_FAILED' | 'OPERATION_RESOLUTION_FAILURE' | 'BAD_USER_INPUT',
    readonly errors: readonly GraphQLError[],
  ) {
    super(errors[0]?.message);
  }
}

/** For a failure of the whole request. */
export function presentFailure(cause: unknown, reporter: Reporter): GraphQLError[] {
  if (!(cause instanceof InvalidRequest)) return presentErrors([{ originalError: cause }], reporter);
  const extensions = { code: cause.code, requestId: reporter.requestId };
  return cause.errors.map(
    ({ message, source, positions }) => new GraphQLError(message, { source, positions, extensions }),
  );
}

type FieldError = Partial<Pick<GraphQLError, 'path' | 'locations'>> & { originalError?: unknown };

/** Every error that leaves the server passes through here, so that none shows SQL, a parameter or a stack. */
export function presentErrors(errors: readonly FieldError[], reporter: Reporter): GraphQLError[] {
  const reported = new Set<unknown>();
  return errors.map((error) => {
    const cause = error.originalError ?? error;
    if (!(cause instanceof RequestError) && !reported.has(cause)) reporter.report(cause);
    reported.add(cause);
    const { code, message } = explain(cause) ?? { code: 'INTERNAL_SERVER_ERROR', message: 'Internal server error' };
    const presented = new GraphQLError(message, {
      path: error.path,
      extensions: { code, requestId: reporter.requestId },
    });
    return Object.assign(presented, { locations: error.locations });
  });
}
