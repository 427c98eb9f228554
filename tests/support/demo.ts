import { pino } from 'pino';
import { afterAll, beforeAll } from 'vitest';
import { parseConfig } from '../../src/cli/config.js';
import { startServer } from '../../src/cli/start-server.js';
import { DEMO_LOGINS } from '../../src/services/demo/demo-logins.js';
import { seedDemo } from '../../src/services/demo/seed-demo.js';
import { signedIn } from './client.js';
import { createLibrary } from './database.js';
import { START } from './server.js';

/** A server on the demo library, for all the tests of a file. */
export function useDemo() {
  const clock = () => new Date(START);
  let library, server;

  beforeAll(async () => {
    library = await createLibrary(clock);
    await seedDemo(library.backend);
    server = await startServer(
      parseConfig({ PORT: '0' }),
      { address: library.url, direct: library.url },
      library.backend,
      pino({ enabled: false }),
    );
  });

  afterAll(async () => {
    await server.stop();
    await library.close();
  });

  return {
    get url() {
      return server.url;
    },
    as(role) {
      const { username, password } = DEMO_LOGINS.find((login) => login.role === role);
      return signedIn(server.url, username, password, clock);
    },
  };
}
