import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { DAY_MS } from '../domain/days.js';
import { SESSION_DAYS } from '../domain/user.js';

const NAME = 'carrel_session';

export function readSessionCookie({ headers: { cookie } }: FastifyRequest): string | null {
  return (cookie && parse(cookie)[NAME]) || null;
}

/** Null clears it. */
export function writeSessionCookie(reply: FastifyReply, token: string | null): void {
  const maxAge = token === null ? 0 : (SESSION_DAYS * DAY_MS) / 1000;
  const secure = reply.request.protocol === 'https';
  reply.removeHeader('set-cookie');
  reply.header(
    'set-cookie',
    serialize(NAME, token ?? '', { httpOnly: true, sameSite: 'lax', path: '/', maxAge, secure }),
  );
}
