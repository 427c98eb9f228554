import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statfsSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { dumpLibrary } from '../../src/db/backup/dump.js';
import { writeBackup } from '../../src/formats/backup/write-backup.js';
import { backUpDaily } from '../../src/services/backup/back-up-daily.js';
import { backUpLibrary } from '../../src/services/backup/back-up-library.js';
import { verifyBackup } from '../../src/services/backup/read-backup.js';
import { restoreLibrary } from '../../src/services/backup/restore-library.js';
import { operatorContext } from '../../src/services/context.js';
import { RELEASE } from '../../src/services/release.js';
import { contentsOf } from '../support/backups.js';
import { scratchFolder } from '../support/carrel.js';
import { bareLibrary } from '../support/database.js';
import { freshLibrary } from '../support/server.js';

/** One run of a server's backup job. */
const runJob = async ({ server }) =>
  backUpDaily(await operatorContext({ ...server.backend, db: server.bulkDb }), server.settings.backups);

const daysIn = (folder) =>
  readdirSync(folder)
    .map((name) => /^carrel-\w{8}-(.*)\.backup$/.exec(name)?.[1] ?? name)
    .sort();

/** What the API, the status route and the metrics say. */
async function reportOf(library) {
  const get = async (path) =>
    fetch(library.url + path, { headers: { authorization: `Bearer ${await library.admin.token()}` } });
  const { backupStatus } = await library.admin.data('{ backupStatus { isDaily lastMadeAt failure } }');
  expect((await (await get('/deploy/status')).json()).backup).toEqual(backupStatus);
  expect((await (await get('/metrics')).text()).match(/^carrel_\w*backup.*/gm)).toEqual([
    `carrel_last_backup_timestamp_seconds ${new Date(backupStatus.lastMadeAt).getTime() / 1000}`,
    `carrel_daily_backup_enabled ${Number(backupStatus.isDaily)}`,
    `carrel_daily_backup_failing ${Number(!!backupStatus.failure)}`,
  ]);
  return backupStatus;
}

test('ten days with two servers leave seven backups, and the newest restores whole', async () => {
  const folder = scratchFolder();
  const library = await freshLibrary({ BACKUP_DIR: folder });
  const servers = [library, await library.addServer()];
  let newest;
  for (let day = 0; day < 10; day++) {
    library.clock.advance({ days: 1 });
    await library.make.borrowing();
    const made = [...(await Promise.all(servers.map(runJob))), ...(await Promise.all(servers.map(runJob)))].filter(
      Boolean,
    );
    expect(made).toEqual([{ path: expect.any(String) }]);
    newest = made[0].path;
  }
  expect(daysIn(folder)).toEqual(['06', '07', '08', '09', '10', '11', '12'].map((day) => `2026-03-${day}`));

  const target = await bareLibrary(library.clock.now);
  await restoreLibrary(await target.operator(), newest);
  const [original, restored] = [await contentsOf(library.db), await contentsOf(target.db)];
  const unsaved = { sessions: [], sequences: [] };
  expect({ ...restored, ...unsaved }).toEqual({ ...original, ...unsaved });
  expect(await reportOf(library)).toEqual({ isDaily: true, lastMadeAt: '2026-03-12T03:00:00.000Z', failure: null });
});

test("no file is touched that is not this library's daily backup", async () => {
  const folder = scratchFolder();
  const [library, neighbour] = [
    await freshLibrary({ BACKUP_DIR: folder, BACKUP_KEEP: '1' }),
    await freshLibrary({ BACKUP_DIR: folder }),
  ];
  const { path } = await runJob(library);
  const dated = (day) => path.replace('2026-03-02', day);
  await runJob(neighbour);
  copyFileSync(path, join(folder, 'kept-by-hand.backup'));
  copyFileSync(path, `${dated('2026-01-01')}.copy`);
  writeFileSync(dated('2026-01-02'), 'only the name of one');
  symlinkSync(join(folder, 'kept-by-hand.backup'), dated('2026-01-03'));
  mkdirSync(dated('2026-01-04'));
  writeFileSync(join(folder, '.carrel-0123456789ab.partial'), '');
  writeFileSync(dated('2026-03-04'), 'in the way');
  const others = readdirSync(folder).filter((name) => name !== basename(path));

  library.clock.advance({ days: 1 });
  await runJob(library);
  library.clock.advance({ days: 1 });
  expect(await runJob(library)).toEqual({
    failure: `Cannot write ${dated('2026-03-04')}: another file has that name.`,
  });
  expect(readdirSync(folder).sort()).toEqual([...others, basename(dated('2026-03-03'))].sort());
  expect(readFileSync(dated('2026-03-04'), 'utf8')).toBe('in the way');
});

test('a missing folder is reported while the desk goes on, and the backup is made once it is there', async () => {
  const folder = join(scratchFolder(), 'not mounted');
  const library = await freshLibrary({ BACKUP_DIR: folder });
  const failure = `Cannot read ${folder}: there is no such file or folder.`;
  expect(await runJob(library)).toEqual({ failure });
  await library.make.borrowing();
  expect(await reportOf(library)).toEqual({ isDaily: true, lastMadeAt: null, failure });
  mkdirSync(folder);
  await runJob(library);
  expect(await reportOf(library)).toEqual({ isDaily: true, lastMadeAt: '2026-03-02T03:00:00.000Z', failure: null });
  expect(await runJob(await library.addServer({ BACKUP_DIR: `${folder}, mistyped` }))).toHaveProperty('failure');
});

test('on a disk without room, nothing is begun and nothing is deleted', async () => {
  const folder = scratchFolder();
  const library = await freshLibrary({ BACKUP_DIR: folder, BACKUP_KEEP: '1' });
  const { path } = await runJob(library);
  // A sparse file, which takes no room itself.
  const { bavail, bsize } = statfsSync(folder);
  truncateSync(path, bavail * bsize);
  library.clock.advance({ days: 1 });
  expect(await runJob(library)).toEqual({ failure: expect.stringContaining('too little room') });
  expect(daysIn(folder)).toEqual(['2026-03-02']);
});

test("a restore does not replace today's backup", async () => {
  const library = await freshLibrary({ BACKUP_DIR: scratchFolder() });
  const yesterday = await runJob(library);
  library.clock.advance({ days: 1 });
  await library.make.book();
  const today = await runJob(library);
  const bytes = readFileSync(today.path);
  await restoreLibrary(await library.operator(), yesterday.path, { force: true });
  expect(await runJob(library)).toEqual(today);
  expect(readFileSync(today.path)).toEqual(bytes);
});

test('a backup by command counts as the last one too', async () => {
  const library = await freshLibrary();
  expect(await reportOf(library)).toEqual({ isDaily: false, lastMadeAt: null, failure: null });
  await backUpLibrary(await library.operator(), join(scratchFolder(), 'library.backup'));
  expect(await reportOf(library)).toMatchObject({ lastMadeAt: '2026-03-02T03:00:00.000Z' });
});

test("a damaged file with today's name is written anew before an older one goes", async () => {
  const library = await freshLibrary({ BACKUP_DIR: scratchFolder(), BACKUP_KEEP: '1' });
  const { path } = await runJob(library);
  await library.db.run('update backup_status set daily_on = null');
  truncateSync(path, readFileSync(path).length - 30);
  await runJob(library);
  expect(await verifyBackup(path)).toMatchObject({ release: RELEASE });
});

test('a disk that is full while the next table is asked for is the error, and the connection is of use again', async () => {
  const { server } = await freshLibrary();
  const full = new Error('No space left');
  // More often than the pool has connections.
  for (let tries = 0; tries < 5; tries++) {
    const disk = new PassThrough();
    const writing = dumpLibrary(server.bulkDb, (dump) =>
      writeBackup(dump, (table) => (process.nextTick(() => disk.destroy(full)), dump.rowsOf(table)), disk),
    );
    await expect(writing).rejects.toBe(full);
  }
});
