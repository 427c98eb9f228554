import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/carrel.js';

/** Runs the check on a copy of schema/ with some files edited. */
function checkWith(edits: Record<string, (text: string) => string>) {
  const folder = scratchFolder();
  cpSync('schema', folder, { recursive: true });
  writeFileSync(join(folder, 'examples/extra.graphql'), '{ library { name } }');
  for (const [name, edit] of Object.entries(edits))
    writeFileSync(join(folder, name), edit(readFileSync(join(folder, name), 'utf8')));
  const { status, stderr } = spawnSync(process.execPath, ['scripts/check-schema.js', folder], { encoding: 'utf8' });
  return { status, faults: stderr.split('\n').filter(Boolean) };
}

test('the schema check passes when the schema has only grown', () => {
  const older = (sdl) => sdl.replace(/ {2}"""[^\n]*"""\n {2}holdPickupDays: Int!\n/, '');
  expect(checkWith({ 'released.graphql': older })).toEqual({ status: 0, faults: [] });
});

test('a field that the released schema has and ours lacks fails it', () => {
  expect(checkWith({ 'released.graphql': (sdl) => `${sdl}\nextend type Book { shelfMark: String }` })).toEqual({
    status: 1,
    faults: ["breaking: Field 'shelfMark' was removed from object type 'Book'"],
  });
});

test('a stale schema, a field without a description and an example that no longer fits each fail it', () => {
  const { status, faults } = checkWith({
    'schema.graphql': (sdl) => sdl.replace('type Money {', 'type Money {\n  bare: Int'),
    'examples/extra.graphql': (text) => text.replace('name', 'motto'),
  });
  expect([status, ...faults]).toEqual([
    1,
    expect.stringMatching(/^stale: .*npm run schema/),
    expect.stringMatching(/^lint: .*Description is required for field "bare"/),
    'examples: extra.graphql: Cannot query field "motto" on type "Library".',
  ]);
});
