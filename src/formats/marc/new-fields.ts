import { withCharacterReferences } from './character-references.js';
import type { DataField, Subfield } from './marc-record.js';

/** What 003 says in our export. */
export const ORIGIN = 'Carrel';

export const LANGUAGE_CODE = /^[a-z]{3}$/;

export function subfieldsOf(texts: Record<string, string | null>): Subfield[] {
  return Object.entries(texts).flatMap(([code, text]) =>
    text === null ? [] : { code, text: withCharacterReferences(text) },
  );
}

export function field(tag: string, indicators: string, texts: Record<string, string | null>): DataField {
  return { tag, indicators, subfields: subfieldsOf(texts) };
}

export function personField(tag: string, name: string | null, role: string | null = null): DataField {
  return field(tag, name?.includes(',') ? '1 ' : '0 ', { a: name, e: role });
}

export function coverField(address: string | null): DataField {
  return field('856', '42', address === null ? {} : { 3: 'Cover image', u: address });
}

export function yearText(year: number | null): string | null {
  return year === null ? null : year < 0 ? `${-year} B.C.` : String(year);
}

/** Puts each new field where its tag belongs, behind or `ahead` of those with the same tag. Empty ones are left out. */
export function withFields(fields: DataField[], added: DataField[], ahead = false): DataField[] {
  const all = [...fields];
  for (const one of added.filter(({ subfields }) => subfields.length > 0)) {
    const at = all.findIndex(({ tag }) => tag > one.tag || (ahead && tag === one.tag));
    all.splice(at < 0 ? all.length : at, 0, one);
  }
  return all;
}
