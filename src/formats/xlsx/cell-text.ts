import { MAX_RECORD_BYTES } from '../limits.js';
import { cellTooLarge } from './walk-xml.js';

const ESCAPE = /_x([\da-f]{4})_/gi;
const NOT_IN_XML = String.raw`[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]`;
/** What ends an escape: an underscore, also the one that begins the next escape. */
const ESCAPE_END = `(?:_|${NOT_IN_XML})`;
/** What XML cannot hold, and an underscore that would be taken for the start of an escape. */
const NEEDS_ESCAPE = new RegExp(`${NOT_IN_XML}|_(?=x[0-9a-f]{4}${ESCAPE_END})`, 'gi');
/** What XML can hold, but a parser might change. Every program reads a reference, and only some read an escape. */
const NEEDS_REFERENCE = /[&<>\r\x7f-\x9f\u2028]/g;
/** LibreOffice takes `_x2_` for an escape too, unless it is spread over two runs. */
const IN_SHORT_ESCAPE = new RegExp(`(?<=_)(?=x[0-9a-f]{1,3}${ESCAPE_END})`, 'i');
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Collects the text of a value or of a string in several runs, without the readings that Japanese Excel adds. */
export class CellText {
  private value = '';
  private inText = false;
  private inReading = false;

  open(name: string): void {
    if (name === 'rPh') this.inReading = true;
    this.inText = (name === 't' || name === 'v') && !this.inReading;
  }

  text(text: string): void {
    if (this.inText) this.value += text;
    if (this.value.length > MAX_RECORD_BYTES) throw cellTooLarge();
  }

  close(name: string): void {
    if (name === 'rPh') this.inReading = false;
    this.inText = false;
  }

  /** What has been collected since the last time. */
  take(): string {
    const { value } = this;
    this.value = '';
    return value.includes('_')
      ? value.replace(ESCAPE, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      : value;
  }
}

/** The content of a string's element. */
export function cellTextXml(text: string): string {
  const runs = text.split(IN_SHORT_ESCAPE).map((run) => `<t>${escape(run)}</t>`);
  return runs.length === 1 ? runs[0]! : runs.map((run) => `<r>${run}</r>`).join('');
}

function escape(text: string): string {
  return text
    .replace(NEEDS_ESCAPE, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replace(NEEDS_REFERENCE, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
