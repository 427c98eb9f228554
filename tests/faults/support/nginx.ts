import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, freePort } from '../../../scripts/programs.js';
import { startProxy } from './proxies.js';

const readDeployed = (name) => readFileSync(new URL(`../../../deploy/${name}`, import.meta.url), 'utf8');

const ARGS = '-e stderr -c main.conf';

/**
 * Runs the two nginx files of deploy/, with `listen` in place of their line for port 80. Without a second port, the
 * second server is left out. Gives nginx's folder.
 */
export function runDeployedNginx(port: number, listen: string, [first, second]: (string | number)[], moreFiles = {}) {
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const files = {
    'main.conf': `daemon off; pid nginx.pid; events {} http { access_log off; ${folders.join(' ')} include carrel*.conf; }`,
    'carrel.conf': readDeployed('nginx.conf').replace('listen 80;', listen),
    'carrel-servers.conf': readDeployed('nginx-servers.conf')
      .replaceAll('/etc/nginx/conf.d', () => '$FOLDER')
      .replace(':4001 ', `:${first} `)
      .replace(/.*:4002 .*/, (line) => (second ? line.replace(':4002 ', `:${second} `) : '')),
    ...moreFiles,
  };
  return startProxy('nginx', `-p . ${ARGS}`.split(' '), files, port);
}

/** Plain HTTP in front of these ports. `options` lead carrel-rollout to this nginx. */
export async function startNginx([first, second = first]: string[]) {
  const port = await freePort();
  const folder = await runDeployedNginx(port, `listen 127.0.0.1:${port};`, [first, second]);
  const file = join(folder, 'carrel-servers.conf');
  const options = ['--file', file, '--nginx', `${findProgram('nginx', 'nginx')} -p ${folder} ${ARGS}`];
  return { url: `http://127.0.0.1:${port}`, file, options };
}
