import iconv from 'iconv-lite';

/** One way to read legacy bytes: a code page, and the language or languages that it is used for. */
export interface CodePage {
  name: string;
  /** What chardet calls the same letters, if not by `name`. */
  relative?: string;
  /** Whether a word with letters outside ASCII is spelled as these languages would. Null if it proves nothing. */
  spells: (word: string) => boolean | null;
}

type Spelling = CodePage['spells'];
type ByteRange = [first: number, last: number];

const ORDINARY_CASE = /^(?:\p{Lu}?\p{Ll}+(?:[A-Z]\p{Ll}+)*|[\p{Lu}ß]+)$/u;
/** What Turkish ş and ı and Slavic ć and č look like in the wrong code page, and a word with no plain letter. */
const NOT_LATIN = /.þ|^ð|ý.*ý|iæ$|è[aeiouk]|^\P{ASCII}{3,}$/iu;
/** A catalogue in any language has some names with these, and the Latin code pages nearly agree on them. */
const SHARED_LETTERS = 'áâäçéëíîóôöúüßšž';

const THAI_LETTERS = /^[A-Za-z\u0e01-\u0e59]+$/;
const NOT_THAI = [
  // A vowel that is written before its consonant, with none after it.
  /[\u0e40-\u0e44](?![\u0e01-\u0e2e\u0e40])/,
  // A vowel or a tone mark with nothing to stand on or after.
  /(?<![\u0e01-\u0e2e])[\u0e34-\u0e3a]/,
  /(?<![\u0e01-\u0e2e])(?:\u0e31|\u0e47)/,
  /(?<![\u0e01-\u0e2e]|[\u0e34-\u0e39]|\u0e31|\u0e4d)[\u0e48-\u0e4e]/,
  /^[ะาำ]/,
  // One letter in a Latin word is an accented letter that was misread.
  /^[A-Za-z]*\P{ASCII}[a-z]+$|^[A-Za-z]+\P{ASCII}$/u,
  // So are two consonants in one, where the letter took two bytes.
  /[A-Za-z][ก-ฮ]{2}[a-z]/,
  // Obsolete letters and signs.
  /[ฃฅฦ๏]/,
];

const HALF_WIDTH_KANA = /^[\uff61-\uff9f]+$/;
/** An accented letter and the letter after it often make one ideograph. */
const LONE_IDEOGRAPH = /^[A-Za-z]*\P{ASCII}[a-z]+$|^[A-Za-z]+\P{ASCII}$|[a-z]\P{ASCII}[a-z]/u;
const LATIN_WORD = /^\p{Script=Latin}+$/u;
const MOSTLY = 0.8;

/** Each alphabet is the letters that one language adds to ASCII: a word does not mix two of them. */
function latin(...alphabets: string[]): Spelling {
  const patterns = [...alphabets, SHARED_LETTERS].map((letters) => new RegExp(`^[a-z${letters}]+$`, 'iu'));
  return (word) => ORDINARY_CASE.test(word) && !NOT_LATIN.test(word) && patterns.some((pattern) => pattern.test(word));
}

function cased(pattern: RegExp): Spelling {
  return (word) => ORDINARY_CASE.test(word) && pattern.test(word.toLowerCase());
}

/** Nearly any two bytes are some ideograph, but each standard keeps those of everyday use under a few first bytes. */
function ideographic(name: string, lowestSecondByte: number, ...everyday: ByteRange[]): CodePage {
  const isEveryday = (character: string): boolean => {
    const [first = 0, second = 0] = iconv.encode(character, name);
    return second >= lowestSecondByte && everyday.some(([from, to]) => first >= from && first <= to);
  };
  const spells: Spelling = (word) => {
    // Single bytes in Shift_JIS, and so also what Thai or Russian looks like in it.
    if (HALF_WIDTH_KANA.test(word)) return null;
    // The Chinese and Japanese standards have some accented letters too.
    if (LATIN_WORD.test(word)) return null;
    if (word.includes('\ufffd') || LONE_IDEOGRAPH.test(word)) return false;
    const characters = word.match(/\P{ASCII}/gu) ?? [];
    return characters.filter(isEveryday).length >= characters.length * MOSTLY;
  };
  return { name, spells };
}

/** Western lists mix their languages freely. Elsewhere a list keeps to one, which tells the code pages apart. */
const WESTERN = 'àâæçéèêëîïôœùûüÿ áéíñóúü áâãàçéêíóôõú àèéìòù àçèéíïòóú åäöé æøåé áðéíóúýþæö'.split(' ');
const CENTRAL_EUROPEAN = 'ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű ăâîşţ čćđšž'.split(' ');
const BALTIC = 'ąčęėįšųūž āčēģīķļņšūž äöõüšž'.split(' ');

/** Of two that give the same text, the earlier is reported. */
export const CODE_PAGES: CodePage[] = [
  { name: 'windows-1252', relative: 'iso-8859-1', spells: latin(...WESTERN) },
  { name: 'windows-874', spells: (word) => THAI_LETTERS.test(word) && !NOT_THAI.some((fault) => fault.test(word)) },
  ideographic('shift_jis', 0x40, [0x81, 0x83], [0x88, 0x98]),
  ...CENTRAL_EUROPEAN.map((letters) => ({ name: 'windows-1250', relative: 'iso-8859-2', spells: latin(letters) })),
  { name: 'windows-1251', spells: cased(/^(?![ъыь])[а-яёіїєґўђјљњћџ]+$/) },
  { name: 'windows-1253', relative: 'iso-8859-7', spells: cased(/^(?!.*ς.|.*σ$|(?:.*[ά-ίό-ώ]){2})[ΐά-ώ]+$/) },
  { name: 'windows-1254', relative: 'iso-8859-9', spells: latin('çğıİöşüâîû') },
  {
    name: 'windows-1255',
    relative: 'iso-8859-8',
    spells: (word) => /^(?!.*[ךםןףץ][א-ת])[\u05b0-\u05f4]{2,}$/.test(word),
  },
  { name: 'windows-1256', spells: (word) => /^(?!.*\u0629[\u0621-\u064a])[\u060c-\u06d2]{2,}$/.test(word) },
  ...BALTIC.map((letters) => ({ name: 'windows-1257', spells: latin(letters) })),
  { name: 'windows-1258', spells: latin('àáâãèéêìíòóôõùúýăđĩũơư\\u1ea0-\\u1ef9') },
  ideographic('euc-kr', 0xa1, [0xb0, 0xc8]),
  ideographic('gb18030', 0xa1, [0xb0, 0xd7]),
  ideographic('big5', 0x40, [0xa1, 0xc6]),
  ideographic('euc-jp', 0xa1, [0xa1, 0xa5], [0xb0, 0xcf]),
];
