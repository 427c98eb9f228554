import { execFile } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'dotenv';
import { generate } from 'selfsigned';
import { expect, onTestFinished, test } from 'vitest';
import { freePort, isCarrelReady, untilListening } from '../../scripts/programs.js';
import { acquireEmbeddedPostgres } from '../../src/db/embedded/acquire.js';
import { runDeployedNginx } from '../faults/support/nginx.js';
import { launch, scratchFolder } from '../support/carrel.js';
import { signedIn } from '../support/client.js';
import { emptyDatabase } from '../support/database.js';
import { blocksOf } from '../support/guides.js';
import { startMailServer } from '../support/mail.js';
import { PASSWORD } from '../support/server.js';

const BLOCKS = blocksOf('operator.md');
const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));

/** nginx as step 3 sets it up, on loopback. */
async function startNginx(port, carrelPort) {
  const altNames = [{ type: 7 as const, ip: '127.0.0.1' }];
  const extensions = [{ name: 'subjectAltName' as const, altNames }];
  const pems = await generate([{ name: 'commonName', value: 'carrel' }], { algorithm: 'sha256', extensions });
  const tls = BLOCKS.find(({ language }) => language === 'nginx')
    .text.replace('443', `127.0.0.1:${port}`)
    .replaceAll('/etc/carrel/', '');
  const files = { 'fullchain.pem': pems.cert, 'privkey.pem': pems.private };
  return join(await runDeployedNginx(port, tls, [carrelPort], files), 'fullchain.pem');
}

test("the operator's guide works from top to bottom, with this machine for every host", async () => {
  const [cwd, backups] = [scratchFolder(), scratchFolder()];
  const [port, tlsPort] = [await freePort(), await freePort()];
  const [{ DATABASE_URL }, mail] = [await emptyDatabase(), await startMailServer()];
  // Saves each command from starting and stopping PostgreSQL.
  for (const folder of ['carrel-data', 'practice']) {
    const { release } = await acquireEmbeddedPostgres({ dataDir: join(cwd, folder), durable: false });
    onTestFinished(release);
  }
  const env = { PATH: process.env.PATH, NODE_EXTRA_CA_CERTS: await startNginx(tlsPort, port) };

  // A list of hosts cannot name a socket, so the test's database stands for the list too. tests/faults has real failovers.
  const localise = (text) =>
    text
      .replace('/mnt/backups', backups)
      .replace('PORT=4001', `PORT=${port}`)
      .replace('https://library.example.org', `https://127.0.0.1:${tlsPort}`)
      .replace(/smtp:\S+/, mail.env.SMTP_URL)
      .replace(/postgres:\S+/, DATABASE_URL);
  async function start() {
    const settings = parse(readFileSync(join(cwd, '.env')));
    const { child, stop } = launch(resolve(bin.carrel), ['serve'], { ...settings, DATA_DIR: join(cwd, 'carrel-data') });
    await untilListening(child, port, isCarrelReady);
    return { url: `http://127.0.0.1:${port}`, stop };
  }

  function run(line) {
    const command = line.replace(/\bcarrel[\w-]*(?= )/, (name) => `"${process.execPath}" "${resolve(bin[name])}"`);
    const running = promisify(execFile)('sh', ['-c', command], { cwd, env });
    running.child.stdin.on('error', () => {}).end(`${PASSWORD}\n`);
    return running.catch(({ stdout, stderr }) => expect.fail(`${line}\n${stdout}${stderr}`));
  }

  for (const { language, text } of BLOCKS) {
    if (language === 'dotenv') appendFileSync(join(cwd, '.env'), localise(text));
    if (language !== 'sh') continue;
    for (const line of localise(text).trim().split('\n')) {
      if (line.startsWith('carrel-rollout')) {
        // A rollout takes minutes, and tests/upgrade has real ones. Here only its options are checked.
        const { stdout } = await run('carrel-rollout start --help');
        for (const option of line.match(/--\w+/g)) expect(stdout).toContain(`${option} `);
        continue;
      }
      const server = line.startsWith('carrel-smoke-test') ? await start() : undefined;
      await run(line);
      await server?.stop();
    }
  }

  const server = await start();
  expect(await signedIn(server.url, 'desk', PASSWORD).data('{ viewer { role } }')).toMatchObject({
    viewer: { role: 'LIBRARIAN' },
  });
  expect(readdirSync(backups)).toContainEqual(expect.stringMatching(/^carrel-.*\.backup$/));
}, 180_000);
