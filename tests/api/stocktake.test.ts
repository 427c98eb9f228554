import { describe, expect, test } from 'vitest';
import { useCampus } from '../support/campus.js';
import { accepted, codes } from '../support/client.js';

const { library, scan, lend, hold, holdNow, addCopy, whereIs } = useCampus();
const markSeen = (barcodes, input = {}) => library.librarian.markSeen({ input: { barcodes, ...input } });

/** Reads page after page. */
async function listed(filter, field = 'barcode') {
  const values = [];
  for (let after, more = true; more;) {
    const { nodes, pageInfo } = await library.librarian.copies({ filter, first: 3, after });
    values.push(...nodes.map((copy) => copy[field]));
    [after, more] = [pageInfo.endCursor, pageInfo.hasNextPage];
  }
  return values;
}

test('markSeen reports what is out of place, ends no loan and starts no transit', async () => {
  const book = await library.make.book();
  const at = (branch, location) => addCopy(book, { branch, location });
  const copies = [await at('LAW', 'A1'), await at('LAW', 'A1'), await at('MED', 'A1'), await at('LAW', 'B2')];
  await lend(copies[1]);
  const barcodes = [...copies.map(({ barcode }) => barcode), 'NOPE'];
  const { sightings } = await markSeen(barcodes, { branch: 'LAW', location: 'A1' });
  expect(sightings.map(({ barcode }) => barcode)).toEqual(barcodes);
  expect(sightings.map(({ problem, copy }) => [problem, copy?.status])).toEqual([
    [null, 'AVAILABLE'],
    ['NOT_ON_SHELF', 'ON_LOAN'],
    ['WRONG_BRANCH', 'AVAILABLE'],
    ['WRONG_LOCATION', 'AVAILABLE'],
    ['UNKNOWN_BARCODE', undefined],
  ]);
});

test('markSeen takes 500 barcodes, repeats and blanks too, and no more', async () => {
  const { barcode } = await library.make.book();
  const { sightings } = await markSeen([...Array(498).fill(barcode), ` ${barcode} `, '']);
  expect(sightings.slice(-3).map(({ problem }) => problem)).toEqual([null, null, 'UNKNOWN_BARCODE']);
  expect(codes(await markSeen(Array(501).fill(barcode)))).toEqual(['INVALID_INPUT']);
});

test('a missing copy counts as a lost one, and serves the queue once it is found', async () => {
  const book = await library.make.book();
  const waiting = await hold(book);
  await library.librarian.changeCopyStatus({ id: book.copyId, status: 'MISSING' });
  expect(await library.nobody.book({ id: book.id })).toMatchObject({ totalCopies: 0, availableCopies: 0 });
  expect(await listed({ status: ['MISSING'] })).toEqual([book.barcode]);
  await markSeen([book.barcode]);
  expect([await whereIs(book), (await holdNow(waiting)).status]).toEqual(['ON_HOLD_SHELF MAIN', 'READY']);
});

test('notSeenSince lists what nobody has marked, lent, returned or scanned', async () => {
  const [book, location] = [await library.make.book(), 'Stocktake'];
  const copies = [];
  for (let count = 0; count < 5; count++) copies.push(await addCopy(book, { location }));
  await lend(copies[2]);
  library.clock.advance({ days: 2 });
  await markSeen([copies[0].barcode]);
  await lend(copies[1]);
  await library.librarian.returnBook({ input: { barcode: copies[2].barcode } });
  await scan(copies[3]);
  expect(await listed({ location, notSeenSince: '2026-03-04' })).toEqual([copies[4].barcode]);
  expect((await listed({ location }, 'lastSeenAt')).slice(0, 4)).toEqual(
    Array(4).fill(library.clock.now().toISOString()),
  );
  const added = await addCopy(book, { location, branch: 'MED', itemType: 'RESERVE' });
  for (const filter of [{ addedSince: '2026-03-04' }, { branch: 'MED' }, { itemType: 'RESERVE' }])
    expect(await listed({ location, ...filter })).toEqual([added.barcode]);
});

describe('shelf order', () => {
  test.each([
    ['Dewey', ['004 A1', '020', '598 Z9', '598.05', '598.34 B2', '598.4', '598.41', '600']],
    [
      'LC',
      ['Q180 .A1', 'QA9 .B3', 'QA76 .Z9', 'QA76.73 .J38', 'QA76.73 .J4', 'QA76.9 .D3', 'QA300', 'QL9', 'QL696 .P2'],
    ],
    ['LC with and without spaces', ['QA76.B3', 'QA76 .C1', 'QA76.Z9 1999', 'QA76.5.A1', 'QA76.5 .B2', 'QA76.54.A1']],
    ['Dewey with prime marks', ['598/.05', "598'.34", '598.3/5', '598.36', '598/.4', '598.41']],
    ['volumes', ['030 B7 v.1', '030 B7 v.2', '030 B7 V.9', '030 B7 v.10', '030 B7 v.100']],
    [
      'Thai',
      ['895.91 ก123', '895.91 เก45', '895.91 ข12', '895.91 ข2 ล.2', '895.91 ข2 ล.๑๐', '895.91 โค1', '895.91 ง1'],
    ],
  ])('of %s', async (location, callNumbers) => {
    const book = await library.make.book();
    for (const callNumber of callNumbers.toReversed()) await addCopy(book, { location, callNumber });
    expect(await listed({ location }, 'callNumber')).toEqual(callNumbers);
  });

  test("is by location first, and follows the book's call number unless the copy has its own", async () => {
    const [branch, book] = ['ANNEX', await library.make.book({ callNumber: '100' })];
    await library.admin.saveBranch({ code: branch, input: {} });
    await addCopy(book, { branch, location: 'Floor 10', callNumber: '001' });
    const own = await addCopy(book, { branch, location: 'Floor 2', callNumber: '500' });
    await addCopy(book, { branch, location: 'Floor 2' });
    expect(await listed({ branch }, 'callNumber')).toEqual(['100', '500', '001']);
    await library.admin.updateBook({ id: book.id, input: { callNumber: '900' } });
    expect(await listed({ branch }, 'callNumber')).toEqual(['500', '900', '001']);
    accepted(await library.admin.updateCopy({ id: own.id, input: { callNumber: null, acquiredOn: '2020-05-01' } }));
    expect(await listed({ branch }, 'ownCallNumber')).toEqual([null, null, '001']);
    expect(await listed({ branch }, 'acquiredOn')).toEqual(['2020-05-01', null, null]);
  });
});
