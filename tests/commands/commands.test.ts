import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../../scripts/programs.js';
import { DAY_MS } from '../../src/domain/days.js';
import { builders } from '../support/builders.js';
import { carrel, scratchFolder, serve } from '../support/carrel.js';
import { signedIn } from '../support/client.js';
import { emptyDatabase } from '../support/database.js';
import { freshLibrary, useLibrary } from '../support/server.js';

const printed = (line: string) => ({ status: 0, stdout: `${line}\n`, stderr: '' });
const failed = (line: string) => ({ status: 1, stdout: '', stderr: `${line}\n` });

it('has help for every command', async () => {
  const [program, nested] = await Promise.all([carrel(['--help']), carrel(['user', 'add', '--help'])]);
  expect(nested).toEqual({ status: 0, stdout: expect.stringContaining('Usage: carrel user add '), stderr: '' });
  const names = program.stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm)!;
  expect(names.join(' ')).toBe('serve demo import export backup restore migrate maintain check user key schema');

  // In this process, since a process for each would take seconds.
  for (const name of names) {
    const command = (await import(`../../src/cli/commands/${name}.ts`))[`${name}Command`]();
    expect(command.helpInformation()).toMatch(new RegExp(`^Usage: ${name} .*\\n\\n[a-z][^]*--help`));
  }
});

it('prints the schema without a database', async () => {
  const stdout = readFileSync(new URL('../../schema/schema.graphql', import.meta.url), 'utf8');
  expect(await carrel(['schema'], { DATABASE_URL: 'none' })).toEqual({ status: 0, stdout, stderr: '' });
});

it("prints the admin's password once, and has the library after a restart", async () => {
  const env = { DATA_DIR: scratchFolder() };
  const first = await serve(env);
  const [, password] = /Sign in as admin with the password (\S+)/.exec(first.output.stdout)!;
  const { id } = await builders(signedIn(first.url, 'admin', password)).borrowing();
  expect(await first.stop('SIGINT')).toMatchObject({ status: 0, stderr: '' });

  const second = await serve(env);

  expect(second.output.stdout).not.toContain('password');
  expect(await signedIn(second.url, 'admin', password).data('{ borrowings { nodes { id status } } }')).toEqual({
    borrowings: { nodes: [{ id, status: 'ACTIVE' }] },
  });
}, 90_000);

describe('a start that fails says why in one sentence', () => {
  const start = (env) => carrel(['serve'], { PORT: '0', ...env });

  it('for a wrong setting', async () => {
    expect(await start({ PORT: 'http' })).toEqual(failed('PORT must be a whole number from 0 to 65535.'));
  });

  it('for a port in use', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    const { port } = other.address() as AddressInfo;
    expect(await start({ PORT: String(port) })).toEqual(
      failed(`Cannot listen on 127.0.0.1:${port}: the port is in use. Stop what uses it, or set PORT to another.`),
    );
    expect(await start({ SIP2_PORT: String(port) })).toEqual(
      failed(`Cannot listen on 127.0.0.1:${port}: the port is in use. Stop what uses it, or set SIP2_PORT to another.`),
    );
  });

  it('for a certificate that cannot be used', async () => {
    const startWith = (path) => start({ SIP2_PORT: '0', SIP2_TLS_CERT: path, SIP2_TLS_KEY: path });
    expect(await startWith('missing.pem')).toEqual(
      failed('Cannot read the file that SIP2_TLS_CERT names: there is no such file or folder.'),
    );
    expect((await startWith(import.meta.filename)).stderr).toContain(
      'must name a certificate and its key, as PEM files',
    );
  });

  it('for a database that cannot be reached', async () => {
    const address = `127.0.0.1:${await freePort()}`;
    expect(await start({ DATABASE_URL: `postgres://carrel:secret@${address}/carrel` })).toEqual(
      failed(
        `Cannot reach the database of DATABASE_URL (connect ECONNREFUSED ${address}): check the address, and that PostgreSQL runs.`,
      ),
    );
  });

  it("for a wrong password, be it only in the pooler's URL", async () => {
    const { DATABASE_URL } = await emptyDatabase();
    const wrong = Object.assign(new URL(DATABASE_URL), { password: 'wrong' });
    const refusal = failed(
      `Cannot open the database of DATABASE_URL: password authentication failed for user "${wrong.username}".`,
    );
    expect(
      await Promise.all([
        start({ DATABASE_URL: wrong.href }),
        start({ DATABASE_URL: wrong.href, DATABASE_DIRECT_URL: DATABASE_URL }),
      ]),
    ).toEqual([refusal, refusal]);
  });

  it('for a pooler that leads to another database', async () => {
    const [pooled, direct] = [await emptyDatabase(), await emptyDatabase()];
    expect(await start({ ...pooled, DATABASE_DIRECT_URL: direct.DATABASE_URL })).toEqual(
      failed('DATABASE_URL and DATABASE_DIRECT_URL lead to different databases, and must lead to the same.'),
    );
  });

  it('for a parameter that PostgreSQL does not know', async () => {
    const url = new URL((await emptyDatabase()).DATABASE_URL);
    url.searchParams.set('schema', 'public');
    expect(await start({ DATABASE_URL: url.href })).toEqual(
      failed(
        `Cannot connect to the database of DATABASE_URL (unrecognized configuration parameter "schema"): check the URL's host, port and parameters.`,
      ),
    );
  });

  it('for a database that is not UTF-8', async () => {
    expect(await start(await emptyDatabase(`encoding 'LATIN1' locale 'C' locale_provider libc`))).toEqual(
      failed("The database's encoding is LATIN1: create it with ENCODING 'UTF8' TEMPLATE template0."),
    );
  });
});

it('migrates an empty database, and then has nothing to do', async () => {
  const env = await emptyDatabase();
  expect(await carrel(['migrate'], env)).toMatchObject({ status: 0, stdout: expect.stringMatching(/applied: \d+/) });
  expect(await carrel(['migrate'], env)).toEqual(printed('The database is up to date.'));
});

it('runs the automatic steps', async () => {
  const { make, clock, databaseUrl } = await freshLibrary();
  const daysAgo = (days: number) => new Date(Date.now() - days * DAY_MS).toISOString();
  clock.set(daysAgo(20));
  await make.member({ expiresOn: daysAgo(10).slice(0, 10) });
  expect(await carrel(['maintain'], { DATABASE_URL: databaseUrl })).toEqual(
    printed('Status changes: 1. Holds expired: 0. Borrowings anonymised: 0.'),
  );
});

it('names a broken invariant', async () => {
  const { make, db, databaseUrl } = await freshLibrary();
  const { id } = await make.book();
  await db.run('update books set total_copies = 5');
  expect(await carrel(['check'], { DATABASE_URL: databaseUrl })).toEqual(
    failed(`A book's counts agree with its copies and holds: broken by ${id}.`),
  );
});

describe('user', () => {
  const library = useLibrary();
  const user = (args: string, input: string) =>
    carrel(['user', ...args.split(' ')], { DATABASE_URL: library.databaseUrl }, input);
  const viewer = (password: string) => library.as('malee', password).data('{ viewer { role } }');

  it('adds an account and changes its password', async () => {
    const { cardNumber } = await library.make.member();
    expect(await user(`add malee --role member --card ${cardNumber}`, 'first password\r\n')).toEqual(
      printed('Created malee with the role MEMBER.'),
    );
    expect(await viewer('first password')).toEqual({ viewer: { role: 'MEMBER' } });

    expect(await user('passwd malee', 'second password')).toEqual(printed('Changed the password of malee.'));
    expect(await viewer('second password')).toEqual({ viewer: { role: 'MEMBER' } });
    await expect(viewer('first password')).rejects.toThrow('Refused');
  });

  it('says what is wrong', async () => {
    expect(
      await Promise.all([
        user('passwd nobody', 'long enough password'),
        user('passwd admin', ''),
        user('add somchai --role ADMIN', 'short'),
        user('add somchai --role MEMBER', 'long enough password'),
      ]),
    ).toEqual([
      failed('There is no user named nobody.'),
      failed('No password was given: type it at the prompt, or send it on standard input.'),
      failed('Password must have 10 to 256 characters, not 5.'),
      failed("The role MEMBER needs --card with the member's card number."),
    ]);
  });
});

it('backup, export and passwd refuse where there is no library, and leave an older file alone', async () => {
  const [folder, empty] = [scratchFolder(), await emptyDatabase()];
  const file = join(folder, 'kept.csv');
  writeFileSync(file, 'kept');
  const refusal = { status: 1, stderr: expect.stringMatching(/^There is no library in /) };
  expect(await carrel(['backup', file], { DATA_DIR: join(folder, 'mistyped') })).toMatchObject(refusal);
  expect(await carrel(['export', 'books', file], empty)).toMatchObject(refusal);
  expect(await carrel(['user', 'passwd', 'admin'], empty)).toMatchObject(refusal);
  expect((await carrel(['import', 'books', 'absent.csv'], empty)).stderr).toBe('absent.csv does not exist.\n');
  expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['kept.csv'], 'kept']);
  expect((await carrel(['check'], empty)).stderr).toMatch(/^Started a new library in /);
});
