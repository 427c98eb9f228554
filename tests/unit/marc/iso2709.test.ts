import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { Failure } from '../../../src/domain/failure.js';
import { readMarc } from '../../../src/formats/marc/read-marc.js';
import { ENGLISH, iso, read, saved, THAI, titled } from './samples.js';

const file = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const bytes = (title) => iso(titled(title), { encoding: 'binary' });

describe('the encoding of ISO 2709', () => {
  it.each([
    ['Garc\xe2ia y M\xe8uller', 'García y Müller'],
    ['\xa1\xe2od\xe2z, Vi\xf2\xe3et, Stra\xc7e', 'Łódź, Việt, Straße'],
    ['\x1b(NkOT\x1b(B 2', 'Кот 2'],
    ['\x1b)N\xeb\xcf\xd4\x1b)!E caf\xe2e', 'Кот café'],
    ['H\x1bb2\x1bsO', 'H₂O'],
    ['\x1b¤1!04!BX\x1b(B', '中文'],
  ])('is MARC-8 in %j', async (title, text) => {
    expect(await read(bytes(title))).toMatchObject({ encoding: 'marc-8', titles: [text], messages: [] });
  });

  it('warns of a MARC-8 character that cannot be decoded, and keeps the rest', async () => {
    expect(await read(bytes('\x1b¤1~~~!0\x1b(B cats'))).toMatchObject({
      titles: ['\ufffd\ufffd cats'],
      messages: ['A character in field 245 could not be decoded'],
    });
  });

  it.each([
    ['utf-8', ' ', 'แมวน้อยในห้องสมุด'],
    ['windows-874', ' ', 'แมวน้อยในห้องสมุด'],
    ['windows-874', 'a', 'แมวน้อยในห้องสมุด'],
    ['windows-1251', ' ', 'Маленькая кошка живёт в нашей библиотеке'],
    ['windows-1252', ' ', 'Le café de la bibliothèque à côté'],
    ['shift_jis', 'a', 'としょかんの小さな猫'],
  ])('is %s although the leader says "%s"', async (encoding, claim, title) => {
    expect(await read(iso(titled(title), { encoding, claim }))).toMatchObject({ encoding, titles: [title] });
  });

  it('is not UTF-8 in a short Thai record that happens to be valid as such', async () => {
    const thai = [THAI, titled('แบบ'), THAI].map((lines) => iso(lines, { encoding: 'windows-874' }));
    expect((await read(file(...thai))).titles[1]).toBe('แบบ');
  });

  it('is found for each record of a merged file', async () => {
    const broken = iso(titled('แมวน้อย#'));
    broken[broken.indexOf('#')] = 0xff;
    expect(await read(file(iso(THAI), bytes('Caf\xe2e'), broken))).toMatchObject({
      encoding: 'utf-8',
      titles: ['แมวน้อยในห้องสมุด', 'Café', 'แมวน้อย\ufffd'],
      messages: [
        'The record is not utf-8 like the others, and was read as marc-8',
        'A character in field 245 could not be decoded',
      ],
    });
  });

  it('is what the option says', async () => {
    expect((await read(bytes('P\xe9rez'), { encoding: 'MARC-8' })).titles).toEqual(['Přez']);
    expect((await read(bytes('P\xe9rez'), { encoding: 'windows-1252' })).titles).toEqual(['Pérez']);
    await expect(read(bytes('P\xe9rez'), { encoding: 'morse' })).rejects.toThrow('The encoding "morse" is unknown.');
  });

  it.each(['utf-8', 'utf-16le'])('is %s with a byte-order mark, after an editor has saved the file', async (name) => {
    const resaved = iconv.encode(iso(THAI).toString(), name, { addBOM: true });
    expect((await read(resaved)).books).toEqual((await read(iso(THAI))).books);
  });
});

describe('the structure of ISO 2709', () => {
  it('may have wrong or blank lengths, filler between records, and no last terminator', async () => {
    const miscounted = iso(THAI, { measure: 'windows-874' });
    const blank = iso(ENGLISH).fill(' ', 0, 5);
    const { books } = await read(file(miscounted, '\r\n', blank, '\n', iso(THAI).subarray(0, -1)));
    expect(books).toEqual((await read(file(iso(THAI), iso(ENGLISH), iso(THAI), '\x1a'))).books);
  });

  it('may list the fields in another order than it stores them', async () => {
    const text = iso(['245 00$aTides', '100 1 $aLow, Ann']).toString();
    const swapped = text.slice(0, 24) + text.slice(36, 48) + text.slice(24, 36) + text.slice(48);
    expect((await read(swapped)).books).toMatchObject([{ title: 'Tides', author: 'Low, Ann' }]);
  });

  it('may outgrow the digits of its directory', async () => {
    const copies = Array.from({ length: 4000 }, (_, index) => `952   $cThe long gallery upstairs$p${index}`);
    const { books } = await read(iso([...titled('Tides'), `520   $a${'x'.repeat(12_000)}`, ...copies]));
    expect(books[0].copies).toHaveLength(4000);
  });

  it('costs only the record that is damaged or too large', async () => {
    const large = iso([...titled('Large'), `520   $a${'x'.repeat(1024 * 1024)}`]);
    const runTogether = file(iso(ENGLISH).subarray(0, -1), iso(THAI));
    expect(await read(file(iso(titled('First')), large, runTogether, iso(titled('Last'))))).toMatchObject({
      titles: ['First', null, null, 'Last'],
      messages: [
        'The record is larger than the limit of 1 MiB',
        'The record is damaged: its directory does not match its fields',
      ],
    });
  });

  it('is refused before the first batch when it is cut off', async () => {
    await expect(readMarc(saved(file(iso(THAI), iso(ENGLISH).subarray(0, -9))), {})).rejects.toEqual(
      new Failure('The MARC file is cut off in the middle of record 2. Export or copy it again.'),
    );
  });

  it('is read in batches, with its progress', async () => {
    const reading = await readMarc(saved(file(...Array(2500).fill(iso(ENGLISH)))), {});
    const seen = [[0, reading.progress()]];
    for await (const batch of reading.batches) seen.push([batch.at(-1).record, reading.progress()]);
    expect(seen).toEqual([
      [0, 0],
      [1000, expect.closeTo(0.43, 1)],
      [2000, expect.closeTo(0.83, 1)],
      [2500, 1],
    ]);
  });

  it.each([
    ['', {}, 'The file is empty.'],
    ['%PDF-1.7', {}, 'The file is not MARC.'],
    [iso(THAI), { map: { title: '1' } }, 'A MARC file has no columns, so leave --map out.'],
  ])('is refused in one sentence, case %#', async (content, options, message) => {
    await expect(read(content, options)).rejects.toEqual(new Failure(message));
  });
});
