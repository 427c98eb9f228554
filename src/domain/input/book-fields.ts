import { parseIsbn } from '../isbn.js';
import type { Currency } from '../money.js';
import { amount, Fault, integer, optional, refine, type Rule, text } from './rules.js';

export const BOOK_FIELDS = {
  title: text('Title', 1000),
  author: text('Author', 1000),
  otherNames: optional(text('Other names', 4000)),
  isbn: optional(
    refine(
      text('ISBN', 100),
      (isbn) => parseIsbn(isbn)?.value ?? new Fault('ISBN must have 10 or 13 digits (the tenth of ten may be X)'),
    ),
  ),
  publisher: optional(text('Publisher', 1000)),
  publishedYear: optional(
    refine(integer('Published year', -3000, 2100), (year) => year || new Fault('Published year must not be 0')),
  ),
  category: optional(text('Category', 500)),
  language: optional(text('Language', 100)),
  callNumber: optional(text('Call number', 200)),
  description: optional(text('Description', 20_000)),
};

export const TOTAL_COPIES = integer('Total copies', 1, 1000);

export const BARCODE = text('Barcode', 100);

export type CopyFields = {
  barcode: Rule<string, string>;
  location: Rule<string, string | null>;
  price: Rule<string, number | null>;
};

export function copyFields(currency: Currency): CopyFields {
  return { barcode: BARCODE, location: optional(text('Location', 200)), price: optional(amount('Price', currency)) };
}
