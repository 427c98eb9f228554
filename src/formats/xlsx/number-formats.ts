import { serialToIso, type Epoch } from '../values/serial-date.js';
import type { Archive } from './archive.js';
import { visitXml } from './walk-xml.js';

/** Turns the number that a cell stores into the text that it stands for. */
export type NumberFormat = (stored: string) => string;

/** The ranges of built-in formats that show a date: the general ones, the East Asian ones and the Thai ones. */
const BUILT_IN_DATES = [
  [14, 17],
  [22, 22],
  [27, 31],
  [34, 36],
  [50, 58],
  [71, 74],
  [77, 77],
  [81, 81],
] as const;
const LITERALS = /"[^"]*"|\\.|[_*].|\[[^\]]*\]/g;
/** A spreadsheet keeps this many digits, and what lies beyond them is the noise of binary fractions. */
const PRECISION = 15;

/** The format of each style, by the style's number. */
export async function readNumberFormats(archive: Archive, part: string, epoch: Epoch): Promise<NumberFormat[]> {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let section = '';
  await visitXml(archive, part, {
    open(name, { numFmtId, formatCode = '' }) {
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) section = name;
      else if (name === 'numFmt' && section === 'numFmts') codes.set(Number(numFmtId), formatCode.slice(0, 255));
      else if (name === 'xf' && section === 'cellXfs') ids.push(Number(numFmtId));
    },
  });
  const asDate: NumberFormat = (stored) => serialToIso(Number(stored), epoch) ?? plainNumber(stored);
  return ids.map((id) => {
    const code = codes.get(id)?.split(';')[0];
    if (code === undefined) return BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to) ? asDate : plainNumber;
    const symbols = code.replace(LITERALS, '');
    if (/[dybวป]/i.test(symbols)) return asDate;
    return /^[ ()-]*(?:0[ ()/-]*){2,}$/.test(symbols) ? (stored) => zeroPadded(stored, code) : plainNumber;
  });
}

export function plainNumber(stored: string): string {
  // Sixteen digits or more that end in a zero may have been cut off, and are shown so that no reader trusts them.
  if (/^-?\d{1,15}$|^\d+[1-9]$/.test(stored)) return stored;
  const number = Number(stored);
  if (stored.trim() === '' || !Number.isFinite(number)) return stored;
  const rounded = Number(number.toPrecision(PRECISION));
  return Math.abs(rounded) >= 10 ** PRECISION ? rounded.toExponential() : String(rounded);
}

/** A format such as `0000` or `"B"000-000` is how a card number or a barcode keeps its zeros. */
function zeroPadded(stored: string, code: string): string {
  const number = plainNumber(stored);
  if (!/^\d+$/.test(number)) return number;
  const tokens = code.match(new RegExp(`${LITERALS.source}|.`, 'g')) ?? [];
  let places = tokens.filter((token) => token === '0').length;
  const digits = [...number.padStart(places, '0')];
  const show = (token: string): string => {
    if (token === '0') return digits.splice(0, digits.length - --places).join('');
    return /^[[_*]/.test(token) ? '' : token.replace(/^\\|"/g, '');
  };
  return tokens.map(show).join('');
}
