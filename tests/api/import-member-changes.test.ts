import { beforeEach, expect, it } from 'vitest';
import { useLibrary } from '../support/server.js';
import { counts, empty, holdings, imported, messages } from '../support/transfer.js';

const library = useLibrary();
beforeEach(() => empty(library));

it('warns when a known card comes under a wholly different name', async () => {
  await imported(library, 'members', ['card,name', '1,เด็กชาย ต้น ไม้งาม', '2,Ann Low']);
  const report = await imported(library, 'members', ['card,name', '1,เด็กชาย ภู ผาสูง', '2,Ann High']);
  expect(counts(report)).toEqual([0, 2, 0, 0]);
  expect(messages(report)).toEqual([
    '2 warning: The card "1" was that of "เด็กชาย ต้น ไม้งาม". That member is renamed, and keeps any loans and balance',
  ]);
});

it('knows the usual words for students, teachers and staff', async () => {
  const rows = ['1,Ann,นิสิต', '2,Bo,ครู', '3,Cy,Teacher', '4,Di,บุคลากร'];
  expect(messages(await imported(library, 'members', ['card,name,type', ...rows]))).toEqual([]);
  expect((await holdings(library)).members.map(({ type }) => type)).toEqual(['STUDENT', 'FACULTY', 'FACULTY', 'STAFF']);
});
