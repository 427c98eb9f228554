import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { Failure } from '../../domain/failure.js';
import { MAX_RECORD_BYTES } from '../limits.js';
import { localName } from '../local-name.js';
import { emptyRecord, type MarcEntry, type MarcRecord, TOO_LARGE } from './marc-record.js';

/** The parser keeps a whole text, comment or tag in memory, and every open element. */
const LONGEST_TOKEN = 8 * MAX_RECORD_BYTES;
const DEEPEST_NESTING = 64;

/** What a field and a subfield take in ISO 2709, so that the limit on a record is much the same in both syntaxes. */
const FIELD_OVERHEAD = 15;
const SUBFIELD_OVERHEAD = 2;

/** Before a record's start tag and after its end tag, where the reading can begin anew. */
const RECORD_TAG = /<(\/?)(?:[\w.-]{1,40}:)?record(?:>|(?=\s))/g;
const UNFINISHED_TAG = /<[^<>]{0,50}$/;
const CONTENT = ['leader', 'controlfield', 'datafield', 'subfield'];
const TAIL_LENGTH = 1000;

type Parser = SaxesParser<{ fragment: boolean; xmlns: false }>;

interface OpenRecord {
  line: number;
  marc: MarcRecord;
  size: number;
  error?: string;
}

/** The records that end in each piece of text, wherever they stand in the document and under whatever prefix. */
export async function* parseMarcXml(pieces: AsyncIterable<string>): AsyncGenerator<MarcEntry[]> {
  const parser = new MarcXmlParser();
  let heldBack = '';
  for await (const piece of pieces) {
    const text = heldBack + piece;
    heldBack = UNFINISHED_TAG.exec(text.slice(-51))?.[0] ?? '';
    yield parser.write(text.slice(0, text.length - heldBack.length));
  }
  yield parser.write(heldBack);
  parser.end();
}

/**
 * After a fault an XML parser closes every open element, or takes the rest of the file for a comment. So the remainder
 * of a damaged record is skipped, and a new parser takes over behind it.
 */
class MarcXmlParser {
  /** Null while a damaged record is skipped. */
  private xml: Parser | null = this.newParser(false);
  private readonly finished: MarcEntry[] = [];
  private record: OpenRecord | null = null;
  /** Of the element that is open, if that is one whose text counts. */
  private text: string | null = null;
  private depth = 0;
  private sinceLastTag = 0;
  private isMarc = false;
  private linesBefore = 0;
  /** Where the last record was closed. A wrong end tag closes it first, and is reported then. */
  private closedAt = -1;
  private isInStartTag = false;
  /** A new parser does not know the elements around the records, so only the file's end shows whether it is whole. */
  private hasRestarted = false;
  private root: string | null = null;
  private tail = '';

  write(piece: string): MarcEntry[] {
    let start = 0;
    for (const { 0: tag, 1: slash, index } of piece.matchAll(RECORD_TAG)) {
      const end = slash ? index + tag.length : index;
      this.feed(piece.slice(start, end));
      start = end;
      if (this.record?.size) {
        this.linesBefore = this.line - 1;
        this.reject(this.record.line, 'it has no end');
      }
      if (!this.xml) [this.xml, this.depth, this.closedAt, this.hasRestarted] = [this.newParser(true), 0, -1, true];
      this.isInStartTag = !slash;
    }
    this.feed(piece.slice(start));
    this.tail = (this.tail + piece.slice(-TAIL_LENGTH)).slice(-TAIL_LENGTH);
    return this.finished.splice(0);
  }

  end(): void {
    const lacksEnd = (this.hasRestarted || !this.xml) && !this.tail.includes(`</${this.root}>`);
    if (lacksEnd || (this.xml && this.depth > 0)) {
      throw new Failure(`The XML file is cut off at line ${this.line}. Export or copy it again.`);
    }
    this.isInStartTag = false;
    this.xml?.close();
    if (!this.isMarc) throw new Failure('The XML file holds no MARC records.');
  }

  private get line(): number {
    return this.linesBefore + (this.xml?.line ?? 1);
  }

  private newParser(fragment: boolean): Parser {
    const xml = new SaxesParser({ fragment, xmlns: false as const });
    const whileInUse =
      <Event>(handle: (event: Event) => void) =>
      (event: Event) => {
        if (xml === this.xml) handle(event);
      };
    const addText = whileInUse((text: string) => this.addText(text));
    xml.on(
      'opentag',
      whileInUse((tag) => this.open(tag)),
    );
    xml.on(
      'closetag',
      whileInUse((tag) => this.close(tag)),
    );
    xml.on('text', addText);
    xml.on('cdata', addText);
    xml.on(
      'error',
      whileInUse((error) => this.handleError(error.message.replace(/^\d+:\d+: |\.$/g, ''))),
    );
    return xml;
  }

  private feed(text: string): void {
    const { xml } = this;
    if (!xml) {
      this.linesBefore += text.split('\n').length - 1;
      return;
    }
    this.sinceLastTag += text.length;
    xml.write(text);
    if (!this.xml) this.linesBefore += xml.line - 1;
    else if (this.sinceLastTag > LONGEST_TOKEN) this.fail('a text is far larger than the limit of 1 MiB for a record');
  }

  private open({ name, attributes }: SaxesTagPlain): void {
    [this.sinceLastTag, this.isInStartTag] = [0, false];
    this.root ??= name;
    if (++this.depth > DEEPEST_NESTING)
      return this.handleError(`elements are nested more than ${DEEPEST_NESTING} deep`);
    const element = localName(name);
    if (element === 'collection') this.isMarc = true;
    if (element === 'record' && this.record?.size) return this.reject(this.record.line, 'it has no end');
    // OAI and SRU wrap each record in an element of the same name, so the innermost one counts.
    if (element === 'record') this.record = { line: this.line, marc: emptyRecord(), size: 0 };
    if (!CONTENT.includes(element)) return;
    if (!this.record) return this.reject(this.line, 'it has no start');
    if (element !== 'datafield') this.text = '';
    else {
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
        this.makeRoom(FIELD_OVERHEAD)?.controlFields.push({ tag: attributes.tag ?? '', text });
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
    if (this.record && (this.record.size > 0 || this.record.error)) {
      const { line, marc, error } = this.record;
      this.finished.push(error === undefined ? { line, marc } : { line, error });
      [this.isMarc, this.closedAt] = [true, this.xml!.position];
    }
    this.record = null;
  }

  private handleError(message: string): void {
    if (message.includes('entity')) {
      // saxes knows only XML's own five entities and loads no others. It reads on safely after one.
      if (this.record) this.record.error = 'The record uses an XML entity, and entities are never loaded';
    } else if (message.includes('one root')) {
      // Several documents are joined into one file.
    } else if (this.record || this.isInStartTag) {
      this.reject(this.record?.line ?? this.line, message);
    } else if (this.closedAt === this.xml!.position && message.includes('close tag')) {
      this.reject(this.finished.pop()!.line, message);
    } else if (this.hasRestarted && /clos(?:e|ing) tag|XML declaration/.test(message)) {
      // These end or begin what the new parser has not seen.
    } else if (this.depth > 0 || !/XML declaration|expected one of/.test(message)) {
      // What is let through here is a blank line at the top.
      this.fail(message);
    }
  }

  /** Rejects the record, and drops the parser, which cannot go on after a fault. */
  private reject(line: number | null, cause: string): void {
    this.finished.push({ line, error: `The record's XML is damaged: ${shortened(cause)}` });
    [this.xml, this.record, this.text, this.isMarc, this.sinceLastTag] = [null, null, null, true, 0];
  }

  private fail(cause: string): never {
    throw new Failure(`The XML cannot be read at line ${this.line}: ${shortened(cause)}.`);
  }
}

/** The parser's message can hold a name from the file. */
function shortened(cause: string): string {
  return cause.slice(0, 100).toWellFormed();
}
