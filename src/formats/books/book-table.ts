import { parseIsbn, type Isbn } from '../../domain/isbn.js';
import type { BookRecord } from '../records.js';
import { isLongerThan, type Cells } from '../table/cells.js';
import type { TableKind } from '../table/kind.js';
import type { Layout } from '../table/layout.js';
import { quote } from '../table/quote.js';
import { findIsbn, holdsIsbns } from '../values/isbn-cell.js';
import { identifierDigits } from '../values/number.js';
import { BOOK_COLUMNS } from './book-export.js';
import { BOOK_HEADERS, type BookField } from './book-headers.js';
import { copyReader, copyStatus } from './copy-cells.js';
import {
  bracketedItems,
  isLibraryThing,
  publisherInPublication,
  reinterpretBookHeaders,
  slimsHeaders,
} from './known-exports.js';
import { lookAlikeFinder } from './look-alikes.js';
import { titleReader } from './title-cells.js';
import { yearReader } from './year-cell.js';

const MAX_TEXT = 1000;

export const BOOK_TABLE: TableKind<BookField, BookRecord> = {
  headers: BOOK_HEADERS,
  required: [['title']],
  combined: ['isbn', 'coauthors', 'otherNames'],
  dates: [],
  recognises: { status: (cell) => copyStatus(cell) !== null },
  ownHeaders: BOOK_COLUMNS.map(({ header }) => header),
  reinterpret: reinterpretBookHeaders,
  impliedHeaders: slimsHeaders,
  converter,
};

function converter(layout: Layout<BookField>): (cells: Cells<BookField>) => BookRecord {
  const readTitle = titleReader(layout);
  const readYear = yearReader(layout);
  const readIsbn = isbnReader(layout);
  const readCopies = copyReader(layout);
  const findLookAlike = lookAlikeFinder(layout);
  const hasPublication = isLibraryThing(layout.headerKeys);
  const list = (text: string | null): string | null =>
    text === null || layout.verbatim ? text : (bracketedItems(text)?.join('; ') ?? text) || null;

  return (cells) => {
    const title = cells.require('title', 'Title', readTitle(cells), MAX_TEXT);
    const author = list(authors(cells, layout));
    const publisher = cells.optional('publisher');
    const book = {
      exportId: cells.optional('exportId'),
      title,
      author:
        author !== null && isLongerThan(author, MAX_TEXT)
          ? cells.warn('author', `Author is longer than ${MAX_TEXT} characters`)
          : author,
      otherNames: otherNames(cells, layout, title),
      isbn: readIsbn(cells),
      publisher: hasPublication && publisher !== null ? publisherInPublication(publisher) : publisher,
      publishedYear: readYear(cells),
      category: list(cells.optional('category')),
      language: cells.optional('language'),
      callNumber: cells.optional('callNumber'),
      description: cells.optional('description'),
      ...readCopies(cells),
    };
    findLookAlike(cells, book);
    return book;
  };
}

/** Beside a surname alone, `Author` is the given name. */
function authors(cells: Cells<BookField>, { columns }: Layout<BookField>): string | null {
  const [whole, first, last] = [
    cells.optional('author'),
    cells.optional('authorFirstName'),
    cells.optional('authorLastName'),
  ];
  const isWhole = whole !== null && (first !== null || whole.includes(last ?? ''));
  const main = isWhole ? whole : `${first ?? whole ?? ''} ${last ?? ''}`.trim();
  const others = columns.get('coauthors')?.map((_, at) => cells.optional('coauthors', at)) ?? [];
  return [main, ...others].filter(Boolean).join('; ') || null;
}

function otherNames(cells: Cells<BookField>, layout: Layout<BookField>, title: string): string | null {
  const names = layout.columns.get('otherNames')?.flatMap((_, at) => cells.optional('otherNames', at) ?? []);
  return (names && [...new Set(names)].filter((name) => layout.verbatim || name !== title).join('\n')) || null;
}

/** Exports often have a column for each form of the ISBN, and in any row either may be empty or ruined. */
function isbnReader({ columns, verbatim }: Layout<BookField>): (cells: Cells<BookField>) => Isbn | null {
  const restoresZeros = (columns.get('isbn') ?? []).map(
    ({ name, samples }) => !/issn/i.test(name) && holdsIsbns(samples),
  );
  // Such a column also holds Library of Congress numbers, which have ten digits too.
  const isMixed = (columns.get('isbn') ?? []).map(({ name }) => /standard/i.test(name));
  return (cells) => {
    let misprinted: Isbn | null = null;
    let unusable: string | null = null;
    for (const [position, restoreZeros] of restoresZeros.entries()) {
      const text = cells.optional('isbn', position);
      if (text === null) continue;
      const isbn = (verbatim ? parseIsbn(text) : null) ?? findIsbn(text, restoreZeros);
      if (isbn?.valid) return isbn;
      if (!isMixed[position]) misprinted ??= isbn;
      unusable = text;
    }
    if (misprinted !== null || unusable === null) return misprinted;
    const fault =
      identifierDigits(unusable) === null ? "has lost digits to a spreadsheet's scientific notation" : 'is not an ISBN';
    return cells.warn('isbn', `${quote(unusable)} ${fault}`);
  };
}
