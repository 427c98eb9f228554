import iconv from 'iconv-lite';
import { SaxesParser } from 'saxes';
import { Failure } from '../../domain/failure.js';
import { drain } from '../drain.js';
import { MAX_RECORD_BYTES } from '../limits.js';
import { localName } from '../local-name.js';
import { damagedWorkbook, type Archive } from './archive.js';

export type Attributes = Record<string, string | undefined>;

/** Elements are named without their prefix, which differs from writer to writer. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

const MAX_DEPTH = 64;
/** Escapes make a text up to eight times as long in XML. */
const MAX_BYTES_BETWEEN_TAGS = 8 * MAX_RECORD_BYTES;

/**
 * Shows a part to the visitor, and pauses after each piece to say how far it is. No entity is ever loaded or expanded.
 */
export async function* walkXml(archive: Archive, part: string, visitor: XmlVisitor): AsyncGenerator<number> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  let depth = 0;
  let sinceTag = 0;
  parser.on('error', (error) => {
    throw damagedWorkbook(error);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw damagedWorkbook();
    sinceTag = 0;
    visitor.open(localName(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(localName(name));
  });
  parser.on('text', (text) => visitor.text?.(text));
  parser.on('cdata', (text) => visitor.text?.(text));

  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const { bytes, progress } of archive.read(part)) {
    decoder ??= iconv.getDecoder(bytes[0] === 0xff || bytes[0] === 0xfe ? 'utf-16' : 'utf-8');
    sinceTag += bytes.length;
    if (sinceTag > MAX_BYTES_BETWEEN_TAGS) throw cellTooLarge();
    parser.write(decoder.write(bytes));
    yield progress;
  }
  parser.close();
}

export function visitXml(archive: Archive, part: string, visitor: XmlVisitor): Promise<void> {
  return drain(walkXml(archive, part, visitor));
}

export function cellTooLarge(): Failure {
  return new Failure('A cell of the workbook is over the limit of 1 MiB for a record.');
}
