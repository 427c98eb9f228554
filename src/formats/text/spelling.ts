export interface CodePage {
  name: string;
  /** What chardet calls the same letters, if not by `name`. */
  relative?: string;
  /** Whether a word with letters outside ASCII could be one of a language that is written in this code page. */
  spells: (word: string) => boolean;
}

const ORDINARY_CASE = /^(?:\p{Lu}?\p{Ll}+(?:[A-Z]\p{Ll}+)*|[\p{Lu}ß]+)$/u;
const ONLY_ACCENTED = /^\P{ASCII}{3,}$/u;

/** Each alphabet is the letters that one language adds to ASCII: a word does not mix two of them. */
function latin(...alphabets: string[]): CodePage['spells'] {
  const patterns = alphabets.map((letters) => new RegExp(`^[a-z${letters}]+$`, 'iu'));
  return (word) => ORDINARY_CASE.test(word) && !ONLY_ACCENTED.test(word) && patterns.some((p) => p.test(word));
}

function cased(pattern: RegExp): CodePage['spells'] {
  return (word) => ORDINARY_CASE.test(word) && pattern.test(word.toLowerCase());
}

function matching(pattern: RegExp): CodePage['spells'] {
  return (word) => pattern.test(word);
}

/** An accented letter and the letter after it often make one ideograph, so a lone one in a Latin word is no proof. */
function ideographic(letters: string): CodePage['spells'] {
  return matching(
    new RegExp(`^(?:[${letters}]|(?!.*[a-z][${letters}][a-z])(?=.*[${letters}]{2})[A-Za-z${letters}]+)$`, 'u'),
  );
}

const western = latin('àâæçéèêëîïôœùûüÿ', 'áéíñóúü', 'áâãàçéêíóôõú', 'äöüßé', 'àèéìòù', 'àçèéíïòóú', 'åäöé', 'æøåé');
const icelandic = latin('áðéíóúýþæö');
/** Turkish ş and ı have the bytes of þ and ý, but turn up anywhere in a word and many times. */
const NOT_ICELANDIC = /.þ|^ð|ý.*ý|ý$/i;

const THAI_LETTERS = /^[A-Za-z\u0e01-\u0e59]+$/;
const NOT_THAI = [
  // A vowel that is written before its consonant, with none after it.
  /[\u0e40-\u0e44](?![\u0e01-\u0e2e\u0e40])/,
  // A vowel above or below, or a tone mark, with nothing to stand on.
  /(?<![\u0e01-\u0e2e])[\u0e31\u0e34-\u0e3a\u0e47]/,
  /(?<![\u0e01-\u0e2e\u0e34-\u0e39]|\u0e31|\u0e4d)[\u0e48-\u0e4e]/,
  /^[\u0e30\u0e32\u0e33]/,
  // One letter in a Latin word is an accented letter that was misread.
  /^[A-Za-z]*\P{ASCII}[a-z]+$|^[A-Za-z]+\P{ASCII}$/u,
  // Obsolete letters and signs.
  /[\u0e03\u0e05\u0e26\u0e4f]/,
];

function isThai(word: string): boolean {
  return THAI_LETTERS.test(word) && !NOT_THAI.some((pattern) => pattern.test(word));
}

const FULL_WIDTH = '\\u3000-\\u303f\\uff01-\\uff5e';
const HAN = `\\u4e00-\\u9fff${FULL_WIDTH}`;
const JAPANESE = `\\u3041-\\u30ff${HAN}`;

/** Of two that give the same text, the earlier is reported. */
export const CODE_PAGES: CodePage[] = [
  {
    name: 'windows-1252',
    relative: 'iso-8859-1',
    spells: (word) => western(word) || (icelandic(word) && !NOT_ICELANDIC.test(word)),
  },
  { name: 'windows-874', spells: isThai },
  { name: 'shift_jis', spells: ideographic(JAPANESE) },
  {
    name: 'windows-1250',
    relative: 'iso-8859-2',
    spells: latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž', 'äöüß', 'çë'),
  },
  { name: 'windows-1251', spells: cased(/^(?![ъыь])[а-яёіїєґўђјљњћџ]+$/) },
  { name: 'windows-1253', relative: 'iso-8859-7', spells: cased(/^(?!.*ς.|.*σ$|(?:.*[ά-ίό-ώ]){2})[ΐά-ώ]+$/) },
  { name: 'windows-1254', relative: 'iso-8859-9', spells: latin('çğıİöşüâîû') },
  { name: 'windows-1255', relative: 'iso-8859-8', spells: matching(/^(?!.*[ךםןףץ][א-ת])[\u05b0-\u05f4]{2,}$/) },
  { name: 'windows-1256', spells: matching(/^(?!.*ة[ء-ي])[\u060c-\u06d2]{2,}$/) },
  { name: 'windows-1257', spells: latin('ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž') },
  { name: 'windows-1258', spells: latin('àáâãèéêìíòóôõùúýăđĩũơư\\u1ea0-\\u1ef9') },
  { name: 'euc-kr', spells: ideographic('\\uac00-\\ud7a3') },
  { name: 'gb18030', spells: ideographic(HAN) },
  { name: 'big5', spells: ideographic(HAN) },
  { name: 'euc-jp', spells: ideographic(JAPANESE) },
];
