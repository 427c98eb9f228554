import type { Contributor } from '../../domain/book.js';
import type { Cells } from '../table/cells.js';
import type { Layout } from '../table/study.js';
import { keyOf } from '../values/vocabulary.js';
import type { BookField } from './book-headers.js';
import { bracketedItems } from './known-exports.js';

/** The columns that name people, and the role that each gives them. */
const ROLES = [
  ['editors', 'editor'],
  ['translators', 'translator'],
  ['illustrators', 'illustrator'],
  ['contributors', null],
] as const;

/** A comma may stand inside one name or heading, so it divides a cell only under a header that promises several. */
const PROMISES_SEVERAL = /(?:authors|creators|writers|editors|translators|illustrators|subjects|topics|keywords|tags)$/;
const SEPARATORS = /[;|\n]/;
const WITH_ROLE = /^(.*) \[([^[]*)\]$/;

function linesOf(text: string | null): string[] {
  return text?.split(/\r?\n/) ?? [];
}

/** As `Ann Low [editor]`. A name that itself ends in brackets gets an empty role. */
export function contributorLine({ name, role }: Contributor): string {
  return role !== null || WITH_ROLE.test(name) ? `${name} [${role ?? ''}]` : name;
}

export function subjectReader(layout: Layout<BookField>): (cells: Cells<BookField>) => string[] {
  if (layout.verbatim) return (cells) => linesOf(cells.optional('subjects'));
  const byComma = dividesByComma(layout, 'subjects');
  const separatorIn = (text: string): RegExp =>
    byComma && !text.includes('--') && !SEPARATORS.test(text) ? /,/ : SEPARATORS;
  return (cells) => cells.all('subjects').flatMap((text) => split(text, separatorIn(text)));
}

/** `author` is the row's line of authors. */
export function contributorReader(
  layout: Layout<BookField>,
): (cells: Cells<BookField>, author: string | null) => Contributor[] {
  if (layout.verbatim) {
    return (cells) =>
      linesOf(cells.optional('contributors')).map((line) => {
        const [, name = line, role] = WITH_ROLE.exec(line) ?? [];
        return { name, role: role || null };
      });
  }
  const peopleIn = (field: BookField, role: string | null): ((text: string | null) => Contributor[]) => {
    const byComma = dividesByComma(layout, field);
    return (text) => (text === null ? [] : names(text, byComma).map((name) => ({ name, role })));
  };
  const authorsIn = peopleIn('author', 'author');
  const others = ROLES.map(([field, role]) => ({ field, read: peopleIn(field, role) }));
  return (cells, author) => [...authorsIn(author), ...others.flatMap(({ field, read }) => read(cells.optional(field)))];
}

/** What may stand between two names, and whether the parts look like names of their own. */
const NAME_DIVIDERS = {
  // `Homer/Ann Low` is two people, and `AC/DC` is one band.
  '/': (parts) => parts.some(hasSpace),
  // `Ann Low, Tom Pike` is two people, and `Low, Ann` is one.
  ',': (parts) => parts.filter(hasSpace).length > parts.length / 2,
  ' & ': (parts) => parts.every(hasSpace),
} satisfies Record<string, (parts: string[]) => boolean>;

function hasSpace(name: string): boolean {
  return name.includes(' ');
}

function names(text: string, byComma: boolean): string[] {
  let found = split(text, SEPARATORS);
  for (const [divider, areNames] of Object.entries(NAME_DIVIDERS)) {
    if (!text.includes(divider) || (divider === ',' && !byComma)) continue;
    found = found.flatMap((name) => {
      const parts = split(name, divider === ',' ? /,(?! ?[JS]r\b)/ : divider);
      return areNames(parts) ? parts : name;
    });
  }
  return found;
}

function dividesByComma({ columns }: Layout<BookField>, field: BookField): boolean {
  const [column] = columns.get(field) ?? [];
  return !!column && PROMISES_SEVERAL.test(keyOf(column.name)) && !column.samples.some((cell) => /[;|\n<]/.test(cell));
}

function split(text: string, separator: RegExp | string): string[] {
  return bracketedItems(text) ?? text.split(separator).flatMap((item) => item.trim() || []);
}
