import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { damagedWorkbook, type Archive } from './archive.js';
import { CellText } from './cell-text.js';
import { visitXml } from './walk-xml.js';

/** The first strings stay in memory: they are all that most workbooks have, and those that a large one repeats most. */
const MEMORY_BYTES = 8 * 1024 * 1024;
const STRING_OVERHEAD = 64;
const BLOCK_STRINGS = 32;
const CACHED_BLOCKS = 8;

/**
 * The texts that the cells of a workbook refer to by number. A million rows have more of them than should be in
 * memory, so the rest go to a temporary file in small blocks, each of which takes microseconds to write or read.
 */
export class SharedStrings {
  private readonly first: string[] = [];
  private memoryBytes = 0;
  private file: number | undefined;
  /** Where each block starts in the file, and at the end where the next one will. */
  private readonly offsets = [0];
  private unwritten: string[] = [];
  /** The block that was used last comes last. */
  private readonly cache = new Map<number, string[]>();

  async load(archive: Archive, part: string): Promise<void> {
    const text = new CellText();
    await visitXml(archive, part, {
      open: (name) => text.open(name),
      text: (piece) => text.text(piece),
      close: (name) => (name === 'si' ? this.add(text.take()) : text.close(name)),
    });
  }

  get(index: number): string {
    const later = index - this.first.length;
    const text = later < 0 ? this.first[index] : this.block(Math.floor(later / BLOCK_STRINGS))[later % BLOCK_STRINGS];
    if (text === undefined) throw damagedWorkbook();
    return text;
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }

  private add(text: string): void {
    if (this.memoryBytes < MEMORY_BYTES) {
      this.memoryBytes += text.length * 2 + STRING_OVERHEAD;
      this.first.push(text);
    } else if (this.unwritten.push(text) === BLOCK_STRINGS) {
      const bytes = Buffer.from(JSON.stringify(this.unwritten));
      writeFileSync((this.file ??= openNamelessFile()), bytes);
      this.offsets.push((this.offsets.at(-1) ?? 0) + bytes.length);
      this.unwritten = [];
    }
  }

  private block(number: number): string[] {
    if (number === this.offsets.length - 1) return this.unwritten;
    const block = this.cache.get(number) ?? this.readBlock(number);
    this.cache.delete(number);
    this.cache.set(number, block);
    const [oldest = number] = this.cache.keys();
    if (this.cache.size > CACHED_BLOCKS) this.cache.delete(oldest);
    return block;
  }

  private readBlock(number: number): string[] {
    const start = this.offsets[number];
    const end = this.offsets[number + 1];
    if (this.file === undefined || start === undefined || end === undefined) return [];
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(this.file, bytes, 0, bytes.length, start);
    return JSON.parse(bytes.toString()) as string[];
  }
}

/** Removed at once, so that not even a killed process leaves the names of members behind. */
function openNamelessFile(): number {
  const path = join(tmpdir(), `carrel-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
