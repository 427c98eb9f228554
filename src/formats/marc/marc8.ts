import { createRequire } from 'node:module';

/** From a character's code to its code point, and to 1 for a combining mark. */
type CharacterSet = Partial<Record<number, [number, 0 | 1]>>;

interface Tables {
  /** By the last byte of the escape sequence that selects the set. */
  CODESETS: Partial<Record<number, CharacterSet>>;
  /** Codes that one vendor's systems use among the East Asian ones. */
  ODD_MAP: Partial<Record<number, number>>;
}

const ESCAPE = '\x1b';
const ASCII = 0x42;
const ANSEL = 0x45;
const EAST_ASIAN = 0x31;
const REPLACEMENT = 0xfffd;

/** After the escape: `$` for a set of three bytes a character, which half it goes into, and the set. */
const DESIGNATION = /^(?:([gbps])|(?:\$?([)-])|\$?[(,]|\$)!?([0-~]))/;

/** What the standard has added or changed since the tables were made. */
const NEWER_ANSEL: CharacterSet = { 0xae: [0x2bc, 0], 0xc7: [0xdf, 0], 0xc8: [0x20ac, 0] };

/** The tables give the geta mark for the characters that Unicode lacked at the time. */
const GETA = { code: 0x212a46, codePoint: 0x3013 };

let tables: Tables | undefined;

/** The tables take a megabyte, and most processes never need them. The package's own decoder cannot be relied on. */
function loadTables(): Tables {
  return (tables ??= createRequire(import.meta.url)('marc8/lib/marc8_mapping.js') as Tables);
}

/** Whether the text, a character a byte, switches to another MARC-8 character set. */
export function hasMarc8Escape(bytes: string): boolean {
  return bytes.split(ESCAPE).some((after, index) => index > 0 && DESIGNATION.test(after));
}

export function isAnsel(byte: number): boolean {
  return lookUp(ANSEL, byte)[0] !== REPLACEMENT;
}

/** Decodes one subfield, given as a character a byte. What cannot be decoded becomes U+FFFD. */
export function decodeMarc8(bytes: string): string {
  let [lowSet, highSet] = [ASCII, ANSEL];
  let text = '';
  // MARC-8 puts marks before their letter, and Unicode after it.
  let marks = '';
  for (let at = 0; at < bytes.length;) {
    const designation = bytes[at] === ESCAPE ? DESIGNATION.exec(bytes.slice(at + 1, at + 5)) : null;
    if (designation) {
      const [sequence, shortName, high, name = ''] = designation;
      const set = shortName === 's' ? ASCII : (shortName ?? name).charCodeAt(0);
      if (high) highSet = set;
      else lowSet = set;
      at += 1 + sequence.length;
      continue;
    }
    const byte = bytes.charCodeAt(at);
    const set = byte < 0x80 ? lowSet : byte < 0xa0 ? ANSEL : highSet;
    const width = set === EAST_ASIAN && byte > 0x20 ? widthOfEastAsian(bytes, at) : 1;
    const [codePoint, isMark] = width > 1 ? lookUpEastAsian(bytes.slice(at, at + width)) : lookUp(set, byte);
    at += width;
    if (isMark) marks += String.fromCodePoint(codePoint);
    else [text, marks] = [text + String.fromCodePoint(codePoint) + marks, ''];
  }
  return text + marks;
}

/** A character that was cut short does not take the next escape sequence with it. */
function widthOfEastAsian(bytes: string, at: number): number {
  const escape = bytes.slice(at, at + 3).indexOf(ESCAPE);
  return escape === -1 ? 3 : escape;
}

function lookUp(set: number, byte: number): [number, 0 | 1] {
  if (byte === 0x1b) return [REPLACEMENT, 0];
  if (byte <= 0x20) return [byte, 0];
  const table = loadTables().CODESETS[set];
  // A set can be put into either half of the byte range, and its table knows only the usual one.
  return (set === ANSEL ? NEWER_ANSEL[byte] : undefined) ?? table?.[byte] ?? table?.[byte ^ 0x80] ?? [REPLACEMENT, 0];
}

function lookUpEastAsian(bytes: string): [number, 0] {
  const { CODESETS, ODD_MAP } = loadTables();
  const code = [...bytes].reduce((sum, byte) => (sum << 8) | (byte.charCodeAt(0) & 0x7f), 0);
  const codePoint = CODESETS[EAST_ASIAN]?.[code]?.[0] ?? ODD_MAP[code] ?? REPLACEMENT;
  return [codePoint === GETA.codePoint && code !== GETA.code ? REPLACEMENT : codePoint, 0];
}
