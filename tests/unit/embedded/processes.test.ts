import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import {
  acquire,
  install,
  isStopped,
  ordinaryUser,
  pidFile,
  postmasterPid,
  privateFolder,
  query,
  startHolder,
  usedFolder,
} from './workbench.js';

const eventually = (check) => vi.waitFor(check, { timeout: 25_000, interval: 100 });
const answers = async ({ address }) => expect(await query(address, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);

let program;
beforeAll(() => {
  program = install();
});

describe('processes that share a data folder', () => {
  it('start one server between them from a private installation, and the last to leave stops it', async () => {
    const dataDir = join(dirname(program), 'my library');
    const [first, second, last] = await Promise.all([1, 2, 3].map(() => startHolder(program, dataDir)));
    const pid = postmasterPid(dataDir);
    await Promise.all([first.release(), second.release()]);
    await answers(last);
    expect(postmasterPid(dataDir)).toBe(pid);
    await last.release();
    expect(isStopped(dataDir)).toBe(true);
    expect(statSync(dirname(program)).mode & 0o777).toBe(0o700);
  });

  it('do not count one that was killed', async () => {
    const dataDir = await usedFolder();
    await (await startHolder(program, dataDir)).kill();
    const next = await acquire(dataDir);
    await answers(next);
    await next.release();
    expect(isStopped(dataDir)).toBe(true);
  });

  it('keep the server through a Ctrl-C', async () => {
    const dataDir = await usedFolder();
    const holder = await startHolder(program, dataDir);
    const pid = postmasterPid(dataDir);
    process.kill(-holder.pid, 'SIGINT');
    expect(await holder.nextLine()).toBe('interrupted');
    await answers(holder);
    expect(postmasterPid(dataDir)).toBe(pid);
  });

  it('restart a killed server at the same address, with what was committed', async () => {
    const dataDir = await usedFolder();
    const holders = [await acquire(dataDir), await startHolder(program, dataDir)];
    await query(holders[0].address, 'CREATE TABLE kept AS SELECT 7 AS value');
    const pid = postmasterPid(dataDir);
    process.kill(pid, 'SIGKILL');
    await eventually(() => expect(postmasterPid(dataDir)).not.toBe(pid));
    for (const { address } of holders) {
      await eventually(async () => expect(await query(address, 'TABLE kept')).toEqual([{ value: 7 }]));
    }
    for (const holder of holders) await holder.release();
    expect(isStopped(dataDir)).toBe(true);
  });

  it('still stop the server after their connections were cut', async () => {
    const dataDir = await usedFolder();
    const database = await acquire(dataDir);
    const cut = `SELECT pg_terminate_backend(pid, 20000) FROM pg_stat_activity WHERE application_name = 'carrel holder'`;
    expect(await query({ ...database.address, username: 'postgres' }, cut)).toHaveLength(1);
    await database.release();
    expect(isStopped(dataDir)).toBe(true);
  });

  it('start after a reboot has given the old pids to other processes', async () => {
    const [dataDir, otherDir] = [await usedFolder(), await usedFolder()];
    const other = await acquire(otherDir);
    const otherPid = postmasterPid(otherDir);
    writeFileSync(pidFile(dataDir), `${otherPid}\n`);
    writeFileSync(join(dataDir, 'postgres', '.s.PGSQL.5432.lock'), `${otherPid}\n`);
    const claim = join(dataDir, `postgres.lock-${process.pid}-old`);
    writeFileSync(claim, '');
    utimesSync(claim, 0, 0);

    const database = await acquire(dataDir);
    await answers(database);
    await database.release();
    expect(readdirSync(dataDir)).toEqual(['postgres']);
    await answers(other);
    expect(postmasterPid(otherDir)).toBe(otherPid);
  });
});

describe('an ordinary user', () => {
  let ownProgram;
  beforeAll(() => {
    ownProgram = install();
    if (ordinaryUser.uid) execFileSync('chown', ['-R', String(ordinaryUser.uid), dirname(ownProgram)]);
  });

  it('can use the folder again after whoever runs the tests, root or not, has used it', async () => {
    const dataDir = privateFolder(ordinaryUser);
    await (await acquire(dataDir)).release();
    const holder = await startHolder(ownProgram, dataDir, ordinaryUser);
    await answers(holder);
    await holder.release();
    expect(isStopped(dataDir)).toBe(true);
  });

  it('is told of a folder that cannot be written', async () => {
    const dataDir = privateFolder(ordinaryUser);
    chmodSync(dataDir, 0o500);
    expect((await startHolder(ownProgram, dataDir, ordinaryUser)).failure).toBe(
      `Failure: The data folder ${dataDir} cannot be used: permission denied. ` +
        'Run this as its owner, take it over with chown -R, or set DATA_DIR to another folder.',
    );
  });
});
