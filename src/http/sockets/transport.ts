import type { WebSocket } from '@fastify/websocket';
import { CloseCode, type WebSocket as Transport } from 'graphql-ws';

const PING_MS = 10_000;
const MAX_UNSENT_BYTES = 16 * 1024 * 1024;

/** Adapts a socket for graphql-ws, and drops a client that has gone or does not read. */
export function transportOf(socket: WebSocket, onError: (error: unknown) => void): Transport {
  let answered = true;
  const pinging = setInterval(() => {
    if (!answered) return socket.terminate();
    answered = false;
    socket.ping();
  }, PING_MS);
  socket.on('pong', () => (answered = true));
  socket.once('close', () => clearInterval(pinging));

  return {
    protocol: socket.protocol,
    close: (code, reason) => socket.close(code, reason),
    // Resolves once the data has left, so a subscription goes no faster than its reader.
    send: (data) =>
      new Promise((resolve) => {
        if (socket.bufferedAmount > MAX_UNSENT_BYTES) socket.terminate();
        socket.send(data, () => resolve());
      }),
    onMessage(handle) {
      socket.on('message', (data: Buffer) => {
        handle(data.toString()).catch((error: unknown) => {
          onError(error);
          socket.close(CloseCode.InternalServerError, 'Internal server error');
        });
      });
    },
  };
}
