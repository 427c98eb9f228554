import { createClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

/** A graphql-ws client that does not reconnect. `closed` gives the close event. */
export function openSocket(url: string, { token, headers }: { token?: string; headers?: Record<string, string> } = {}) {
  let onClosed;
  const closed = new Promise<{ code: number; reason: string }>((resolve) => (onClosed = resolve));
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    connectionParams: token ? { authorization: `Bearer ${token}` } : undefined,
    webSocketImpl: class extends WebSocket {
      constructor(address, protocol) {
        super(address, protocol, { headers });
      }
    },
    lazy: false,
    retryAttempts: 0,
    onNonLazyError: () => {},
    on: { closed: ({ code, reason }) => onClosed({ code, reason }) },
  });
  onTestFinished(() => Promise.resolve(client.dispose()).catch(() => {}));

  /** `next` gives the next result, `{ errors }` if the operation failed, or undefined once it is complete. */
  function subscribe(query: string, variables?: Record<string, unknown>) {
    const results = client.iterate({ query, variables });
    const read = () =>
      results.next().then(
        ({ value }) => value,
        (failure) => (Array.isArray(failure) ? { errors: failure } : { closed: failure.code }),
      );
    // The client's iterator misses an error that arrives before it is first read.
    const early = [read()];
    return { next: () => early.pop() ?? read(), stop: () => results.return() };
  }

  const send = (query: string, variables?: Record<string, unknown>) => subscribe(query, variables).next();

  /** For a subscription with no first result. A later operation's answer shows that the server has started it. */
  async function started(query: string, variables?: Record<string, unknown>) {
    const subscription = subscribe(query, variables);
    await send('{ books(first: 0) { totalCount } }');
    return subscription;
  }

  return { subscribe, started, send, closed };
}
