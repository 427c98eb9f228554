import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Failure } from '../../../src/domain/failure.js';
import { collection, ENGLISH, iso, read, THAI, xmlRecord } from './samples.js';

const MARC8 = ['100 1 $aGarc\xe2ia', '245 10$a\x1b(NkOT\x1b(B :$b\x1b¤1!04!BX\x1b(B', '949   $iS1$p3.50'];

const SAMPLES = {
  'UTF-8': Buffer.concat([iso(ENGLISH), iso(THAI)]),
  'MARC-8': Buffer.concat([MARC8, MARC8].map((lines) => iso(lines, { encoding: 'binary' }))),
  'Windows-874': Buffer.concat([THAI, THAI].map((lines) => iso(lines, { encoding: 'windows-874' }))),
  MARCXML: Buffer.from(collection(xmlRecord(ENGLISH), xmlRecord(THAI))),
  'our own MARCXML': Buffer.from(collection(xmlRecord(['003 Carrel', ...ENGLISH]))),
};

const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\0\x1b\x1d\x1e\x1f$(<>&;/09 ')));
const edit = fc.record({
  at: fc.noBias(fc.nat()),
  removed: fc.constantFrom(0, 1, 1, 3, 40),
  added: fc.array(byte, { maxLength: 3 }),
});

function mutate(sample, edits) {
  const bytes = [...sample];
  for (const { at, removed, added } of edits) bytes.splice(at % bytes.length, removed, ...added);
  return Buffer.from(bytes);
}

it.each(Object.keys(SAMPLES))('a damaged file in %s gives storable books, problems or one sentence', async (name) => {
  let readable = 0;
  const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 5 }), async (edits) => {
    const { records } = await read(mutate(SAMPLES[name], edits)).catch((error) => {
      if (!(error instanceof Failure)) throw error;
      expect(error.message).toMatch(/^.{10,200}\.$/);
      return { records: [] };
    });
    for (const { value, problems } of records) {
      expect(value === null).toBe(problems.some(({ severity }) => severity === 'error'));
      if (value !== null) readable++;
      const facts = [{ ...value, marc: null }, ...(value?.copies ?? [])].flatMap(Object.values);
      for (const text of facts.filter((fact) => typeof fact === 'string')) {
        expect(text).toBe(text.replaceAll('\0', '').toWellFormed().normalize('NFC').trim() || null);
      }
    }
  });
  await fc.assert(property, { seed: 2709, numRuns: 300 });
  expect(readable).toBeGreaterThan(0);
});
