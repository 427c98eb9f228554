import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { findProgram } from '../../scripts/programs.js';
import { serve } from '../support/carrel.js';
import { createClient } from '../support/client.js';
import { embeddedLibrary } from './support/library.js';

const RULES = fileURLToPath(new URL('../../deploy/prometheus', import.meta.url));

it('raises each alert when it should, and only then', () => {
  const promtool = findProgram('promtool', 'prometheus');
  const { status, stdout, stderr } = spawnSync(promtool, ['test', 'rules', 'alerts.test.yml'], { cwd: RULES });
  expect(status, `${stdout}${stderr}`).toBe(0);
});

it('serves every metric that an alert names', async () => {
  const { url } = await serve({ ...embeddedLibrary(), METRICS_TOKEN: 'scraper' });
  await createClient(url).send('{ members { totalCount } }');

  const response = await fetch(`${url}/metrics`, { headers: { authorization: 'Bearer scraper' } });

  const served = (await response.text()).match(/^\w+/gm);
  const named = readFileSync(join(RULES, 'alerts.yml'), 'utf8').match(/\b(carrel|nodejs|process)_\w+/g)!;
  expect(served).toEqual(expect.arrayContaining(named));
});
