import { drain } from '../drain.js';
import type { SourceFile } from '../source-file.js';
import { evidentEncoding } from '../text/detect-encoding.js';
import { readText } from '../text/read-text.js';
import { keyOf } from '../values/vocabulary.js';
import { decodeSubfield, detectFileEncoding, type FileEncoding, MARC8 } from './iso2709-encoding.js';
import { ISO_5426 } from './iso5426.js';
import { emptyRecord, type MarcEntry, type MarcSource, type Subfield, TOO_LARGE } from './marc-record.js';
import { splitFields } from './split-fields.js';
import { splitIso2709 } from './split-iso2709.js';

const SUBFIELD_START = '\x1f';

/** Reads the file through once, to learn its encoding and to refuse a truncated one before anything is stored. */
export async function openIso2709(file: SourceFile, named: string | undefined): Promise<MarcSource> {
  const marcEncoding = [MARC8, ISO_5426].find((name) => keyOf(name) === keyOf(named ?? ''));
  const evident = marcEncoding ?? evidentEncoding(file.head, named);
  // A file that an editor has saved as "Unicode" has wide terminators too, so it is turned into UTF-8 first.
  const wide = evident !== null && /^(?:utf-?(?:16|32)|ucs)/.test(evident) ? evident : null;
  let progress = 0;

  async function* bytes(): AsyncGenerator<string> {
    for await (const chunk of readText(file, wide ?? 'binary')) {
      progress = chunk.progress;
      yield wide ? Buffer.from(chunk.text).toString('latin1') : chunk.text;
    }
  }

  let encoding: FileEncoding;
  if (evident === null) {
    encoding = await detectFileEncoding(splitIso2709(bytes()));
  } else {
    await drain(splitIso2709(bytes()));
    encoding = { name: evident, of: () => (wide ? 'utf-8' : evident) };
  }
  progress = 0;

  async function* entries(): AsyncGenerator<MarcEntry[]> {
    for await (const records of splitIso2709(bytes())) {
      yield records.map((record) => {
        if (record === null) return { line: null, error: TOO_LARGE };
        const own = encoding.of(record);
        const isGuess = own !== encoding.name && own !== 'utf-8';
        return parse(
          record,
          own,
          isGuess ? `The record is not ${encoding.name} like the others, and was read as ${own}` : undefined,
        );
      });
    }
  }
  return { format: 'marc', encoding: encoding.name, entries: entries(), progress: () => progress };
}

function parse(record: string, encoding: string, warning: string | undefined): MarcEntry {
  const raw = splitFields(record);
  if (!raw) return { line: null, error: 'The record is damaged: its directory does not match its fields' };
  const marc = emptyRecord(raw.leader);
  for (const { tag, bytes } of raw.fields) {
    if (tag.startsWith('00')) {
      marc.controlFields.push({ tag, text: decodeSubfield(bytes, encoding) });
      continue;
    }
    const [indicators = '', ...parts] = bytes.split(SUBFIELD_START);
    // A field that lacks its subfield's code still has a text.
    if (parts.length === 0 && indicators.length > 2) parts.push(`a${indicators.slice(2)}`);
    const subfields = parts.map((part): Subfield => ({
      code: part[0] ?? ' ',
      text: decodeSubfield(part.slice(1), encoding),
    }));
    marc.dataFields.push({ tag, indicators: indicators.padEnd(2).slice(0, 2), subfields });
  }
  return { line: null, marc, warning };
}
