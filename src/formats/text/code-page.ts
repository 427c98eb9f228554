import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { Failure } from '../../domain/failure.js';
import { CODE_PAGES, type CodePage } from './spelling.js';

interface Guess {
  page: CodePage;
  text: string;
  /** The share of the words outside ASCII that are spelled as some language of this code page would. */
  score: number;
}

const PLAUSIBLE = 0.7;
const MAX_WORDS = 300;
const TIE = 0.02;
/** How many times surer the letter statistics must be of one reading than of the next. */
const DECISIVE = 1.5;
/** The confidence that chardet gives to bytes that are merely well formed. */
const NO_EVIDENCE = 10;
const WORDS = /(?:[A-Za-z]|[^\p{ASCII}\s\p{Pd}‘’“”„«»…•·、。「」『』《》（）・：；，！？]){1,200}/gu;
const NOT_ASCII = /\P{ASCII}/u;
/** Signs that stand beside a word or a number in any language. */
const OUTER_SIGNS = /^[¡¿£€©§№]|[®™°ºª¼½¾²³×]$/g;

/**
 * The legacy encoding of the bytes. Spelling decides, because letter statistics need more text than a short
 * list has; they only break ties.
 */
export function guessCodePage(bytes: Buffer): string {
  const guesses = CODE_PAGES.map((page) => readAs(page, bytes)).sort((a, b) => b.score - a.score);
  const best = guesses[0]?.score ?? 0;
  if (best < PLAUSIBLE) {
    throw new Failure('The file is not UTF-8, and its encoding cannot be told. Name it with --encoding.');
  }
  const tied = guesses.filter(
    (guess, index) => guess.score >= best - TIE && guesses.findIndex(({ text }) => text === guess.text) === index,
  );
  const winner = tied.length === 1 ? tied[0] : likeliest(tied, bytes);
  if (winner) return winner.page.name;
  const names = tied.map(({ page }) => page.name).join(' or ');
  throw new Failure(`The file is not UTF-8, and could be ${names}. Say which with --encoding.`);
}

function readAs(page: CodePage, bytes: Buffer): Guess {
  const text = iconv.decode(bytes, page.name);
  const words = [...new Set(text.normalize('NFC').match(WORDS))]
    .map((word) => word.replace(OUTER_SIGNS, ''))
    .filter((word) => NOT_ASCII.test(word))
    .slice(0, MAX_WORDS);
  const verdicts = words.flatMap((word) => page.spells(word) ?? []);
  const score = words.length === 0 ? 1 : verdicts.filter(Boolean).length / Math.max(1, verdicts.length);
  return { page, text, score };
}

function likeliest(tied: Guess[], bytes: Buffer): Guess | undefined {
  const matches = analyse(bytes);
  const [first, second] = tied
    .map((guess) => {
      const names = [guess.page.name, guess.page.relative];
      return { guess, confidence: matches.find(({ name }) => names.includes(name.toLowerCase()))?.confidence ?? 0 };
    })
    .sort((a, b) => b.confidence - a.confidence);
  if (!first || !second) return undefined;
  // Western text is by far the commonest, and nearly any of it can also be read as Central European.
  const margin = first.guess.page.name === 'windows-1252' ? 1 : DECISIVE;
  return first.confidence > second.confidence * margin && first.confidence > NO_EVIDENCE ? first.guess : undefined;
}
