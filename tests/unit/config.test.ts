import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { parseConfig } from '../../src/cli/config.js';
import { readEnvironment } from '../../src/cli/environment.js';
import { Failure } from '../../src/domain/failure.js';
import { scratchFolder } from '../support/carrel.js';

const readProjectFile = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');

describe('settings', () => {
  it('are safe by default, and a blank one counts as not set', () => {
    expect(parseConfig({ PORT: '', HOST: ' ', DATABASE_URL: '' })).toEqual({
      environment: 'development',
      commit: null,
      port: 4000,
      host: '127.0.0.1',
      poolSize: 10,
      dataDir: resolve('carrel-data'),
      corsOrigins: 'localhost',
      coverHosts: [],
      rateLimitPerMinute: 1200,
      trustProxy: false,
      logLevel: 'info',
      drainSeconds: 0,
    });
  });

  it.each([
    [{ NODE_ENV: 'production' }, { corsOrigins: [] }],
    [
      { PORT: ' 65535 ', HOST: '::' },
      { port: 65_535, host: '::' },
    ],
    [{ CORS_ORIGINS: 'https://A.test/, http://b.test:81' }, { corsOrigins: ['https://a.test', 'http://b.test:81'] }],
    [{ TRUST_PROXY: 'true' }, { trustProxy: 1 }],
    [{ TRUST_PROXY: '2' }, { trustProxy: 2 }],
    [{ TRUST_PROXY: 'OFF' }, { trustProxy: false }],
    [{ TRUST_PROXY: '10.0.0.0/8, loopback' }, { trustProxy: ['10.0.0.0/8', 'loopback'] }],
    [{ DATA_DIR: '~/library' }, { dataDir: resolve(homedir(), 'library') }],
    [{ LOG_LEVEL: 'WARN' }, { logLevel: 'warn' }],
    [{ ADMIN_PASSWORD: ' with its spaces ' }, { adminPassword: ' with its spaces ' }],
  ])('reads %j', (environment, expected) => {
    expect(parseConfig(environment)).toMatchObject(expected);
  });

  it.each([
    ['PORT', '65536', 'must be a whole number from 0 to 65535'],
    ['PORT', '80.5', 'must be a whole number from 0 to 65535'],
    ['HOST', 'localhost:4000', 'must be a host name or an address such as 0.0.0.0'],
    ['DATABASE_URL', 'mysql://me:secret@localhost/db', 'must look like postgres://user:password@host/database'],
    ['DATABASE_DIRECT_URL', 'postgres://localhost/db', 'is set, so DATABASE_URL must be too'],
    [
      'DATABASE_URL',
      'postgres://h/d?sslmode=verifyfull',
      'must have an sslmode of disable, allow, prefer, require, verify-ca, verify-full',
    ],
    ['NODE_ENV', 'Production', 'must be spelled production'],
    ['DATABASE_POOL_SIZE', '0', 'must be a whole number from 1 to 500'],
    ['ADMIN_PASSWORD', 'short', 'must have 10 to 256 characters'],
    [
      'CORS_ORIGINS',
      '*',
      'must be origins such as https://library.example.org, separated by commas, without paths or wildcards',
    ],
    ['RATE_LIMIT_PER_MINUTE', '-1', 'must be a whole number from 0 to 1000000000'],
    [
      'TRUST_PROXY',
      'nginx',
      'must be off, the number of proxies in front, or their addresses such as 10.0.0.0/8,loopback',
    ],
    [
      'TRUST_PROXY',
      'loopback,::/0',
      'must not hold a /0, which would let any caller claim any address: give the number of proxies in front',
    ],
    ['METRICS_TOKEN', 'two words', 'must be printable ASCII without spaces'],
    ['SMTP_URL', 'smtp://localhost', 'is set, so MAIL_FROM must be too'],
    ['MAIL_FROM', 'desk@example.org', 'is set, so SMTP_URL must be too'],
    ['LOG_LEVEL', 'loud', 'must be one of fatal, error, warn, info, debug, trace, silent'],
    ['SIP2_TLS_CERT', 'sip2.crt', 'is set, so SIP2_TLS_KEY must be too'],
    ['SIP2_REQUIRE_PASSWORD', 'maybe', 'must be true or false'],
    ['SIP2_ENCODING', 'utf-16', 'must be an encoding that keeps ASCII as it is, such as utf-8, windows-874 or cp850'],
    ['SIP2_ENCODING', 'siamese', 'must be an encoding that keeps ASCII as it is, such as utf-8, windows-874 or cp850'],
    ['DRAIN_SECONDS', '5s', 'must be a whole number from 0 to 600'],
  ])('refuses %s=%s, and does not quote it', (name, value, fault) => {
    expect(() => parseConfig({ [name]: value })).toThrow(new Failure(`${name} ${fault}.`));
  });

  it('let SIP2 leave loopback only with TLS, or when told that plain text will do', () => {
    const open = { SIP2_PORT: '6001', SIP2_HOST: '0.0.0.0' };
    expect(() => parseConfig(open)).toThrow('set SIP2_TLS_CERT and SIP2_TLS_KEY, or SIP2_ALLOW_PLAINTEXT=true');
    for (const more of [
      { SIP2_HOST: '::1' },
      { SIP2_ALLOW_PLAINTEXT: 'true' },
      { SIP2_TLS_CERT: 'a', SIP2_TLS_KEY: 'b' },
    ]) {
      expect(parseConfig({ ...open, ...more }).sip2.port).toBe(6001);
    }
  });

  it.each(['https://covers.example.org', '*.example.org', "a.org; script-src 'unsafe-inline'", 'a.org/covers'])(
    'refuses the cover host %s',
    (host) => expect(() => parseConfig({ COVER_HOSTS: host })).toThrow(/^COVER_HOSTS must be host names/),
  );

  it('reads SRU_SOURCES as a list of URLs, which may hold commas', () => {
    const urls = ['http://127.0.0.1/a,b?q={isbn}', 'https://localhost:210?q={isbn}&v=1.1'];
    for (const separator of [',', ', ', '\n'])
      expect(parseConfig({ SRU_SOURCES: urls.join(separator) }).sruSources).toEqual(urls);
  });

  it.each([
    'http://localhost/?q=1',
    'ftp://localhost/{isbn}',
    'http://user:secret@localhost/{isbn}',
    'http://{isbn}/',
    'http://localhost/#{isbn}',
  ])('refuses the SRU source %s', (url) =>
    expect(() => parseConfig({ SRU_SOURCES: url })).toThrow(/^SRU_SOURCES must be http or https URLs/),
  );

  it('names every wrong one at once', () => {
    expect(() => parseConfig({ SMTP_URL: 'localhost', MAIL_FROM: 'The desk' })).toThrow(
      new Failure(
        'SMTP_URL must look like smtp://user:password@host:587, with the password percent-encoded. MAIL_FROM must look like Library <desk@example.org>.',
      ),
    );
  });

  it.each(['.env.example', 'docs/operations.md'])('are all in %s', (path) => {
    const names = new Set<string>();
    parseConfig(new Proxy({}, { get: (_, name: string) => void names.add(name) }));
    expect(names).toContain('PORT');
    expect(readProjectFile(path).match(/\w+/g)).toEqual(expect.arrayContaining([...names]));
  });
});

describe('.env files', () => {
  const home = process.cwd();
  beforeEach(() => {
    process.chdir(scratchFolder());
    for (const name of ['NODE_ENV', 'PORT', 'HOST', 'DATA_DIR']) vi.stubEnv(name, undefined);
  });
  afterEach(() => {
    process.chdir(home);
    vi.unstubAllEnvs();
  });

  it('count less than the environment, and .env less than that of NODE_ENV', () => {
    writeFileSync('.env', 'NODE_ENV=staging\nPORT=1\nHOST=general\nDATA_DIR=general');
    writeFileSync('.env.staging', 'PORT=2\nHOST=staging');
    writeFileSync('.env.production', 'HOST=production');
    vi.stubEnv('PORT', '3');
    expect(readEnvironment()).toMatchObject({ PORT: '3', HOST: 'staging', DATA_DIR: 'general' });

    vi.stubEnv('NODE_ENV', 'production');
    expect(readEnvironment()).toMatchObject({ PORT: '3', HOST: 'production', DATA_DIR: 'general' });
  });

  it.each([
    ['UTF-8', (text: string) => Buffer.from(text)],
    ['UTF-16LE', (text: string) => Buffer.from(text, 'utf16le')],
    ['UTF-16BE', (text: string) => Buffer.from(text, 'utf16le').swap16()],
  ])('are read as Windows saves them in %s', (_, encode) => {
    writeFileSync('.env', encode('\uFEFFPORT=1\r\nDATA_DIR="ห้องสมุด"\r\n'));
    expect(readEnvironment()).toMatchObject({ PORT: '1', DATA_DIR: 'ห้องสมุด' });
  });

  it('are not hidden by a blank variable', () => {
    writeFileSync('.env', 'PORT=1\nHOST=general');
    writeFileSync('.env.development', 'HOST=');
    vi.stubEnv('PORT', '');
    expect(readEnvironment()).toMatchObject({ PORT: '1', HOST: 'general' });
  });

  it('are refused in a code page, rather than misread', () => {
    writeFileSync('.env', 'DATA_DIR=bibliothèque', 'latin1');
    expect(readEnvironment).toThrow(new Failure('.env is not valid UTF-8: save it as UTF-8.'));
  });

  it('are not confused with a folder of that name', () => {
    mkdirSync('.env');
    vi.stubEnv('PORT', '3');
    expect(readEnvironment()).toMatchObject({ PORT: '3' });
  });
});
