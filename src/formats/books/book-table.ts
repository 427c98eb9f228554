import type { BookRecord } from '../records.js';
import { isLongerThan, type Cells } from '../table/cells.js';
import type { TableKind } from '../table/kind.js';
import type { Layout } from '../table/study.js';
import { copyStatus } from '../values/copy-status.js';
import { parseCount } from '../values/number.js';
import { shapeOf } from './barcode-ranges.js';
import { FIRST_BOOK_COLUMNS } from './book-export.js';
import { BOOK_HEADERS, type BookField } from './book-headers.js';
import { copyReader } from './copy-cells.js';
import { isbnReader } from './isbn-cells.js';
import {
  bracketedItems,
  isKbart,
  isLibraryThing,
  publisherInPublication,
  reinterpretBookHeaders,
  slimsHeaders,
} from './known-exports.js';
import { contributorReader, subjectReader } from './list-cells.js';
import { lookAlikeFinder } from './look-alikes.js';
import { titleReader } from './title-cells.js';
import { yearReader } from './year-cell.js';

const MAX_TEXT = 1000;
const WRITTEN_AS_ONE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/u;
const MAX_PAGES = 100_000;
const NAMES_BARCODES = /bar.?code|acc(?:ession|n)|inventa|ทะเบียน|登[錄录録]|[條条][碼码]/i;
const LIKE_A_BARCODE = /^(?:[A-Z]{1,5}[-/ ]?\d{4,}|0\d{4,}|\d{9,})$/i;
const isAddress = (cell: string): boolean => /^https?:\/\//i.test(cell);

export const BOOK_TABLE: TableKind<BookField, BookRecord> = {
  headers: BOOK_HEADERS,
  required: [['title']],
  combined: ['isbn', 'coauthors', 'otherNames', 'subjects'],
  dates: ['acquiredOn'],
  datesAreIncidental: true,
  recognises: { status: (cell) => copyStatus(cell) !== null, coverUrl: isAddress, url: isAddress },
  ownHeaders: FIRST_BOOK_COLUMNS.map(({ header }) => header),
  reinterpret: reinterpretBookHeaders,
  impliedHeaders: slimsHeaders,
  suspects,
  converter,
};

function converter(layout: Layout<BookField>): (cells: Cells<BookField>) => BookRecord {
  const readTitle = titleReader(layout);
  const readYear = yearReader(layout);
  const readIsbn = isbnReader(layout);
  const readContributors = contributorReader(layout);
  const readSubjects = subjectReader(layout);
  const readCopies = copyReader(layout);
  const findLookAlike = lookAlikeFinder(layout);
  const standsFor = isKbart(layout.headerKeys) ? 'online title' : 'copy';
  // A table with subjects and no category has its first column of subjects stand in.
  const category = layout.columns.has('category') ? 'category' : 'subjects';
  const hasPublication = isLibraryThing(layout.headerKeys);
  const list = (text: string | null): string | null =>
    text === null || layout.verbatim ? text : (bracketedItems(text)?.join('; ') ?? text) || null;

  return (cells) => {
    const title = cells.require('title', 'Title', readTitle(cells), MAX_TEXT);
    const author = list(authors(cells));
    const publisher = cells.optional('publisher');
    const book: BookRecord = {
      exportId: cells.optional('exportId'),
      title,
      author:
        author !== null && isLongerThan(author, MAX_TEXT)
          ? cells.warn('author', `Author is longer than ${MAX_TEXT} characters`)
          : author,
      otherNames: otherNames(cells, layout, title),
      ...readIsbn(cells),
      publisher: hasPublication && publisher !== null ? publisherInPublication(publisher) : publisher,
      publishedYear: readYear(cells),
      category: list(cells.optional(category)),
      language: cells.optional('language'),
      callNumber: cells.optional('callNumber'),
      description: cells.optional('description'),
      contributors: readContributors(cells, author),
      subjects: readSubjects(cells),
      edition: layout.verbatim
        ? cells.optional('edition')
        : (cells.optional('edition')?.replace(/^(\d+)\.0$/, '$1') ?? null),
      series: cells.optional('series'),
      extent: extent(cells.optional('extent'), layout),
      coverUrl: cells.optional('coverUrl'),
      url: cells.optional('url'),
      marc: null,
      standsFor,
      ...readCopies(cells),
    };
    findLookAlike(cells, book);
    return book;
  };
}

/** Beside a surname alone, `Author` is the given name. */
function authors(cells: Cells<BookField>): string | null {
  const [whole, first, last] = [
    cells.optional('author'),
    cells.optional('authorFirstName'),
    cells.optional('authorLastName'),
  ];
  const isWhole = whole !== null && (first !== null || last === null || hasSurname(whole, last));
  const main = isWhole ? whole : `${first ?? whole ?? ''} ${last ?? ''}`.trim();
  return [main, ...cells.all('coauthors')].filter(Boolean).join('; ') || null;
}

/** `Leela` does not have the surname Lee. Chinese, Japanese and Korean names are written without a space. */
function hasSurname(name: string, surname: string): boolean {
  const spaced = (text: string): string => ` ${text.replace(/[^\p{L}\p{M}]+/gu, ' ').trim()} `;
  return WRITTEN_AS_ONE.test(surname) ? name.includes(surname) : spaced(name).includes(spaced(surname));
}

function otherNames(cells: Cells<BookField>, layout: Layout<BookField>, title: string): string | null {
  return [...new Set(cells.all('otherNames'))].filter((name) => layout.verbatim || name !== title).join('\n') || null;
}

/** A bare number is a count of pages. One with a unit, such as `2 v.`, stays as it is. */
function extent(text: string | null, { columns, verbatim }: Layout<BookField>): string | null {
  const pages = verbatim || text === null || /\p{L}/u.test(text) ? null : parseCount(text, MAX_PAGES);
  if (pages === null) return text;
  const unit = /\p{Script=Thai}/u.test(columns.get('extent')![0]!.name) ? 'หน้า' : pages === 1 ? 'page' : 'pages';
  return pages === 0 ? null : `${pages} ${unit}`;
}

/**
 * Barcodes all differ, and have one shape. A row's number or a date may too, but not with a prefix or so many digits.
 */
function suspects(
  { name, values }: { name: string; values: string[] },
  { columns }: Layout<BookField>,
): [BookField, string] | null {
  const isOutOfUse = (value: string): boolean => (copyStatus(value) ?? 'AVAILABLE') !== 'AVAILABLE';
  if (!columns.has('status') && values.some(isOutOfUse)) return ['status', 'the statuses of copies'];
  if (columns.has('barcode') || new Set(values).size < values.length) return null;
  const isNamed = NAMES_BARCODES.test(name) && values.every((value) => /\d/.test(value));
  const shapes = new Set(values.map(shapeOf));
  const isShaped = values.length > 1 && shapes.size === 1 && values.every((value) => LIKE_A_BARCODE.test(value));
  return isNamed || (isShaped && !/id$/i.test(name)) ? ['barcode', 'barcodes'] : null;
}
