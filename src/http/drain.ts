import { once } from 'node:events';
import type { Server } from 'node:http';
import { Server as Listener } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const LAST_REQUESTS_MS = 1000;

/**
 * Lets a proxy move away without losing a request. A proxy cannot repeat a POST that it sent on a connection which was
 * just being closed, but it can repeat one whose connection was refused. So the port closes first, and each open
 * connection gets a moment to carry one more request, whose answer says that it was the last.
 */
export async function drain(server: Server, seconds: number): Promise<void> {
  await sleep(seconds * 1000);
  // The HTTP server's own `close` would cut the idle connections as well.
  Listener.prototype.close.call(server);
  server.prependListener('request', (_, response) => response.setHeader('connection', 'close'));
  await Promise.race([once(server, 'close'), sleep(LAST_REQUESTS_MS)]);
}
