import type { CopyRecord, Shelving } from '../records.js';
import { quote } from '../quote.js';
import { conditionOf, type CopyState, copyStatus, flaggedStates } from '../values/copy-status.js';
import { decimalMarkOf, parsePrice } from '../values/price.js';
import { orderShownBy, parseTime } from '../values/time.js';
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
  branch?: string;
  itemType?: string;
  acquiredOn?: string;
  /** Other systems use the same tags for notes and commands, so a field without one of these is no copy. */
  proof: string;
  states(field: DataField): CopyState[];
}

const SYMPHONY = { barcode: 'i', location: 'lm', price: 'p', callNumber: 'a', branch: 'm', itemType: 't' };

/** Notes are left out on purpose: they can name borrowers. */
// prettier-ignore
const LAYOUTS: CopyLayout[] = [
  { tag: '952', barcode: 'p', location: 'cba', price: 'vg', callNumber: 'o', branch: 'a', itemType: 'y', acquiredOn: 'd',
    proof: 'pcy', states: kohaStates },
  { tag: '949', ...SYMPHONY, proof: 'il', states: namedState('k') },
  { tag: '945', barcode: 'i', location: 'l', price: 'p', callNumber: 'ab', itemType: 't', proof: 'il', states: namedState('s') },
  { tag: '999', ...SYMPHONY, proof: 'i', states: namedState('k') },
  { tag: '876', barcode: 'p', location: 'l', price: 'c', callNumber: '', acquiredOn: 'd', proof: 'p', states: namedState('j') },
  { tag: '852', barcode: 'p', location: 'cba', price: '9y', callNumber: 'khij', branch: 'b', itemType: 'g',
    proof: 'pcb', states: namedState('') },
];

/** What a subfield of an unknown local field looks like if it is a barcode. */
const LIKE_A_BARCODE = /^\s*(?:\d{14}|[A-Z]{1,4}\d{6,12})\s*$/;
/** Where systems keep copies in layouts of their own. */
const LOCAL_TAG = /^(?:85[29]|87[678]|9[4-9]\d)$/;

/** Whether the field tells of a copy, in a layout that we know or in another. Such a field is not kept. */
export function isCopyField(field: DataField): boolean {
  return field.tag === '952' || LAYOUTS.some((layout) => fits(field, layout)) || resemblesCopy(field);
}

function fits(field: DataField, { tag, proof }: CopyLayout): boolean {
  return field.tag === tag && preferred(field, proof) !== null;
}

function resemblesCopy({ tag, subfields }: DataField): boolean {
  // Fourteen digits are as often a time, which begins with its century.
  const isBarcode = (text: string): boolean => LIKE_A_BARCODE.test(text) && !/^\s*(?:19|20)\d\d[01]\d[0-3]/.test(text);
  return LOCAL_TAG.test(tag) && subfields.length > 1 && subfields.some(({ text }) => isBarcode(text));
}

/** Null when the record lists none. */
export function copiesOf(marc: MarcRecord, warn: Warn): CopyRecord[] | null {
  const holdings = holdingsOf(marc);
  const hasBarcodes = holdings?.fields.some((field) => preferred(field, holdings.layout.barcode));
  const unknown = hasBarcodes ? undefined : marc.dataFields.find(resemblesCopy);
  if (unknown) {
    const advice = 'Have the copies exported in 952 or 876, or import them from a table';
    warn(
      'barcode',
      `Field ${unknown.tag} seems to hold a copy in a layout that is not known, and is not read. ${advice}`,
    );
  }
  if (!holdings) return null;
  const { layout, fields } = holdings;
  const copies: CopyRecord[] = [];
  const seen = new Set<string>();
  const places = layout.tag === '876' ? placesOfItems(marc) : null;
  for (const field of fields) {
    const barcode = preferred(field, layout.barcode);
    if (barcode !== null && seen.has(barcode.toLowerCase())) {
      warn('barcode', `Barcode ${quote(barcode)} is repeated in the record, and is taken once`);
      continue;
    }
    if (barcode !== null) seen.add(barcode.toLowerCase());
    const location = preferred(field, layout.location) ?? places?.get(field) ?? null;
    const price = priceIn(field, layout, warn);
    copies.push({ barcode, location, price, ...conditionOf(layout.states(field)), ...shelvingIn(field, layout, warn) });
  }
  return copies;
}

/** The first shelf mark that any of the copies has. */
export function shelfMarkOf(marc: MarcRecord): string | null {
  const holdings = holdingsOf({ ...marc, dataFields: marc.dataFields.filter(({ tag }) => tag !== '876') });
  if (!holdings) return null;
  const marks = holdings.fields.map((field) => callNumberIn(field, holdings.layout));
  return marks.find((mark) => mark !== '') ?? null;
}

/** A record that has passed through several systems lists its copies under several tags, so only one tag counts. */
function holdingsOf(marc: MarcRecord): { layout: CopyLayout; fields: DataField[] } | undefined {
  const found = LAYOUTS.map((layout) => ({
    layout,
    fields: marc.dataFields.filter((field) => fits(field, layout)),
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

/** An 876 has its place in the 852 that shares one of its numbers, or else in the last one before it. */
function placesOfItems(marc: MarcRecord): Map<DataField, string | null> {
  const linksOf = (field: DataField): string[] => textsOf([field], 'a08');
  const linked = new Map<string, string | null>();
  for (const holding of fieldsOf(marc, '852').reverse()) {
    const place = preferred(holding, 'cb');
    for (const link of linksOf(holding)) linked.set(link, place);
  }
  const places = new Map<DataField, string | null>();
  let last: string | null = null;
  for (const field of fieldsOf(marc, '852', '876')) {
    if (field.tag === '852') last = preferred(field, 'cb');
    else places.set(field, linksOf(field).flatMap((link) => linked.get(link) ?? [])[0] ?? last);
  }
  return places;
}

function priceIn(field: DataField, layout: CopyLayout, warn: Warn): string | null {
  // Evergreen has the price in 852 $y, always with its decimals. Other systems have the number of an item type there.
  const codes = /^\d+$/.test(preferred(field, 'y') ?? '') ? layout.price.replace('y', '') : layout.price;
  const text = preferred(field, codes);
  if (text === null) return null;
  // 25.000 may be twenty-five thousand. Our own export can have three decimals, but never ends them with a zero.
  if (/\d\.\d\d0(?!\d)/.test(text) && decimalMarkOf(text) === null) {
    warn('price', `${quote(text)} is not a clear price`);
    return null;
  }
  const price = parsePrice(text);
  if (price === null) warn('price', `${quote(text)} is not a price`);
  // Systems write 0 for a price that nobody entered.
  return price === '0' ? null : price;
}

function shelvingIn(field: DataField, layout: CopyLayout, warn: Warn): Shelving {
  const { branch = '', itemType = '', acquiredOn = '' } = layout;
  return {
    branch: preferred(field, branch) ?? undefined,
    itemType: preferred(field, itemType) ?? undefined,
    callNumber: callNumberIn(field, layout) || undefined,
    acquiredOn: dayIn(preferred(field, acquiredOn), warn),
  };
}

function callNumberIn(field: DataField, layout: CopyLayout): string {
  return tidy(textsOf([field], layout.callNumber).join(' '));
}

export function dayIn(text: string | null, warn: Warn): string | undefined {
  if (text === null) return undefined;
  const order = orderShownBy(text) ?? 'dmy';
  const time = order === 'either' ? null : parseTime(text, order, 1900);
  if (time === null) warn('acquiredOn', `${quote(text)} is not a clear date`);
  return time?.slice(0, 10);
}

export function kohaStates(field: DataField): CopyState[] {
  return flaggedStates(({ code }) => preferred(field, code));
}

const SIERRA_STATES: Record<string, string> = { w: 'withdrawn', m: 'missing', $: 'lost', o: 'not for loan' };

/** Symphony names a copy's current place, as in LOST-CLAIM, and Sierra has a letter for its state. */
function namedState(code: string): CopyLayout['states'] {
  return (field) => {
    const name = preferred(field, code) ?? '';
    const words = name.length === 1 ? (SIERRA_STATES[name] ?? '') : name;
    return [copyStatus(words) ?? copyStatus(words.split(/[-_ ]/)[0]!) ?? 'AVAILABLE'];
  };
}
