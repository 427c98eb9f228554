import { tidy } from './isbd.js';
import { type DataField, fieldsOf, type MarcRecord, textsOf } from './marc-record.js';

/** Where MARC 21 has each fact: tags, and the codes of their subfields that count. */
const TAGS = {
  /** $k is the form that stands in for an archive's title. */
  title: { 245: 'abnpk' },
  /** Stands in for the title of a record that has none. */
  otherTitle: { 130: 'anp', 240: 'anp', 246: 'abnpk', 740: 'anp' },
  responsibility: { 245: 'c' },
  /** Without dates. $b is a king's number, or a body's department. */
  mainName: { 100: 'ab', 110: 'ab', 111: 'ab' },
  addedName: { 700: 'ab', 710: 'ab', 711: 'ab', 720: 'a' },
  /** $z is not read: it holds cancelled numbers, and those of other editions. */
  isbn: { '020': 'a' },
  edition: { 250: 'a' },
  imprint: { 260: 'bc', 264: 'bc' },
  extent: { 300: 'a' },
  series: { 490: 'a', 440: 'anp', 830: 'anp', 800: 't', 810: 't' },
  summary: { 520: 'ab' },
  subject: {
    ...{ 600: 'abcdqtvxyz', 610: 'abtvxyz', 611: 'acdnvxyz', 630: 'anpvxyz', 648: 'avxyz' },
    ...{ 650: 'abvxyz', 651: 'avxyz', 653: 'a', 655: 'avxyz', 690: 'avxyz' },
  },
  category: { 650: 'a' },
  language: { '041': 'a' },
  link: { 856: 'u' },
} satisfies Record<string, Record<string, string>>;

export type Fact = keyof typeof TAGS;

export function holds(field: DataField, fact: Fact): boolean {
  return Object.hasOwn(TAGS[fact], field.tag);
}

export function codesOf(field: DataField, fact: Fact): string {
  return holds(field, fact) ? (TAGS[fact] as Record<string, string>)[field.tag]! : '';
}

/** In the record's order. A record that has the fact only in another script gives that. */
export function fieldsFor(marc: MarcRecord, fact: Fact): DataField[] {
  const own = marc.dataFields.filter((field) => holds(field, fact));
  return own.length > 0 ? own : inOtherScript(marc).filter((field) => holds(field, fact));
}

/** A text for each field, from all its subfields that count. */
export function textsFor(marc: MarcRecord, fact: Fact): string[] {
  return fieldsFor(marc, fact).flatMap((field) => textsOf([field], codesOf(field, fact)).join(' ') || []);
}

/** The 880 fields, each under the tag that it stands for. */
export function inOtherScript(marc: MarcRecord): DataField[] {
  return fieldsOf(marc, '880').map((field) => ({ ...field, tag: tidy(textsOf([field], '6')[0] ?? '').slice(0, 3) }));
}
