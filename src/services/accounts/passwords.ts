import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';

/** argon2id with the library's defaults, which are OWASP's: 19 MiB and two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFC'));
}

/** Without a hash it does the same work, so that the time taken does not tell which usernames exist. */
export async function verifyPassword(password: string, passwordHash: string | undefined): Promise<boolean> {
  if (passwordHash !== undefined) return verify(passwordHash, password.normalize('NFC'));
  await hashPassword(password);
  return false;
}

export function randomPassword(): string {
  return randomBytes(15).toString('base64url');
}
