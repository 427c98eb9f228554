import { ApolloClient, ApolloLink, HttpLink } from '@apollo/client';
import { from, retry, switchMap, throwError, timer } from 'rxjs';
import { cache } from './cache';
import { waitForSignInLink } from './ended-session';
import { isFinalAnswer } from './failure';
import { newestAnswerLink } from './newest-answer-link';

/** Longer than the server's own limit, so that only a dead connection reaches it. */
const TIMEOUT_MS = 15_000;

/** The session travels in its HttpOnly cookie, which the browser sends by itself. No script ever holds a token. */
const http = new HttpLink({
  uri: '/graphql',
  fetch: (url, options) => fetch(url, { ...options, signal: AbortSignal.timeout(TIMEOUT_MS) }),
});

/**
 * Only a page that subscribes loads the code for sockets. graphql-ws reconnects by itself, but gives up after some close
 * codes, such as 4500, and after an error such as RATE_LIMITED. This link then subscribes again.
 */
const socket = new ApolloLink((operation) =>
  from(import('./socket-link')).pipe(
    switchMap(({ socketLink, retryDelay }) =>
      socketLink.request(operation).pipe(
        retry({
          delay: (error, count) =>
            isFinalAnswer(error) ? throwError(() => error as unknown) : timer(retryDelay(count - 1)),
          resetOnSuccess: true,
        }),
      ),
    ),
  ),
);

export const client = new ApolloClient({
  cache,
  link: ApolloLink.split(
    ({ operationType }) => String(operationType) === 'subscription',
    socket,
    ApolloLink.from([newestAnswerLink, waitForSignInLink, http]),
  ),
  // Otherwise a refetch after a change would share the answer of an equal request that left before the change.
  queryDeduplication: false,
  // A screen shows cached data at once, and asks the server when it opens and when its variables change.
  defaultOptions: {
    watchQuery: {
      fetchPolicy: 'cache-and-network',
      nextFetchPolicy: (policy, { reason, initialFetchPolicy }) =>
        reason === 'variables-changed' ? initialFetchPolicy : policy === 'cache-and-network' ? 'cache-first' : policy,
    },
  },
});
