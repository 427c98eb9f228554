import { tidy, withoutClosingPunctuation } from './isbd.js';
import { type DataField, fieldsOf, type MarcRecord, type Subfield, textsOf } from './marc-record.js';

/** Title, subtitle, number of the part, name of the part, and the form that stands in for an archive's title. */
const TITLE_CODES = 'abnpk';
const MAIN_ENTRIES = ['100', '110', '111'];
const ADDED_ENTRIES = ['700', '710', '711'];
const AUTHOR_ROLE = /^(?:aut\b|(?:joint |co-?)?author\W*$|ผู้แต่ง)/i;
const SEPARATOR = '; ';

export function titleOf(marc: MarcRecord): string | null {
  const [title] = [...fieldsOf(marc, '245'), ...inOtherScript(marc, '245')].flatMap((field) => joinTitle(field) ?? []);
  return title ?? null;
}

/** The main entry and those who are named as authors beside it. Without any, whoever is named first. */
export function authorOf(marc: MarcRecord): string | null {
  // An added entry with a title stands for another work.
  const added = fieldsOf(marc, ...ADDED_ENTRIES).filter((field) => textsOf([field], 't').length === 0);
  const coauthors = added.filter((field) => textsOf([field], 'e4').some((role) => AUTHOR_ROLE.test(role.trim())));
  const authors = [...fieldsOf(marc, ...MAIN_ENTRIES), ...coauthors];
  return joinDistinct(authors.map(nameIn)) ?? joinDistinct(added.slice(0, 1).map(nameIn));
}

export function otherNamesOf(marc: MarcRecord): string | null {
  const parallelTitles = fieldsOf(marc, '246').filter((field) => field.indicators[1] === '1');
  return joinDistinct([
    ...[...inOtherScript(marc, '245', '246'), ...parallelTitles].map(joinTitle),
    ...inOtherScript(marc, ...MAIN_ENTRIES, ...ADDED_ENTRIES).map(nameIn),
  ]);
}

function inOtherScript(marc: MarcRecord, ...tags: string[]): DataField[] {
  return fieldsOf(marc, '880').filter((field) => tags.includes(tidy(textsOf([field], '6')[0] ?? '').slice(0, 3)));
}

function joinTitle(field: DataField): string | null {
  let title = '';
  // The mark that leads to the next part may close a subfield that is left out, such as the medium.
  let before = { code: '', text: '' };
  for (const subfield of field.subfields) {
    const { code } = subfield;
    const text = tidy(subfield.text);
    const part = TITLE_CODES.includes(code) ? withoutClosingPunctuation(text.replace(/^[:;=] /, '')) : null;
    if (part !== null) title += title === '' ? part : separator(title, before, { code, text }) + part;
    if (text !== '') before = { code, text };
  }
  return title || null;
}

function separator(title: string, before: Subfield, next: Subfield): string {
  if (next.code !== 'n' && next.code !== 'p') {
    const mark = [before.text.at(-1), next.text[0]].find((mark) => mark === ';' || mark === '=');
    return ` ${mark ?? ':'} `;
  }
  if (before.code === 'n') return ', ';
  return /[.?!]/.test(title.slice(-1)) ? ' ' : '. ';
}

/** Without dates and roles. $b is a king's number, or a body's department. */
function nameIn(field: DataField): string | null {
  return withoutClosingPunctuation(textsOf([field], 'ab').join(' '));
}

function joinDistinct(names: (string | null)[]): string | null {
  return [...new Set(names)].filter((name) => name !== null).join(SEPARATOR) || null;
}
