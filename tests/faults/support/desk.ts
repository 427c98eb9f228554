import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { builders } from '../../support/builders.js';
import { carrel, type Environment } from '../../support/carrel.js';
import { accepted, codes, OPERATIONS } from '../../support/client.js';
import { adminOf, eventually, withDatabase } from './library.js';

const CLERKS = 12;
const BOOKS = 3;
const RETRY_MS = 100;

/** Stands for an error code where the connection failed, or something other than Carrel answered. */
export const NO_ANSWER = 'NO_ANSWER';

/**
 * Clerks who lend, charge and take back until they are stopped, on few books so that they wait for each other's locks.
 * As a front end should, they repeat a failed call with its idempotency key. A pause between rounds leaves
 * processor time for other work.
 */
export async function openDesk(url: string, { pauseMs = 0 } = {}) {
  const admin = adminOf(url);
  const make = builders(admin);
  const headers = { authorization: `Bearer ${await admin.token()}`, 'content-type': 'application/json' };
  const books = await Promise.all(Array.from({ length: BOOKS }, () => make.book({ totalCopies: CLERKS })));
  const members = await Promise.all(Array.from({ length: CLERKS }, () => make.member()));
  const failures = new Set<string>();
  const rounds = members.map(() => 0);
  let slowestMs = 0;
  let open = true;
  let abandoned = false;
  onTestFinished(() => void (abandoned = true));

  async function attempt(body: string) {
    const start = performance.now();
    const answer = await fetch(`${url}/graphql`, { method: 'POST', headers, body })
      .then((response) => response.json())
      .catch(() => ({ errors: [{ extensions: { code: NO_ANSWER } }] }));
    slowestMs = Math.max(slowestMs, performance.now() - start);
    return answer;
  }

  async function call(operation: string, input: object) {
    const variables = { input: { ...input, idempotencyKey: randomUUID() } };
    while (!abandoned) {
      const answer = await attempt(JSON.stringify({ query: OPERATIONS[operation], variables }));
      if (!answer.errors) return accepted(answer.data[operation]);
      for (const code of codes(answer)) failures.add(code);
      await sleep(RETRY_MS);
    }
    throw new Error('The test has ended');
  }

  async function work(clerk: number) {
    const [memberId, bookId] = [members[clerk].id, books[clerk % BOOKS].id];
    while (open) {
      const { borrowing } = await call('borrowBook', { memberId, bookId });
      await call('recordCharge', { memberId, amount: '1', note: 'Bag' });
      await call('returnBook', { borrowingId: borrowing.id });
      await call('recordPayment', { memberId, amount: '1' });
      rounds[clerk]++;
      await sleep(Math.random() * 2 * pauseMs);
    }
  }

  const working = Promise.all(members.map((_, clerk) => work(clerk)));

  /** Resolves when every clerk has finished another round. */
  async function progress() {
    const before = [...rounds];
    await Promise.race([working, eventually(() => rounds.every((done, clerk) => done > before[clerk])).toBe(true)]);
  }

  /** Ends the work, and checks that the library has each acknowledged write exactly once. */
  async function closeAndAudit(env: Environment) {
    await progress();
    open = false;
    await working;
    const stored = await withDatabase(env, (db) =>
      db.run(`
        select card_number, balance,
          (select count(*) from borrowings where member_id = members.id) as borrowings,
          (select count(*) from borrowings where member_id = members.id and state = 'RETURNED') as returns,
          (select count(*) from ledger_entries where member_id = members.id) as entries
        from members`),
    );
    const acknowledged = members.map(({ cardNumber }, clerk) => {
      const done = rounds[clerk];
      return { cardNumber, balance: 0, borrowings: done, returns: done, entries: 2 * done };
    });
    expect(new Set(stored)).toEqual(new Set(acknowledged));
    await expectClean(env);
    return { failures: [...failures].sort(), slowestMs };
  }

  await progress();
  return { admin, make, failures, progress, closeAndAudit };
}

export async function expectClean(env: Environment): Promise<void> {
  expect(await carrel(['check'], env)).toEqual({ status: 0, stdout: 'Every invariant holds.\n', stderr: '' });
}
