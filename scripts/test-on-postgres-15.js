// Runs the API tests on the system's PostgreSQL 15 instead of the embedded one. Arguments are passed on to Vitest.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { startSystemPostgres } from './system-postgres.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// Ctrl-C reaches Vitest too, and the folder is removed once that has ended.
process.on('SIGINT', () => {});

const postgres = await startSystemPostgres();
try {
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'api', ...process.argv.slice(2)];
  const env = { ...process.env, TEST_DATABASE_URL: await postgres.createDatabase() };
  const [status] = await once(spawn(process.execPath, args, { env, stdio: 'inherit' }), 'exit');
  process.exitCode = status ?? 1;
} finally {
  await postgres.remove();
}
