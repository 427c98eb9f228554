import { once } from 'node:events';
import { appendFileSync, chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Failure } from '../../../src/domain/failure.js';
import { acquire, isStopped, privateFolder, query, usedFolder } from './workbench.js';

const logOf = (dataDir) => join(dataDir, 'postgres', 'postgres.log');

describe('the embedded PostgreSQL', () => {
  it('makes a durable UTF-8 database whose role can create others, and keeps its data', async () => {
    const dataDir = join(privateFolder(), 'not there', 'yet');
    const first = await acquire(dataDir, {});
    const facts = `SELECT current_database() AS name, lower('ÉΩ'), current_setting('fsync') AS fsync, rolcreatedb, rolsuper
      FROM pg_roles WHERE rolname = current_user`;
    expect(await query(first.address, facts)).toEqual([
      { name: 'carrel', lower: 'éω', fsync: 'on', rolcreatedb: true, rolsuper: false },
    ]);
    await query(first.address, `CREATE TABLE kept AS SELECT 'หนังสือ' AS title`);
    await first.release();
    expect(isStopped(dataDir)).toBe(true);
    expect(readdirSync(dataDir)).toEqual(['postgres']);

    const second = await acquire(dataDir);
    expect(await query(second.address, 'TABLE kept')).toEqual([{ title: 'หนังสือ' }]);
  });

  it('runs folders side by side, whatever their paths and the PG variables are', async () => {
    vi.stubEnv('PGPORT', '1').stubEnv('PGDATA', '/nowhere').stubEnv('LC_ALL', 'xx_XX');
    onTestFinished(() => vi.unstubAllEnvs());
    const long = await usedFolder(join(privateFolder(), 'ห้องสมุด '.repeat(8), 'long'.repeat(50)));
    const odd = await usedFolder(join(privateFolder(), `it's, $HOME`));
    const [one, other] = await Promise.all([acquire(long), acquire(odd)]);
    await query(one.address, 'CREATE TABLE only_here ()');
    expect(await query(other.address, `SELECT to_regclass('only_here') AS found`)).toEqual([{ found: null }]);
  });

  it('lets nobody in without the password, which only the owner can read', async () => {
    const dataDir = await usedFolder();
    const { address } = await acquire(dataDir);
    for (const username of ['carrel', 'postgres']) {
      const guess = query({ ...address, username, password: 'password' }, 'SELECT');
      await expect(guess).rejects.toMatchObject({ code: '28P01' });
    }
    expect(statSync(join(dataDir, 'postgres')).mode & 0o777).toBe(0o700);
    expect(statSync(join(dataDir, 'postgres', 'carrel-password')).mode & 0o777).toBe(0o600);
  });

  it('keeps values out of its log, and the log small', async () => {
    const dataDir = await usedFolder();
    appendFileSync(logOf(dataDir), 'noise\n'.repeat(500_000));
    const database = await acquire(dataDir);
    await query(database.address, 'CREATE TABLE members (email text UNIQUE)');
    await expect(query(database.address, `INSERT INTO members VALUES ('secret'), ('secret')`)).rejects.toThrow();
    await expect(query(database.address, `SELECT 'secret'::integer`)).rejects.toThrow();
    await database.release();
    expect(readFileSync(logOf(dataDir), 'utf8')).toContain('database system is shut down');
    expect(readFileSync(logOf(dataDir), 'utf8')).not.toMatch(/secret|noise/);
    expect(statSync(`${logOf(dataDir)}.old`).size).toBe(1024 * 1024);
  });

  it('listens on a loopback port outside Linux, and on another one when that is taken', async () => {
    const dataDir = await usedFolder();
    vi.spyOn(process, 'platform', 'get').mockReturnValue('darwin');
    onTestFinished(() => vi.restoreAllMocks());
    // Without Linux's way round private folders, root's PostgreSQL has to reach its data by the path.
    chmodSync(dataDir, 0o711);
    const first = await acquire(dataDir);
    const joined = await acquire(dataDir);
    expect(first.address.host).toBe('127.0.0.1');
    expect(joined.address).toEqual(first.address);
    await Promise.all([first.release(), joined.release()]);

    const squatter = createServer().listen(first.address.port, '127.0.0.1');
    onTestFinished(() => void squatter.close());
    await once(squatter, 'listening');
    const second = await acquire(dataDir);
    expect(await query(second.address, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
  });
});

describe('a data folder that cannot be used', () => {
  it('is of another major version', async () => {
    const dataDir = await usedFolder();
    writeFileSync(join(dataDir, 'postgres', 'PG_VERSION'), '9.6\n');
    await expect(acquire(dataDir)).rejects.toThrow(
      /^The database in .+ was made by PostgreSQL 9\.6, and this Carrel has PostgreSQL \d+\. Back it up/,
    );
  });

  it('lies under a file', async () => {
    const file = join(privateFolder(), 'file');
    writeFileSync(file, '');
    await expect(acquire(join(file, 'data'))).rejects.toEqual(
      new Failure(
        `The data folder ${file}/data cannot be used: not a directory. Put that right, or set DATA_DIR to another folder.`,
      ),
    );
  });

  it('is damaged', async () => {
    const dataDir = await usedFolder();
    writeFileSync(join(dataDir, 'postgres', 'global', 'pg_control'), 'torn');
    await expect(acquire(dataDir)).rejects.toThrow(
      /^The embedded PostgreSQL did not start: could not read file "global\/pg_control".*\. Its log is .+postgres\.log\.$/,
    );
  });
});
