import * as argon2 from '@node-rs/argon2';
import { expect, test, vi } from 'vitest';
import { hashPassword, verifyPassword } from '../../src/services/accounts/passwords.js';

vi.mock('@node-rs/argon2', { spy: true });

test('an unknown user costs one run of argon2, with the parameters that a known one has', async () => {
  const parametersOf = (hash) => hash.split('$').slice(0, 4);
  const known = await hashPassword('the right password');
  vi.mocked(argon2.hash).mockClear();
  expect(await verifyPassword('a guess', undefined)).toBe(false);
  expect(vi.mocked(argon2.hash).mock.settledResults.map(({ value }) => parametersOf(value))).toEqual([
    parametersOf(known),
  ]);
});
