import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import { Failure } from '../../domain/failure.js';
import type { SourceFile } from '../source-file.js';
import { guessCodePage } from './code-page.js';

const BYTE_ORDER_MARKS: [string, string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
/** iconv-lite takes these too, but they are not ways to write text. */
const NOT_TEXT = /^(?:base64|hex)$/;
const SAMPLE_BYTES = 32 * 1024;
/** A cell of Thai consonants in Windows-874 that pair up into UTF-8, as รถ does into ö. */
const THAI_OR_UTF8 = /(?<=^|[,;|\t"])(?:[\xc3-\xcb][\xa1-\xbf])+(?=$|[,;|\t"\n])/g;

/** The encoding that the file marks or the user names, or null when only the whole file can tell. */
export function evidentEncoding(head: Buffer, named: string | undefined): string | null {
  const name = named?.trim().toLowerCase();
  if (name !== undefined && (NOT_TEXT.test(name) || !iconv.encodingExists(name))) {
    throw new Failure(`The encoding "${named}" is unknown. Some known ones are utf-8, windows-874 and shift_jis.`);
  }
  const start = head.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? name ?? unmarkedUtf16(head);
}

/** Reads on until it has seen enough, since the first letter outside ASCII may come on its last line. */
export async function detectEncoding({ path }: SourceFile): Promise<string> {
  const lines = await sampleNonAsciiLines(path);
  const isUnclear = (line: Buffer): boolean => !/[\x80-\xff]/.test(line.toString('latin1').replace(THAI_OR_UTF8, ''));
  if (lines.length > 0 && lines.every(isUnclear)) {
    throw new Failure('The file could be utf-8 or windows-874. Say which with --encoding.');
  }
  return isMostlyUtf8(lines) ? 'utf-8' : guessCodePage(Buffer.concat(lines));
}

/** In any script the separators and line ends are ASCII, and so have a zero byte, always on the same side. */
function unmarkedUtf16(head: Buffer): string | null {
  const zeros = (side: number): number => head.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < Math.max(3, head.length / 50, Math.min(even, odd) * 3)) return null;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

async function sampleNonAsciiLines(path: string): Promise<Buffer[]> {
  const sample: Buffer[] = [];
  let size = 0;
  let rest = '';
  for await (const chunk of createReadStream(path, 'latin1') as AsyncIterable<string>) {
    const lines = (rest + chunk).split(/[\r\n]/);
    rest = (lines.pop() ?? '').slice(-SAMPLE_BYTES);
    for (const line of lines.filter((text) => /[\x80-\xff]/.test(text))) {
      sample.push(Buffer.from(`${line.slice(0, SAMPLE_BYTES)}\n`, 'latin1'));
      size += line.length;
      if (size >= SAMPLE_BYTES) return sample;
    }
  }
  return /[\x80-\xff]/.test(rest) ? [...sample, Buffer.from(rest, 'latin1')] : sample;
}

/** Legacy text forms a UTF-8 sequence by chance now and then, so most lines or most characters must be whole. */
function isMostlyUtf8(lines: Buffer[]): boolean {
  if (lines.length === 0 || lines.filter((line) => isUtf8(line)).length > lines.length / 2) return true;
  const characters =
    Buffer.concat(lines)
      .toString()
      .match(/\P{ASCII}/gu) ?? [];
  return characters.filter((character) => character === '\ufffd').length < characters.length / 2;
}
