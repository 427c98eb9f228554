import { type Isbn, parseIsbn } from '../../domain/isbn.js';
import { quote } from '../quote.js';
import type { BookRecord } from '../records.js';
import type { Cells } from '../table/cells.js';
import type { Layout } from '../table/study.js';
import { findIsbns, holdsIsbns } from '../values/isbn-cell.js';
import { identifierDigits, LOST_DIGITS } from '../values/number.js';
import type { BookField } from './book-headers.js';

/** Exports often have a column for each form of the ISBN, and in any row either may be empty or ruined. */
export function isbnReader({
  columns,
  verbatim,
}: Layout<BookField>): (cells: Cells<BookField>) => Pick<BookRecord, 'isbn' | 'otherIsbns'> {
  const isbnColumns = (columns.get('isbn') ?? []).map(({ name, samples }) => ({
    restoresZeros: !/issn/i.test(name) && holdsIsbns(samples),
    // Such a column also holds Library of Congress numbers, which have ten digits too.
    isMixed: /standard/i.test(name),
  }));
  const isbnsIn = (text: string, restoreZeros: boolean): Isbn[] => {
    const exact = verbatim ? parseIsbn(text) : null;
    return exact ? [exact] : findIsbns(text, restoreZeros);
  };

  return (cells) => {
    const found: Isbn[] = [];
    let unusable: string | null = null;
    for (const [position, { restoresZeros, isMixed }] of isbnColumns.entries()) {
      const text = cells.optional('isbn', position);
      if (text === null) continue;
      found.push(...isbnsIn(text, restoresZeros).filter(({ valid }) => valid || !isMixed));
      unusable = text;
    }
    const isbn = found.find(({ valid }) => valid) ?? found[0] ?? null;
    if (isbn === null && unusable !== null) cells.warn('isbn', whyNoIsbn(unusable));
    const listed = (cells.optional('otherIsbns')?.split(/[\n;,|]/) ?? []).flatMap((text) => {
      const isbns = isbnsIn(text, false);
      // A part with no digit is the rest of a qualifier, as in `(pbk., large print)`.
      if (isbns.length === 0 && /\d/.test(text)) cells.warn('otherIsbns', whyNoIsbn(text.trim()));
      return isbns;
    });
    const others = [...found.filter(({ valid, value }) => valid && value !== isbn?.value), ...listed];
    return { isbn, otherIsbns: others.map(({ value }) => value) };
  };
}

function whyNoIsbn(text: string): string {
  return `${quote(text)} ${identifierDigits(text) === null ? LOST_DIGITS : 'is not an ISBN'}`;
}
