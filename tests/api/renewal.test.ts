import { expect, test } from 'vitest';
import { codes } from '../support/client.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();

/** Also holds renewalBlockers to what the mutation then answers. */
async function renew({ id }, client = library.librarian) {
  const { renewalBlockers } = await client.borrowing({ id });
  const outcome = await client.renewBorrowing({ input: { borrowingId: id } });
  expect(codes(outcome)).toEqual(renewalBlockers.slice(0, 1).map(({ code }) => code));
  return outcome;
}

test('each renewal adds a loan period to the old due day, up to the limit', async () => {
  const borrowing = await library.make.borrowing();
  expect((await renew(borrowing)).borrowing).toMatchObject({ dueDate: '2026-03-30T16:59:59.999Z', renewalCount: 1 });
  expect((await renew(borrowing)).borrowing).toMatchObject({ dueDate: '2026-04-13T16:59:59.999Z', renewalCount: 2 });
  expect(codes(await renew(borrowing))).toEqual(['RENEWAL_LIMIT_REACHED']);
});

test('only staff renew an overdue borrowing, which counts from today and posts the fine so far', async () => {
  const { member, client } = await library.account();
  const borrowing = await library.make.borrowing({ member, borrowDate: '2026-02-01', dueDate: '2026-02-27' });
  expect(codes(await renew(borrowing, client))).toEqual(['BORROWING_OVERDUE']);
  expect((await renew(borrowing)).borrowing).toMatchObject({
    dueDate: '2026-03-16T16:59:59.999Z',
    status: 'ACTIVE',
    fine: { amount: '30.00' },
  });
  expect(await client.member({ id: member.id })).toMatchObject({
    balance: { amount: '30.00' },
    accruingFines: { amount: '0.00' },
  });
  expect(codes(await renew(borrowing, client))).toEqual([]);
});

test('a waiting member blocks a renewal only while they are active', async () => {
  const borrowing = await library.make.borrowing();
  const hold = await library.make.hold(borrowing.book);
  expect(codes(await renew(borrowing))).toEqual(['BOOK_ON_HOLD']);
  await library.admin.suspendMember({ input: { memberId: hold.member.id } });
  expect(codes(await renew(borrowing))).toEqual([]);
});

test('renewalBlockers gives every reason, in order', async () => {
  const member = await library.make.memberWithTerms({ maxRenewals: 0, maxBalance: '0' });
  const borrowing = await library.make.borrowing({ member, borrowDate: '2026-02-01' });
  await library.make.hold(borrowing.book);
  await library.admin.suspendMember({ input: { memberId: member.id } });
  const { client } = await library.account('MEMBER', member);
  expect((await client.borrowing(borrowing)).renewalBlockers.map(({ code }) => code)).toEqual([
    'MEMBER_NOT_ACTIVE',
    'BALANCE_TOO_HIGH',
    'RENEWAL_LIMIT_REACHED',
    'BOOK_ON_HOLD',
    'BORROWING_OVERDUE',
  ]);
  expect(codes(await renew(borrowing, client))).toEqual(['MEMBER_NOT_ACTIVE']);
});
