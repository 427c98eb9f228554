import { Failure } from '../../domain/failure.js';
import { MAX_RECORD_BYTES } from '../limits.js';
import { splitFields } from './split-fields.js';

const RECORD_END = '\x1d';

/** What editors, transfers and tapes put between records. */
// eslint-disable-next-line no-control-regex
const FILLER = /^[\0\t\n\r \x1a\x1e\xef\xbb\xbf]*$/;

/**
 * The records that end in each chunk, as a character a byte, with null for one over the limit.
 * They are found by their terminators, because the lengths in real files are often wrong.
 */
export async function* splitIso2709(chunks: AsyncIterable<string>): AsyncGenerator<(string | null)[], void> {
  let unfinished: string | null = '';
  const extend = (bytes: string): string | null =>
    unfinished === null || unfinished.length + bytes.length > MAX_RECORD_BYTES ? null : unfinished + bytes;

  let count = 0;
  for await (const chunk of chunks) {
    const records: (string | null)[] = [];
    let start = 0;
    for (let end; (end = chunk.indexOf(RECORD_END, start)) !== -1; start = end + 1) {
      const record = extend(chunk.slice(start, end));
      if (record === null || !FILLER.test(record)) records.push(record);
      unfinished = '';
    }
    unfinished = extend(chunk.slice(start));
    count += records.length;
    yield records;
  }

  if (unfinished !== null && FILLER.test(unfinished)) return;
  // A last record that lacks nothing but its terminator is whole.
  if (!unfinished?.trimEnd().endsWith('\x1e') || !splitFields(unfinished)) {
    throw new Failure(`The MARC file is cut off in the middle of record ${count + 1}. Export or copy it again.`);
  }
  yield [unfinished];
}
