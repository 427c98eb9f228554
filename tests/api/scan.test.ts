import { expect, test } from 'vitest';
import { accepted } from '../support/client.js';
import { useLibrary } from '../support/server.js';

const library = useLibrary();
const NOTHING = { member: null, copy: null, book: null };

const scan = (code) => library.librarian.scan({ code });

async function label(barcode) {
  const { id: bookId } = await library.make.book();
  return { id: accepted(await library.librarian.addCopy({ input: { bookId, barcode } })).copy.id };
}

test('a code can be a card, a barcode, both or nothing', async () => {
  const [{ id }, copy, other] = [
    await library.make.member({ cardNumber: '7001' }),
    await label('7001'),
    await label('7'),
  ];
  expect(await scan(' 7001 ')).toEqual({ code: '7001', member: { id }, copy, book: null });
  expect(await scan('7')).toEqual({ ...NOTHING, code: '7', copy: other });
  expect(await scan('ไม่มี')).toEqual({ ...NOTHING, code: 'ไม่มี' });
  expect(await scan('')).toEqual({ ...NOTHING, code: '' });
});

test.each([
  ['ๅ/-ภ', '1234'],
  ['/-/', '232'],
  ['๑๐๐๐๓', '10003'],
  ['ฺขจจภ/', 'B-0042'],
])('%s, from a keyboard that is set to Thai, is %s', async (typed, code) => {
  const copy = await label(code);
  expect(await scan(typed)).toEqual({ ...NOTHING, code, copy });
});

test('a code that exists as it was typed is not read in the other layout', async () => {
  const [thai] = [await label('กข'), await label('d-')];
  expect((await scan('กข')).copy).toEqual(thai);
});

test('an ISBN is its book, until a copy carries it as its barcode', async () => {
  expect(await scan('ตึคจ-จุภจุๅถึ')).toEqual({ ...NOTHING, code: '9780306406157' });
  const { id } = await library.make.book({ isbn: '0-306-40615-2' });
  expect(await scan('9780306406157')).toEqual({ ...NOTHING, code: '9780306406157', book: { id } });
  expect((await scan('ตึคจ-จุภจุๅถึ')).book).toEqual({ id });
  const copy = await label('9780306406157');
  expect(await scan('9780306406157')).toEqual({ ...NOTHING, code: '9780306406157', copy });
});
