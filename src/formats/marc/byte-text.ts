// Until its encoding is known, text is kept in strings of a character a byte.
import { isUtf8 } from 'node:buffer';

export const HIGH_BYTE = /[\x80-\xff]/;

export function toBuffer(bytes: string): Buffer {
  return Buffer.from(bytes, 'latin1');
}

/** True as well with a few broken bytes. Legacy text forms a UTF-8 sequence only now and then, by chance. */
export function isMostlyUtf8(bytes: string): boolean {
  const buffer = toBuffer(bytes);
  if (isUtf8(buffer)) return true;
  const characters = buffer.toString().match(/\P{ASCII}/gu) ?? [];
  return characters.filter((character) => character === '\ufffd').length <= characters.length / 3;
}

const SAMPLE_BYTES = 32 * 1024;

/** Counts the pieces of a file that are UTF-8 and those that are not, and keeps a sample of the latter. */
export class EncodingSurvey {
  utf8 = 0;
  legacy = 0;
  sample = '';

  add(bytes: string): void {
    if (!HIGH_BYTE.test(bytes)) return;
    if (isMostlyUtf8(bytes)) {
      this.utf8++;
      return;
    }
    this.legacy++;
    if (this.sample.length >= SAMPLE_BYTES) return;
    // Subfield codes and the many English words of a record would blur the picture.
    // eslint-disable-next-line no-control-regex
    const texts = bytes.split(/\x1f.|\x1e/).filter((text) => HIGH_BYTE.test(text));
    this.sample += `${texts.join('\n').slice(0, SAMPLE_BYTES)}\n`;
  }
}
