import { beforeEach, expect, test } from 'vitest';
import { useCampus } from '../support/campus.js';
import { accepted, codes } from '../support/client.js';

const { library, scan, lend, hold, holdNow, addCopy, whereIs } = useCampus();
beforeEach(() => library.make.settings({ holdsNeedPulling: false }));

/** The hold, or null, that the copy is listed for. Empty if it is not on the list. */
async function picks({ barcode }, branch) {
  const { nodes } = await library.librarian.pullList({ branch, first: 100 });
  return nodes.filter(({ copy }) => copy.barcode === barcode).map(({ hold }) => hold?.id ?? null);
}

test('a free copy is set aside at once at the pickup branch, and has to be fetched from any other', async () => {
  expect((await hold(await library.make.book({ branch: 'LAW' }), 'LAW')).status).toBe('READY');
  const book = await library.make.book();
  const { id, status } = await hold(book, 'LAW');
  expect([status, await whereIs(book), await picks(book, 'MAIN'), await picks(book, 'LAW')]).toEqual([
    'WAITING',
    'AVAILABLE MAIN',
    [id],
    [],
  ]);
  await scan(book, 'MAIN');
  expect(await picks(book, 'MAIN')).toEqual([]);
});

test('a copy that is freed on a hold shelf is listed there: for the next hold, or to go home', async () => {
  const book = await library.make.book();
  await hold(book, 'LAW');
  const next = await hold(book, 'MED');
  await scan(book, 'LAW');
  library.clock.advance({ days: 8 });
  await library.maintain();
  expect([await whereIs(book), await picks(book, 'LAW')]).toEqual(['AVAILABLE LAW', [next.id]]);
  await library.librarian.cancelHold({ id: next.id });
  expect(await picks(book, 'LAW')).toEqual([null]);
  expect([(await scan(book, 'LAW')).action, await picks(book, 'LAW')]).toEqual(['SEND', []]);
});

test('with holdsNeedPulling, holds are paired from the head, at their own branch first, and a scan serves the head', async () => {
  await library.make.settings({ holdsNeedPulling: true });
  const book = await library.make.book();
  const atLaw = await addCopy(book, { branch: 'LAW' });
  const [first, second, third] = [await hold(book, 'LAW'), await hold(book, 'MED'), await hold(book, 'MAIN')];
  expect([first.status, await picks(atLaw, 'LAW'), await picks(book, 'MAIN')]).toEqual([
    'WAITING',
    [first.id],
    [second.id],
  ]);
  expect(await scan(book, 'MAIN')).toMatchObject({ action: 'SEND', hold: { id: first.id } });
  expect([await picks(atLaw, 'LAW'), (await holdNow(third)).status]).toEqual([[second.id], 'WAITING']);
});

test('whoever brings a listed copy to the desk may borrow it, and only a hold without a copy blocks a renewal', async () => {
  await library.make.settings({ holdsNeedPulling: true });
  const book = await library.make.book();
  const listed = await addCopy(book);
  await lend(book);
  const waiting = await hold(book);
  const renew = async () => codes(await library.librarian.renewBorrowing({ input: { barcode: book.barcode } }));
  expect(await renew()).toEqual([]);
  accepted(await lend(listed));
  expect(await holdNow(waiting)).toMatchObject({ status: 'WAITING', position: 1 });
  expect(await renew()).toEqual(['BOOK_ON_HOLD']);
});

test('a member who is not active is not fetched for, and switching pulling off sets copies aside', async () => {
  await library.make.settings({ holdsNeedPulling: true });
  const book = await library.make.book();
  const [first, second] = [await hold(book), await hold(book)];
  await library.admin.suspendMember({ input: { memberId: first.member.id } });
  expect(await picks(book, 'MAIN')).toEqual([second.id]);
  await library.make.settings({ holdsNeedPulling: false });
  expect([(await holdNow(second)).status, await picks(book, 'MAIN')]).toEqual(['READY', []]);
});

test("the list is the caller's branch's, in shelf order, and a page goes on after a copy that has been pulled", async () => {
  await library.admin.saveBranch({ code: 'STORE', input: {} });
  const { user, client } = await library.account('LIBRARIAN');
  await library.admin.updateUser({ id: user.id, input: { branch: 'STORE' } });
  for (const callNumber of ['598.4', '20', '598.34', '100'])
    await hold(await library.make.book({ branch: 'STORE', callNumber }), 'LAW');
  const first = await client.pullList({ first: 2 });
  await scan(first.nodes[1].copy, 'STORE');
  const second = await client.pullList({ first: 2, after: first.pageInfo.endCursor });
  expect([...first.nodes, ...second.nodes].map(({ copy }) => copy.callNumber)).toEqual([
    '20',
    '100',
    '598.34',
    '598.4',
  ]);
  expect([first, second].map(({ totalCount, pageInfo }) => [totalCount, pageInfo.hasNextPage])).toEqual([
    [4, true],
    [3, false],
  ]);
});
