import type { CopyRecord } from '../records.js';
import { quote } from '../table/quote.js';
import { parsePrice } from '../values/price.js';
import { tidy } from './isbd.js';
import { type DataField, fieldsOf, type MarcRecord, textsOf, type Warn } from './marc-record.js';

/** Where a system keeps a copy's facts: for each, the subfield codes in order of preference. */
interface CopyLayout {
  tag: string;
  barcode: string;
  location: string;
  price: string;
  /** These are joined. */
  callNumber: string;
  /** Other systems use the same tags for notes and commands, so a field without one of these is no copy. */
  proof: string;
  status(field: DataField): CopyRecord['status'];
}

/** Notes are left out on purpose: they can name borrowers. */
const LAYOUTS: CopyLayout[] = [
  { tag: '952', barcode: 'p', location: 'cba', price: 'vg', callNumber: 'o', proof: 'pcy', status: kohaStatus },
  { tag: '949', barcode: 'i', location: 'lm', price: 'p', callNumber: 'a', proof: 'il', status: namedStatus('k') },
  { tag: '945', barcode: 'i', location: 'l', price: 'p', callNumber: 'ab', proof: 'il', status: namedStatus('s') },
  {
    tag: '852',
    barcode: 'p',
    location: 'cba',
    price: '9y',
    callNumber: 'khij',
    proof: 'pcb',
    status: () => 'AVAILABLE',
  },
];

/** Null when the record lists none. */
export function copiesOf(marc: MarcRecord, warn: Warn): CopyRecord[] | null {
  const holdings = holdingsOf(marc);
  if (!holdings) return null;
  const { layout, fields } = holdings;
  const copies: CopyRecord[] = [];
  const seen = new Set<string>();
  for (const field of fields) {
    const barcode = preferred(field, layout.barcode);
    if (barcode !== null && seen.has(barcode.toLowerCase())) {
      warn('barcode', `Barcode ${quote(barcode)} is repeated in the record, and is taken once`);
      continue;
    }
    if (barcode !== null) seen.add(barcode.toLowerCase());
    const price = priceIn(preferred(field, layout.price), warn);
    copies.push({ barcode, location: preferred(field, layout.location), price, status: layout.status(field) });
  }
  return copies;
}

/** The first that a copy has. */
export function shelfMarkOf(marc: MarcRecord): string | null {
  const holdings = holdingsOf(marc);
  if (!holdings) return null;
  const marks = holdings.fields.map((field) => tidy(textsOf([field], holdings.layout.callNumber).join(' ')));
  return marks.find((mark) => mark !== '') ?? null;
}

/** A record that has passed through several systems lists its copies under several tags, so only one tag counts. */
function holdingsOf(marc: MarcRecord): { layout: CopyLayout; fields: DataField[] } | undefined {
  const found = LAYOUTS.map((layout) => ({
    layout,
    fields: fieldsOf(marc, layout.tag).filter((field) => preferred(field, layout.proof) !== null),
  })).filter(({ fields }) => fields.length > 0);
  return found.find(({ layout, fields }) => fields.some((field) => preferred(field, layout.barcode))) ?? found[0];
}

function preferred(field: DataField, codes: string): string | null {
  for (const code of codes) {
    const text = tidy(field.subfields.findLast((subfield) => subfield.code === code)?.text ?? '');
    if (text !== '') return text;
  }
  return null;
}

function priceIn(text: string | null, warn: Warn): string | null {
  if (text === null) return null;
  const price = parsePrice(text);
  if (price === null) warn('price', `${quote(text)} is not a price`);
  // Systems write 0 for a price that nobody entered.
  return price === '0' ? null : price;
}

/** Koha's flags are withdrawn ($0), lost ($1), damaged ($4) and not for loan ($7). */
export function kohaStatus(field: DataField): CopyRecord['status'] {
  const isSet = (code: string): boolean => (preferred(field, code) ?? '0') !== '0';
  if (isSet('0')) return 'WITHDRAWN';
  if (isSet('1')) return 'LOST';
  return isSet('4') || isSet('7') ? 'UNAVAILABLE' : 'AVAILABLE';
}

/** Symphony names a copy's current place, and Sierra has a letter for its state. */
function namedStatus(code: string): CopyLayout['status'] {
  return (field) => {
    const name = preferred(field, code) ?? '';
    if (/^(?:DISCARD|WITHDRAWN|w$)/.test(name)) return 'WITHDRAWN';
    if (/^(?:LOST|MISSING|[m$]$)/.test(name)) return 'LOST';
    return /^(?:BINDERY|REPAIR|DAMAGED|o$)/.test(name) ? 'UNAVAILABLE' : 'AVAILABLE';
  };
}
