// The leader has a place for the encoding, but real files are wrong about it too often, so the bytes decide.
import iconv from 'iconv-lite';
import { Failure } from '../../domain/failure.js';
import { guessCodePage } from '../text/code-page.js';
import { EncodingSurvey, HIGH_BYTE, isMostlyUtf8, toBuffer } from './byte-text.js';
import { declaresIso5426, decodeIso5426, ISO_5426 } from './iso5426.js';
import { decodeMarc8, hasMarc8Escape } from './marc8.js';
import { resemblesMarc8 } from './resembles-marc8.js';

export const MARC8 = 'marc-8';
const UTF8 = 'utf-8';

/** Two bytes of Thai or Chinese often make a UTF-8 character, but four characters in a record hardly ever do. */
const SURELY_UTF8 = /(?:[\xc2-\xf4][\x80-\xbf]+[^\x80-\xff]*){4}/;

export interface FileEncoding {
  /** The encoding of most records. */
  name: string;
  /** A file can be a merger of exports in different encodings. */
  of(record: string): string;
}

export async function detectFileEncoding(batches: AsyncIterable<(string | null)[]>): Promise<FileEncoding> {
  const survey = new EncodingSurvey();
  let [withEscapes, inIso5426] = [0, 0];
  for await (const records of batches) {
    for (const record of records) {
      if (record === null) continue;
      if (isEscaped(record)) withEscapes++;
      else if (isIso5426(record)) inIso5426++;
      else survey.add(record);
    }
  }
  const mostlyUtf8 = survey.utf8 >= survey.legacy + withEscapes;
  const legacy = legacyEncoding(survey.sample, mostlyUtf8);
  let name = legacy;
  if (inIso5426 > survey.utf8 + survey.legacy) name = ISO_5426;
  else if (mostlyUtf8) name = UTF8;
  else if (withEscapes > survey.legacy) name = MARC8;
  const mimicsUtf8 = !mostlyUtf8 && legacy !== MARC8 && iconv.decode(Buffer.of(0xe9), legacy) !== 'é';

  function of(record: string): string {
    if (isEscaped(record)) return MARC8;
    if (!HIGH_BYTE.test(record)) return name;
    if (isIso5426(record)) return ISO_5426;
    return isMostlyUtf8(record) && (!mimicsUtf8 || SURELY_UTF8.test(record)) ? UTF8 : legacy;
  }
  return { name, of };
}

export function decodeSubfield(bytes: string, encoding: string): string {
  // Most subfields are plain ASCII, which is the same in every encoding.
  if (!/[^ -~]/.test(bytes)) return bytes;
  if (encoding === ISO_5426) return decodeIso5426(bytes);
  return encoding === MARC8 ? decodeMarc8(bytes) : iconv.decode(toBuffer(bytes), encoding);
}

/** A careless conversion to UTF-8 can leave an escape sequence behind, which does not make the record MARC-8. */
function isEscaped(record: string): boolean {
  return hasMarc8Escape(record) && !(HIGH_BYTE.test(record) && isMostlyUtf8(record));
}

/** A record that was converted to UTF-8 often still names its old character set. */
function isIso5426(record: string): boolean {
  return HIGH_BYTE.test(record) && declaresIso5426(record) && !isMostlyUtf8(record);
}

function legacyEncoding(sample: string, mostlyUtf8: boolean): string {
  if (resemblesMarc8(sample)) return MARC8;
  try {
    return guessCodePage(toBuffer(sample));
  } catch (error) {
    // A few broken records do not stop a UTF-8 file. They get a warning.
    if (mostlyUtf8 && error instanceof Failure) return UTF8;
    throw error;
  }
}
