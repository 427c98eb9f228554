import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { Failure } from '../../domain/failure.js';
import { MAX_RECORD_BYTES } from '../limits.js';
import { type MarcEntry, type MarcRecord, TOO_LARGE } from './marc-record.js';

/** The parser keeps a whole text, comment or tag in memory, and every open element. */
const LONGEST_TOKEN = 8 * MAX_RECORD_BYTES;
const DEEPEST_NESTING = 64;

/** What a field and a subfield take in ISO 2709, so that the limit on a record is much the same in both syntaxes. */
const FIELD_OVERHEAD = 15;
const SUBFIELD_OVERHEAD = 2;

interface OpenRecord {
  line: number;
  marc: MarcRecord;
  size: number;
  error?: string;
}

/** The records that end in each piece of text, wherever they stand in the document and under whatever prefix. */
export async function* parseMarcXml(pieces: AsyncIterable<string>): AsyncGenerator<MarcEntry[]> {
  const parser = new MarcXmlParser();
  for await (const piece of pieces) yield parser.write(piece);
  parser.end();
}

class MarcXmlParser {
  private readonly xml = new SaxesParser();
  private readonly finished: MarcEntry[] = [];
  private record: OpenRecord | null = null;
  /** Of the element that is open, if that is one whose text counts. */
  private text: string | null = null;
  private depth = 0;
  private sinceLastTag = 0;
  private isMarc = false;

  constructor() {
    this.xml.on('opentag', (tag) => this.open(tag));
    this.xml.on('closetag', (tag) => this.close(tag));
    this.xml.on('text', (text) => this.addText(text));
    this.xml.on('cdata', (text) => this.addText(text));
    this.xml.on('error', (error) => this.handleError(error.message.replace(/^\d+:\d+: |\.$/g, '')));
  }

  write(piece: string): MarcEntry[] {
    this.sinceLastTag += piece.length;
    this.xml.write(piece);
    if (this.sinceLastTag > LONGEST_TOKEN) this.fail('a text is far larger than the limit of 1 MiB for a record');
    return this.finished.splice(0);
  }

  end(): void {
    if (this.depth > 0) throw new Failure(`The XML file is cut off at line ${this.xml.line}. Export or copy it again.`);
    this.xml.close();
    if (!this.isMarc) throw new Failure('The XML file holds no MARC records.');
  }

  private open({ name, attributes }: SaxesTagPlain): void {
    this.sinceLastTag = 0;
    if (++this.depth > DEEPEST_NESTING) this.fail(`elements are nested more than ${DEEPEST_NESTING} deep`);
    const element = localName(name);
    if (element === 'collection') this.isMarc = true;
    // OAI and SRU wrap each record in an element of the same name, so the innermost one counts.
    if (element === 'record') {
      this.record = { line: this.xml.line, marc: { leader: '', controlFields: new Map(), dataFields: [] }, size: 0 };
    }
    if (element === 'leader' || element === 'controlfield' || element === 'subfield') this.text = '';
    if (element === 'datafield') {
      const indicators = (attributes.ind1?.[0] ?? ' ') + (attributes.ind2?.[0] ?? ' ');
      this.makeRoom(FIELD_OVERHEAD)?.dataFields.push({ tag: attributes.tag ?? '', indicators, subfields: [] });
    }
  }

  private addText(text: string): void {
    if (this.text !== null && this.makeRoom(Buffer.byteLength(text))) this.text += text;
  }

  private close({ name, attributes }: SaxesTagPlain): void {
    this.depth--;
    const text = this.text ?? '';
    switch (localName(name)) {
      case 'record':
        this.finishRecord();
        break;
      case 'leader':
        if (this.record) this.record.marc.leader = text;
        break;
      case 'controlfield':
        this.makeRoom(FIELD_OVERHEAD)?.controlFields.set(attributes.tag ?? '', text);
        break;
      case 'subfield':
        this.makeRoom(SUBFIELD_OVERHEAD)
          ?.dataFields.at(-1)
          ?.subfields.push({ code: attributes.code?.[0] ?? ' ', text });
        break;
      default:
        return;
    }
    this.text = null;
  }

  /** The open record, for as long as it stays within the limit. */
  private makeRoom(bytes: number): MarcRecord | null {
    if (!this.record) return null;
    this.record.size += bytes;
    if (this.record.size <= MAX_RECORD_BYTES) return this.record.marc;
    this.record.error = TOO_LARGE;
    return null;
  }

  private finishRecord(): void {
    // A wrapper, such as that of a deleted OAI record, has no MARC content of its own.
    if (this.record && this.record.size > 0) {
      const { line, marc, error } = this.record;
      this.finished.push(error === undefined ? { line, marc } : { line, error });
      this.isMarc = true;
    }
    this.record = null;
  }

  private handleError(message: string): void {
    if (message.includes('entity')) {
      // saxes knows only XML's own five entities and loads no others. It reads on safely after one.
      if (this.record) this.record.error = 'The record uses an XML entity, and entities are never loaded';
    } else if (!message.includes('one root') && (this.depth > 0 || !/XML declaration|expected one of/.test(message))) {
      // What is let through here is a blank line at the top, or several documents joined into one file.
      this.fail(message);
    }
  }

  private fail(cause: string): never {
    throw new Failure(`The XML cannot be read at line ${this.xml.line}: ${cause}.`);
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
