// Lays a book's present details over the record that it came with. A field that agrees with the book stays as it is.
import type { FullDetails } from '../../domain/book.js';
import { DETAIL_NAMES, isSameValue, usableDetails } from '../../domain/book-details.js';
import { detailsOf } from '../records.js';
import { findIsbns } from '../values/isbn-cell.js';
import { cataloguedBook, headingsIn, isCover, isOnlineCopy } from './catalogued-book.js';
import { imprintsOf } from './imprint.js';
import { tidy } from './isbd.js';
import { type DataField, type MarcRecord, textsOf } from './marc-record.js';
import { coverField, field, LANGUAGE_CODE, personField, subfieldsOf, withFields, yearText } from './new-fields.js';
import { nameIn, roleOf } from './people.js';
import { codesOf, type Fact, holds } from './tags.js';
import { articleLength } from '../../domain/search/titles.js';

type Write = (marc: MarcRecord, book: FullDetails) => void;

const WRITERS: Record<keyof FullDetails, Write> = {
  title(marc, { title, language }) {
    const proper = rewrite(marc, 'title', field('245', '00', { a: title }));
    // The count of letters that sorting skips was the old title's.
    proper.indicators = `${proper.indicators[0]}${articleLength(title, language)}`;
  },
  author: (marc, { author }) => replace(marc, (one) => holds(one, 'mainName'), [personField('100', author)]),
  otherNames: (marc, { otherNames }) => add(marc, field('246', '31', { a: otherNames })),
  isbn: writeIsbns,
  publisher: (marc, { publisher }) => writeImprint(marc, 'b', publisher),
  publishedYear(marc, { publishedYear }) {
    writeImprint(marc, 'c', yearText(publishedYear));
    writeCoded(marc, 7, publishedYear !== null && publishedYear > 0 ? String(publishedYear).padStart(4, '0') : 'uuuu');
  },
  category: (marc, { category }) => add(marc, field('650', ' 4', { a: category })),
  language(marc, { language }) {
    const isCode = LANGUAGE_CODE.test(language ?? '');
    writeCoded(marc, 35, isCode ? language! : '|||');
    replace(marc, (one) => holds(one, 'language'), [field(isCode ? '041' : '546', '  ', { a: language })]);
  },
  // The record's own numbers stay, since the book's often comes from a copy.
  callNumber: (marc, { callNumber }) => add(marc, field('099', '  ', { a: callNumber })),
  description: (marc, book) =>
    replace(marc, (one) => holds(one, 'summary'), [field('520', '  ', { a: book.description })]),
  contributors(marc, { contributors }) {
    const isOf = (one: DataField, { name, role }: (typeof contributors)[number]): boolean =>
      nameIn(one) === name && (holds(one, 'mainName') || roleOf(one) === role);
    const isDropped = (one: DataField): boolean =>
      holds(one, 'addedName') && textsOf([one], 't').length === 0 && !contributors.some((person) => isOf(one, person));
    const missing = contributors.filter((person) => !marc.dataFields.some((one) => isOf(one, person)));
    replace(
      marc,
      isDropped,
      missing.map(({ name, role }) => personField('700', name, role)),
    );
  },
  subjects(marc, { subjects, category }) {
    const present = marc.dataFields.filter((one) => holds(one, 'subject'));
    const dropped = new Set(
      present.filter((one) => !headingsIn(one).every((heading) => [...subjects, category].includes(heading))),
    );
    const kept = present.filter((one) => !dropped.has(one)).flatMap(headingsIn);
    const missing = subjects.filter((subject) => !kept.includes(subject));
    replace(
      marc,
      (one) => dropped.has(one),
      missing.map((subject) => field('653', '  ', { a: subject })),
    );
  },
  otherIsbns: writeIsbns,
  edition: (marc, { edition }) => replace(marc, (one) => holds(one, 'edition'), [field('250', '  ', { a: edition })]),
  series: (marc, { series }) => replace(marc, (one) => holds(one, 'series'), [field('490', '0 ', { a: series })]),
  extent: (marc, { extent }) => void rewrite(marc, 'extent', field('300', '  ', { a: extent })),
  coverUrl: (marc, { coverUrl }) => replace(marc, (one) => holds(one, 'link') && isCover(one), [coverField(coverUrl)]),
  url: (marc, { url }) =>
    replace(marc, (one) => holds(one, 'link') && isOnlineCopy(one), [field('856', '40', { u: url })]),
};

export function layOver(marc: MarcRecord, book: FullDetails): void {
  // A value that broke a rule never reached the book, and is no edit.
  const asItCame = usableDetails(detailsOf(cataloguedBook(marc, () => {})));
  for (const name of DETAIL_NAMES) if (!isSameValue(asItCame[name], book[name])) WRITERS[name](marc, book);
  marc.dataFields = marc.dataFields.filter(({ subfields }) => subfields.length > 0);
}

function add(marc: MarcRecord, added: DataField): void {
  marc.dataFields = withFields(marc.dataFields, [added], true);
}

function replace(marc: MarcRecord, isOld: (one: DataField) => boolean, added: DataField[]): void {
  marc.dataFields = withFields(
    marc.dataFields.filter((one) => !isOld(one)),
    added,
  );
}

/** Changes the subfields that hold the fact, and keeps the others of its field. */
function rewrite(marc: MarcRecord, fact: Fact, fresh: DataField): DataField {
  const old = marc.dataFields.find((one) => holds(one, fact));
  if (!old) return (add(marc, fresh), fresh);
  setSubfields(old, codesOf(old, fact), fresh);
  return old;
}

function setSubfields(old: DataField, codes: string, { subfields }: Pick<DataField, 'subfields'>): void {
  const at = old.subfields.findIndex(({ code }) => codes.includes(code));
  old.subfields = old.subfields.filter(({ code }) => !codes.includes(code));
  old.subfields.splice(at < 0 ? old.subfields.length : at, 0, ...subfields);
}

function writeImprint(marc: MarcRecord, code: string, text: string | null): void {
  // An imprint that is only in another script stays as it is.
  const old = marc.dataFields.some((one) => holds(one, 'imprint')) ? imprintsOf(marc)[0] : undefined;
  if (old) setSubfields(old, code, { subfields: subfieldsOf({ [code]: text }) });
  else add(marc, field('264', ' 1', { [code]: text }));
}

function writeCoded(marc: MarcRecord, position: number, text: string): void {
  const coded = marc.controlFields.find((one) => one.tag === '008' && one.text.length >= position + text.length);
  if (coded) coded.text = coded.text.slice(0, position) + text + coded.text.slice(position + text.length);
}

function writeIsbns(marc: MarcRecord, { isbn, otherIsbns }: FullDetails): void {
  const wanted = isbn === null ? otherIsbns : [isbn, ...otherIsbns];
  const isbnsIn = (one: DataField): string[] =>
    holds(one, 'isbn')
      ? textsOf([one], 'a').flatMap((text) => findIsbns(tidy(text), false).map(({ value }) => value))
      : [];
  replace(marc, (one) => isbnsIn(one).some((value) => !wanted.includes(value)), []);
  const present = marc.dataFields.flatMap(isbnsIn);
  for (const value of wanted.filter((one) => !present.includes(one))) {
    // $z is for a number that cannot be an ISBN.
    const code = findIsbns(value, false).length > 0 ? 'a' : 'z';
    marc.dataFields = withFields(marc.dataFields, [field('020', '  ', { [code]: value })], value === isbn);
  }
}
