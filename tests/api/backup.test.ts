import { randomUUID } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { lstat, mkdtemp, readdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { knownMigrations, migrationLevel } from '../../src/db/migrate.js';
import { ownObjects } from '../../src/db/own-objects.js';
import { Library } from '../../src/db/repositories/library.js';
import { Failure } from '../../src/domain/failure.js';
import { ensureAdmin } from '../../src/services/accounts/ensure-admin.js';
import { backUpLibrary } from '../../src/services/backup/back-up-library.js';
import { restoreLibrary } from '../../src/services/backup/restore-library.js';
import { addCopy } from '../../src/services/catalogue/add-copy.js';
import { createBook } from '../../src/services/catalogue/create-book.js';
import { borrowBook } from '../../src/services/circulation/borrow-book.js';
import { returnBook } from '../../src/services/circulation/return-book.js';
import { createMember } from '../../src/services/members/create-member.js';
import { deleteMember } from '../../src/services/members/delete-member.js';
import { checkInvariants } from '../../src/services/reports/check-invariants.js';
import { saveBranch } from '../../src/services/settings/save-branch.js';
import { saveItemType } from '../../src/services/settings/save-item-type.js';
import { updateLibrary } from '../../src/services/settings/update-library.js';
import { BACKUP_FIXTURES, contentsOf, resealed } from '../support/backups.js';
import { bareLibrary, createLibrary } from '../support/database.js';

const FIRST_RELEASE = join(BACKUP_FIXTURES, '1.0.0.backup');
const BOOK = { title: 'Kim', author: 'Rudyard Kipling' };

let folder: string;
let source: Awaited<ReturnType<typeof createLibrary>>;
let backup: string;
let backedUp: Record<string, unknown[]>;

const newPath = () => join(folder, randomUUID());

async function saved(bytes: Buffer | string): Promise<string> {
  const path = newPath();
  await writeFile(path, bytes);
  return path;
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'carrel-backup-'));
  source = await createLibrary();
  await restoreLibrary(source.backend, FIRST_RELEASE);
  const context = await source.operator();
  // Rows that cross the reader's chunks, with everything that COPY has to escape.
  const description = 'ข้าว 📚\t\\N\r\n\\.\nsha256 "x"'.repeat(700);
  for (let count = 0; count < 30; count++) await createBook(context, { title: '\\.', author: '\\N', description });
  await deleteMember(context, `member_${(await createMember(context, { name: 'Gone' })).id}`);
  await updateLibrary(context, { closedDates: ['2030-04-13'] });
  await saveBranch(context, 'EAST', { closedDates: ['2030-04-14'] });
  await saveItemType(context, 'RESERVE', { rules: [{ loanDays: 1 }] });
  await addCopy(context, { bookId: 'book_1', branch: 'EAST', itemType: 'RESERVE', callNumber: 'RES 1' });
  // The first release's copies have no shelf key yet, and a restore would give them one.
  await source.db.run('update copies set location = location');
  backup = newPath();
  await backUpLibrary(source.backend, backup);
  backedUp = await contentsOf(source.db);
});

afterAll(async () => {
  await source.close();
  await rm(folder, { recursive: true });
});

describe('backup', () => {
  it('knows every table and function that the migrations make', async () => {
    const names = async (query: string) =>
      (await source.db.run<{ name: string }>(query)).map(({ name }) => name).sort();
    expect([...ownObjects('table'), 'migrations'].sort()).toEqual(
      await names(`select tablename as name from pg_tables where schemaname = 'public'`),
    );
    expect(ownObjects('function').sort()).toEqual(
      await names(`select proname as name from pg_proc where pronamespace = 'public'::regnamespace`),
    );
  });

  it('writes a private file, and writes through a link', async () => {
    const [target, link] = [await saved('old'), newPath()];
    await symlink(target, link);
    await backUpLibrary(source.backend, link);
    expect((await lstat(link)).isSymbolicLink()).toBe(true);
    expect((await stat(target)).mode & 0o777).toBe(0o600);
    expect(gunzipSync(await readFile(target)).toString()).toMatch(/^\{"format":"carrel-backup","version":1,/);
  });

  it('keeps the earlier file, and leaves no other, when it fails half-way', async () => {
    const path = await saved('earlier');
    const before = await readdir(folder);
    const failing = backUpLibrary(source.backend, path, (doing) => {
      if (doing.includes('members')) throw new Error('Cut off');
    });
    await expect(failing).rejects.toThrow('Cut off');
    expect(await readFile(path, 'utf8')).toBe('earlier');
    expect(await readdir(folder)).toEqual(before);
  });

  it('says why it cannot write', async () => {
    const path = join(newPath(), 'library.backup');
    await expect(backUpLibrary(source.backend, path)).rejects.toEqual(
      new Failure(`Cannot write ${path}: there is no such file or folder.`),
    );
    await expect(backUpLibrary(source.backend, folder)).rejects.toThrow(`Cannot write ${folder}: it is a folder.`);
  });

  it('is of one moment while the desk works', async () => {
    const [context, path] = [await source.operator(), newPath()];
    await createMember(context, { name: 'Busy', cardNumber: 'BUSY' });
    let working = true;
    const desk = (async () => {
      while (working) {
        await createBook(context, BOOK);
        await borrowBook(context, { cardNumber: 'BUSY', barcode: 'B001-1' });
        await returnBook(context, { barcode: 'B001-1' });
      }
    })();
    await backUpLibrary(source.backend, path).finally(() => (working = false));
    await desk;
    const target = await bareLibrary();
    await restoreLibrary(target.backend, path);
    expect(await checkInvariants(await target.operator())).toEqual([]);
  });

  it('leaves a database that a newer release has migrated to that release', async () => {
    const { db, backend } = await bareLibrary();
    await db.run(`insert into migrations values (999, '', '9.0.0')`);
    await expect(backUpLibrary(backend, newPath())).rejects.toThrow('A newer release of Carrel has migrated');
    await expect(restoreLibrary(backend, backup)).rejects.toThrow('A newer release of Carrel has migrated');
  });
});

describe('restore', () => {
  it('gives identical rows, definitions and sequences, and leaves other tables alone', async () => {
    const target = await bareLibrary();
    await target.db.run(`create table not_ours as select 1 as n`);
    await restoreLibrary(target.backend, backup);
    expect(await contentsOf(target.db)).toEqual({ ...backedUp, not_ours: ['{"n": 1}'] });
    // The deleted member's id is not given out again.
    const member = await createMember(await target.operator(), { name: 'New' });
    expect(member.id).toBe(backedUp.members!.length + 2);
  });

  it('takes a library that a server has merely started on for empty, and ends every session', async () => {
    const target = await bareLibrary();
    await ensureAdmin(await target.operator(), 'first-password');
    await target.db.run(`insert into sessions values ('hash', 1, 'infinity')`);
    const path = newPath();
    await backUpLibrary(target.backend, path);
    await restoreLibrary(target.backend, path);
    expect(await contentsOf(target.db)).toMatchObject({ users: [expect.stringContaining('admin')], sessions: [] });
  });

  it.each([
    ['a book', (context) => createBook(context, BOOK)],
    ['a member', (context) => createMember(context, { name: 'Ann' })],
    ['settings of its own', (context) => updateLibrary(context, { name: 'Ours' })],
  ])('replaces a library with %s only by force', async (_, change) => {
    const target = await bareLibrary();
    await change(await target.operator());
    await expect(restoreLibrary(target.backend, backup)).rejects.toThrow('Add --force');
    await restoreLibrary(target.backend, backup, { force: true });
    expect(await contentsOf(target.db)).toEqual(backedUp);
  });

  it.each([1, 1000])('makes a server that has seen revision %i reload the settings', async (revision) => {
    const target = await bareLibrary();
    await target.db.run('update library set revision = $1', [revision]);
    await target.operator();
    await restoreLibrary(target.backend, backup);
    expect(await Library.revision(target.db)).toBe(Math.max(revision, await Library.revision(source.db)) + 1);
    expect((await target.operator()).policy.settings.name).toBe('Carrel Demo Library');
  });

  it.each(readdirSync(BACKUP_FIXTURES))('restores and migrates %s', async (name) => {
    const target = await bareLibrary();
    await restoreLibrary(target.backend, join(BACKUP_FIXTURES, name));
    const context = await target.operator();
    expect(await migrationLevel(target.db)).toBe(knownMigrations().length);
    expect(await checkInvariants(context)).toEqual([]);
    const [manifest, ...rest] = gunzipSync(await readFile(join(BACKUP_FIXTURES, name)))
      .toString()
      .split('\n');
    for (const { name: table } of JSON.parse(manifest).tables) {
      const rows = rest.splice(0, rest.indexOf('\\.') + 1).length - 1;
      expect(await target.db.run(`select count(*) from "${table}"`), table).toEqual([{ count: rows }]);
    }
    expect((await createBook(context, BOOK)).id).toBeGreaterThan(190);
  });

  it('applies the migrations that an older backup has not had', async () => {
    // The second migration adds a trigger and no column, so these rows fit the first level too.
    const older = resealed(await readFile(FIRST_RELEASE), (text) => text.replace(/("migrationLevel":)\d+/, '$11'));
    const { db, backend } = await bareLibrary();
    await restoreLibrary(backend, await saved(older));
    expect(await migrationLevel(db)).toBe(knownMigrations().length);
    await expect(db.run('delete from ledger_entries')).rejects.toThrow('The ledger is append-only');
  });
});

describe('a restore that is refused leaves the library as it was', () => {
  const DAMAGED = 'This backup is damaged or incomplete';
  const FOREIGN = 'This file is not a Carrel backup.';
  const edited = (from: string | RegExp, to: string) => (bytes: Buffer) =>
    resealed(bytes, (text) => text.replace(from, to));
  const repacked = (edit: (text: string) => string) => (bytes: Buffer) => gzipSync(edit(gunzipSync(bytes).toString()));

  async function expectRefusal(path: string, message: string): Promise<void> {
    const before = await contentsOf(source.db);
    const error: unknown = await restoreLibrary(source.backend, path, { force: true }).catch((error) => error);
    expect(error).toBeInstanceOf(Failure);
    expect(error).toHaveProperty('message', expect.stringContaining(message));
    expect(await contentsOf(source.db)).toEqual(before);
  }

  it.each<[string, (bytes: Buffer) => Buffer | string, string]>([
    ['an empty file', () => '', DAMAGED],
    ['a CSV', () => 'title,author\n', FOREIGN],
    ['another gzip file', () => gzipSync('title,author\n'), FOREIGN],
    ['half a file', (bytes) => bytes.subarray(0, bytes.length >> 1), DAMAGED],
    ['a missing last byte', (bytes) => bytes.subarray(0, -1), DAMAGED],
    ['changed bytes', (bytes) => bytes.fill(0x55, 9000, 9008), DAMAGED],
    ['two backups in one file', (bytes) => Buffer.concat([bytes, bytes]), DAMAGED],
    ['an edited row', repacked((text) => text.replace('The Hobbit', 'The Rabbit')), DAMAGED],
    ['missing tables', repacked((text) => text.slice(0, text.indexOf('\n\\.\n') + 4)), DAMAGED],
    ['a broken manifest', edited('"tables"', '"chairs"'), DAMAGED],
    ['a newer format', edited('"version":1', '"version":2'), 'This backup has format 2'],
    ['a newer release', edited(/"migrationLevel":\d+/, '"migrationLevel":999'), 'This backup is of a newer Carrel'],
    ['other columns', edited('"barcode"', '"bar\\"code"'), 'are not those that Carrel has'],
    ['a row that breaks a check', edited('\tAVAILABLE\t', '\tEATEN\t'), 'rows that the database refuses'],
    [
      'a row that refers to nothing',
      edited(/\n1\t1\tB001-1\t/, '\n1\t9999\tB001-1\t'),
      'rows that the database refuses',
    ],
  ])('%s', async (_, spoil, message) => {
    await expectRefusal(await saved(spoil(await readFile(backup))), message);
  });

  it('no file', async () => {
    await expectRefusal(newPath(), 'there is no such file or folder');
    await expectRefusal(folder, 'it is not a regular file');
  });

  it("somebody's view of a table", async () => {
    await source.db.run('create view titles as select title from books');
    onTestFinished(() => source.db.run('drop view titles'));
    await expectRefusal(backup, 'view titles depends on table books');
  });
});
