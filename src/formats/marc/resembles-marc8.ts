import { isAnsel } from './marc8.js';

const FIRST_MARK = 0xe0;

/**
 * The letters that each common MARC-8 mark is found on. A code page's letter, taken for a mark, mostly lands elsewhere.
 * A mark that is not listed proves nothing.
 */
const USUAL_LETTERS: Partial<Record<number, RegExp>> = {
  0xe0: /[aeiouy]/i, // hook
  0xe1: /[aeiouy]/i, // grave
  0xe2: /[aeiouycnszgk]/i, // acute
  0xe3: /[aeiouwy]/i, // circumflex
  0xe4: /[aeinouy]/i, // tilde
  0xe5: /[aeiou]/i, // macron
  0xe6: /[aeiogu]/i, // breve
  0xe7: /[ezgmnEZI]/, // dot above
  0xe8: /[aeiouy]/i, // diaeresis
  0xe9: /[cenrsz]/i, // caron
  0xea: /[au]/i, // ring
  0xeb: /[itzkdp]/i, // ligature, first half
  0xec: /[aeoushg]/i, // ligature, second half
  0xed: /[dltg]/i, // high comma
  0xee: /[ou]/i, // double acute
  0xf0: /[cstgklnz]/i, // cedilla
  0xf1: /[aeiu]/i, // ogonek
  0xf2: /[a-z]/i, // dot below
  0xf3: /[th]/i, // two dots below
  0xf6: /[dghklnrstz]/i, // underscore
};

/** Tells MARC-8 without escape sequences from a code page. The text has a character a byte. */
export function resemblesMarc8(bytes: string): boolean {
  let balance = 0;
  for (const { 0: run, index } of bytes.matchAll(/[\x80-\xff]+/g)) {
    const codes = [...run].map((byte) => byte.charCodeAt(0));
    const last = codes.at(-1) ?? 0;
    const letter = bytes.charAt(index + run.length);
    // Whole words of high bytes are Thai, Cyrillic or the like. MARC-8 needs three at most, for a Vietnamese vowel.
    if (codes.length > 3 || !codes.every(isAnsel)) balance -= 3;
    else if (last < FIRST_MARK) continue;
    else if (!/[a-z]/i.test(letter) || USUAL_LETTERS[last]?.test(letter) === false) balance -= 3;
    else if (USUAL_LETTERS[last]) balance += 2;
  }
  return balance >= 0;
}
