import { MAX_RECORD_BYTES } from '../limits.js';
import { cellTooLarge } from './walk-xml.js';

const ESCAPE = /_x([\da-f]{4})_/gi;
/** What XML cannot hold or would change, and an underscore that would be taken for the start of an escape. */
const NEEDS_ESCAPE = /[^\P{Cc}\t\n]|[\u2028\ufffe\uffff]|_(?=[xX][\da-fA-F]{4})/gu;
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

export function escapeCellText(text: string): string {
  return text
    .replace(NEEDS_ESCAPE, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
    .replace(/[&<>]/g, (character) => ENTITIES[character] ?? character);
}
