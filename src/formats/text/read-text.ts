import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import type { SourceFile } from '../source-file.js';

export interface TextChunk {
  text: string;
  last: boolean;
  /** From 0 to 1. */
  progress: number;
}

/** The file's text without its byte-order mark. A byte that does not fit the encoding becomes U+FFFD. */
export async function* readText(file: SourceFile, encoding: string): AsyncGenerator<TextChunk> {
  const decoder = iconv.getDecoder(encoding);
  let position = 0;
  for await (const bytes of createReadStream(file.path) as AsyncIterable<Buffer>) {
    position += bytes.length;
    yield { text: decoder.write(bytes), last: false, progress: Math.min(1, position / file.size) };
  }
  yield { text: decoder.end() ?? '', last: true, progress: 1 };
}
