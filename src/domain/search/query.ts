import { characterCount, isStorable } from '../input/rules.js';
import { parseIsbn, stripIsbnSeparators } from '../isbn.js';
import { RequestError } from '../request-error.js';
import { fold } from './fold.js';

const MAX_QUERY_LENGTH = 2000;

export interface SearchTerm {
  text: string;
  /** What to look for in an ISBN, if the term could be part of one. */
  isbnPart: string | null;
}

export interface SearchQuery {
  /** The whole query, folded. */
  phrase: string;
  /** Longest first, because that one narrows the search most. */
  terms: SearchTerm[];
  /** As it is stored, when the whole query is an ISBN. */
  isbn: string | null;
}

export function parseSearchQuery(query: string): SearchQuery {
  const phrase = foldArgument(query, 'Search query');
  if (phrase === '') throw new RequestError('BAD_USER_INPUT', 'Search query is required');
  const terms = splitTerms(phrase).map((text) => ({ text, isbnPart: isbnPartOf(text) }));
  return { phrase, terms, isbn: parseIsbn(phrase)?.value ?? null };
}

/** The terms of a filter, where blank text filters nothing. */
export function parseFilterTerms(text: string | null | undefined, label: string): string[] | undefined {
  const phrase = foldArgument(text ?? '', label);
  return phrase === '' ? undefined : splitTerms(phrase);
}

function foldArgument(text: string, label: string): string {
  if (!isStorable(text)) throw new RequestError('BAD_USER_INPUT', `${label} contains a NUL or a lone surrogate`);
  if (characterCount(text) > MAX_QUERY_LENGTH) {
    throw new RequestError('BAD_USER_INPUT', `${label} is longer than the limit of 2,000 characters`);
  }
  return fold(text);
}

function splitTerms(phrase: string): string[] {
  return [...new Set(phrase.split(' '))].sort((first, second) => second.length - first.length);
}

function isbnPartOf(term: string): string | null {
  const digits = parseIsbn(term)?.value.toLowerCase() ?? stripIsbnSeparators(term);
  return /^(?:\d{1,13}|\d{0,9}x)$/.test(digits) ? digits : null;
}
