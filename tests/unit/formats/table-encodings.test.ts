import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { books, refusal } from './table-files.js';

const titles = ({ values }) => values.map(({ title }) => title);
const list = (lines) => `title,year\n${lines.map((line) => `${line},2001\n`).join('')}`;

test.each([
  ['windows-874', ['แมวน้อยผจญภัย', 'คู่มือ Excel เบื้องต้น']],
  ['shift_jis', ['星を数える猫', 'ﾎｼｦｶｿﾞｴﾙﾈｺ', '図書館の歴史']],
  ['windows-1252', ['L’été à Genève', 'Años de niñez', 'Smørbrød', 'Reading Žižek']],
  ['windows-1250', ['Příběhy z údolí', 'Večerní návštěva']],
  ['windows-1251', ['Зимний вечер', 'История одной библиотеки']],
  ['windows-1253', ['Ιστορίες της θάλασσας', 'Ο κήπος']],
  ['windows-1254', ['Kırmızı kuş', 'Dağların şarkısı']],
  ['windows-1255', ['סיפורים מן הים', 'ילדים בגן']],
  ['windows-1256', ['قصص من البحر', 'تاريخ المكتبة']],
  ['gb18030', ['我们的图书馆和中国的历史', '一个人在大海上的生活']],
])('%s is recognised', async (encoding, lines) => {
  const reading = await books(iconv.encode(list(lines), encoding));
  expect([reading.encoding, titles(reading)]).toEqual([encoding, lines]);
});

test('Thai that begins only after a long stretch of ASCII is recognised', async () => {
  const reading = await books(iconv.encode(list([...Array(20_000).fill('Plain title'), 'แมวน้อยผจญภัย']), 'windows-874'));
  expect(titles(reading).at(-1)).toBe('แมวน้อยผจญภัย');
});

test('Thai in UTF-16 without a mark is recognised', async () => {
  expect(titles(await books(iconv.encode('ชื่อเรื่อง\tผู้แต่ง\r\nแมวน้อยผจญภัย\tสมใจ\r\n', 'utf-16le')))).toEqual([
    'แมวน้อยผจญภัย',
  ]);
});

test('a broken byte in UTF-8 costs a warning on its own record', async () => {
  const reading = await books(
    Buffer.concat([Buffer.from('title\nแมวน้อย\nCaf'), Buffer.of(0xe9), Buffer.from('\nÉté\n')]),
  );
  expect(titles(reading)).toEqual(['แมวน้อย', 'Caf\ufffd', 'Été']);
  expect(reading.problems).toEqual([`3 warning: "Caf\ufffd" has bytes that do not fit the file's encoding`]);
});

test('the colour codes of a terminal are no part of a text', async () => {
  expect(titles(await books(list(['\x1b[1;32mTides\x1b[0m'])))).toEqual(['Tides']);
});

test('Chinese beside accented Latin is not taken for Thai', async () => {
  const bytes = iconv.encode(list(['局吠订怪', 'Hélène et Désiré']), 'gb18030');
  expect(await refusal(bytes)).toBe(
    'The file is not UTF-8, and could be euc-kr or gb18030. Say which with --encoding.',
  );
});

test('two plausible code pages stop the import until one is named', async () => {
  const bytes = iconv.encode('title\nMoře\n', 'windows-1250');
  expect(await refusal(bytes)).toMatch(/could be windows-1252 or windows-1250.* Say which with --encoding\.$/);
  expect(titles(await books(bytes, { encoding: 'Windows-1250' }))).toEqual(['Moře']);
});

test('a code page that is not among the guesses is asked for', async () => {
  const bytes = iconv.encode(list(['Café crème', 'Grüße']), 'cp850');
  expect(await refusal(bytes)).toBe('The file is not UTF-8, and its encoding cannot be told. Name it with --encoding.');
  expect(titles(await books(bytes, { encoding: 'cp850' }))).toEqual(['Café crème', 'Grüße']);
});
