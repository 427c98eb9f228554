/** Letters that Unicode does not take apart, and marks that people type in more than one way. */
const SPELLINGS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  '‚': "'",
  '‛': "'",
  ʼ: "'",
  '“': '"',
  '”': '"',
  '„': '"',
  '‟': '"',
};
const SPELLED_OTHERWISE = new RegExp(`[${Object.keys(SPELLINGS).join('')}]`, 'g');

const PLAIN_ASCII = /^[ -~]*$/;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const LATIN_AND_GREEK_ACCENTS = /(?<=[\p{Script=Latin}\p{Script=Greek}])(?:(?=\p{Script=Inherited})\p{Mn})+/gu;
const ARABIC_AND_HEBREW_VOWELS = /(?=\p{Mn})[\u0591-\u05C7\u0610-\u061A\u064B-\u0652\u0656-\u065F\u0670]|\u0640/gu;

/** Nikhahit and sara aa, with a tone mark before or between them, look exactly like sara am. */
const SPLIT_SARA_AM = /\u0E4D([\u0E48-\u0E4B]?)\u0E32/g;

/**
 * Reduces text to what a search compares. Marks that change the word stay: Thai vowels and tones, Japanese voicing,
 * Indic vowel signs. Folded text is stored, so a change here needs a migration that folds it again.
 */
export function fold(text: string): string {
  const folded = PLAIN_ASCII.test(text) ? text.toLowerCase() : foldUnicode(text);
  return folded.replace(/\s+/g, ' ').trim();
}

function foldUnicode(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(LATIN_AND_GREEK_ACCENTS, '')
    .replace(ARABIC_AND_HEBREW_VOWELS, '')
    .replace(SPELLED_OTHERWISE, (letter) => SPELLINGS[letter] ?? letter)
    .replace(SPLIT_SARA_AM, '$1\u0E33')
    .normalize('NFC');
}
