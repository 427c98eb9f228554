import assert from 'node:assert/strict';
import { alternate, load, median } from '../load.js';
import { spread, table } from '../report.js';
import { startCarrel, startPeer } from '../servers.js';
import { anyUpTo, READS } from '../workloads.js';

/** Ids and instants are written differently, and nothing else is. */
function normalised(data) {
  return JSON.stringify(data, (name, value) =>
    name === 'id' ? value.replace(/^\D+/, '') : name === 'dueDate' ? Date.parse(value) : value,
  );
}

/** PostGraphile's cursor is a hash of the order, and then the key. */
async function peerCursors(peer) {
  const { allBooks } = await peer.ask('{ allBooks(orderBy: ROW_ID_DESC, first: 1) { pageInfo { endCursor } } }');
  const [order] = JSON.parse(atob(allBooks.pageInfo.endCursor));
  return { cursorAfter: (id) => btoa(JSON.stringify([order, String(id)])) };
}

export async function reads({ small }) {
  const library = await small();
  // A borrowing refers to its book only through its copy, so PostGraphile is told of the direct way.
  await library.db.run(`comment on table borrowings is '@foreignKey (book_id) references books (id)'`);
  const [carrel, peer] = [await startCarrel(library), await startPeer(library)];
  const cursors = await peerCursors(peer);
  const race = ({ among, ours, peer: theirs }, rounds, options) =>
    alternate(
      rounds,
      () => load(carrel, (ask) => ask(...ours(anyUpTo(among(library)))), options),
      () => load(peer, (ask) => ask(...theirs(anyUpTo(among(library)), cursors)), options),
    );

  const busy = table(
    'Reads at 32 connections',
    'Work',
    'Carrel, req/s',
    'PostGraphile, req/s',
    'Ratio',
    'Carrel, p99 ms',
    'PostGraphile, p99 ms',
  );
  for (const [name, read] of Object.entries(READS)) {
    for (let sample = 0; sample < 50; sample++) {
      const id = anyUpTo(read.among(library));
      assert.equal(
        normalised(await carrel.ask(...read.ours(id))),
        normalised(await peer.ask(...read.peer(id, cursors))),
      );
    }
    const [ours, theirs] = await race(read, 11, { connections: 32, seconds: 2 });
    const ratio = median(ours('rate')) / median(theirs('rate'));
    busy(
      [name, spread(ours('rate')), spread(theirs('rate')), ratio, spread(ours('p99')), spread(theirs('p99'))],
      ratio >= 1.5 && median(ours('p99')) <= median(theirs('p99')),
    );
  }

  const quiet = table('Reads on one connection', 'Work', 'Carrel, median ms', 'PostGraphile, median ms');
  for (const [name, read] of Object.entries(READS)) {
    const [ours, theirs] = await race(read, 41, { seconds: 0.2 });
    quiet([name, spread(ours('median')), spread(theirs('median'))], median(ours('median')) <= median(theirs('median')));
  }
  await Promise.all([carrel.stop(), peer.stop()]);
}
