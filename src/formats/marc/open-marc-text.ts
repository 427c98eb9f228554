import iconv from 'iconv-lite';
import { Failure } from '../../domain/failure.js';
import { drain } from '../drain.js';
import type { SourceFile } from '../source-file.js';
import { guessCodePage } from '../text/code-page.js';
import { detectEncoding, evidentEncoding } from '../text/detect-encoding.js';
import { readText } from '../text/read-text.js';
import { EncodingSurvey, toBuffer } from './byte-text.js';
import type { MarcEntry, MarcSource } from './marc-record.js';
import { mendXml } from './mend-xml.js';
import { parseMarcJson } from './parse-marc-json.js';
import { parseMarcXml } from './parse-marcxml.js';
import { parseMrk } from './parse-mrk.js';

const DECLARED_ENCODING = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/;
/** What programs declare when nobody has told them the encoding. */
const DEFAULT_DECLARATION = /^(?:iso-?8859-1|latin-?1|windows-1252)$/;
const ENOUGH_TEXTS = 1_000;

const PARSERS = {
  marcxml: (pieces) => parseMarcXml(mendXml(pieces)),
  marcjson: parseMarcJson,
  mrk: parseMrk,
} satisfies Record<string, (pieces: AsyncIterable<string>) => AsyncGenerator<MarcEntry[]>>;

/** Parses the file through once, so that a truncated one is refused before anything is stored. */
export async function openMarcText(
  file: SourceFile,
  format: keyof typeof PARSERS,
  named: string | undefined,
): Promise<MarcSource> {
  const encoding =
    evidentEncoding(file.head, named) ?? (await (format === 'marcxml' ? detectXmlEncoding : detectEncoding)(file));
  let progress = 0;

  async function* text(): AsyncGenerator<string> {
    for await (const chunk of readText(file, encoding)) {
      progress = chunk.progress;
      yield chunk.text;
    }
  }
  const entries = (): AsyncGenerator<MarcEntry[]> => PARSERS[format](text());

  await drain(entries());
  progress = 0;
  return { format, encoding, entries: entries(), progress: () => progress };
}

/** The declaration stays behind when a file is saved in another encoding, so it counts only where the bytes agree. */
async function detectXmlEncoding(file: SourceFile): Promise<string> {
  const survey = new EncodingSurvey();
  for await (const { text } of readText(file, 'binary')) {
    for (const piece of text.split('<')) survey.add(piece);
    if (survey.utf8 + survey.legacy >= ENOUGH_TEXTS) break;
  }
  if (survey.utf8 >= survey.legacy) return 'utf-8';

  const declared = DECLARED_ENCODING.exec(file.head.toString('latin1'))?.[1]?.toLowerCase() ?? '';
  const isDefault = DEFAULT_DECLARATION.test(declared);
  if (!isDefault && !/^(?:utf|ucs|(?:us-)?ascii)/.test(declared) && iconv.encodingExists(declared)) return declared;
  try {
    return guessCodePage(toBuffer(survey.sample));
  } catch (error) {
    if (isDefault && error instanceof Failure) return 'windows-1252';
    throw error;
  }
}
