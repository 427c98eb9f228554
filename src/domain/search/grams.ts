/*
 * The search index holds every run of one, two and three characters within a word, each as a 32-bit hash. That works
 * for any script, for `C++` and for a single character, and needs no locale or extension. A hash may collide, so the
 * index only narrows the search, and the text decides. Hashes are stored: a change here needs a migration.
 */

const GRAM_LENGTH = 3;
const SEED = 0x811c9dc5 | 0;
const SPACE = 0x20;

function mix(hash: number, codeUnit: number): number {
  return Math.imul(hash ^ codeUnit, 0x01000193);
}

/** All that the index keeps for a folded text. */
export function gramsOfText(text: string): number[] {
  const grams = new Set<number>();
  for (let start = 0; start < text.length; start++) {
    let hash = SEED;
    for (let end = start; end < start + GRAM_LENGTH && text.charCodeAt(end) > SPACE; end++) {
      hash = mix(hash, text.charCodeAt(end));
      grams.add(hash);
    }
  }
  return [...grams];
}

/** Enough grams to cover a folded term. Every text that contains the term has them all. */
export function gramsOfTerm(term: string, most: number): number[] {
  const grams = new Set<number>();
  const lastStart = Math.max(0, term.length - GRAM_LENGTH);
  for (let next = 0; next < lastStart + GRAM_LENGTH && grams.size < most; next += GRAM_LENGTH) {
    const start = Math.min(next, lastStart);
    const units = term.slice(start, start + GRAM_LENGTH).split('');
    if (units.every((unit) => unit > ' ')) grams.add(units.reduce((hash, unit) => mix(hash, unit.charCodeAt(0)), SEED));
  }
  return [...grams];
}
