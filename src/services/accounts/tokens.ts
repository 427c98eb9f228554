import { hash, randomBytes } from 'node:crypto';

export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** A token is random and long, so a fast hash is enough to make a stolen database useless for signing in. */
export function hashToken(token: string): string {
  return hash('sha256', token, 'base64url');
}
