import { createHash } from 'node:crypto';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { checksumLine, END_OF_TABLE } from './framing.js';
import { damaged, type Manifest, notABackup, parseManifest } from './manifest.js';

const NEWLINE = 0x0a;

/** Far above any row, and a bound on memory for a file that is something else. */
const MAX_LINE_BYTES = 64 * 1024 * 1024;

/** Reads a backup from front to back: the manifest, the rows of each of its tables, the checksum. */
export class BackupReader {
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private readonly sha256 = createHash('sha256');
  /** Always begins at the start of a line. */
  private unread: Buffer = Buffer.alloc(0);

  constructor(file: Readable) {
    // The iterator throws whatever goes wrong in the pipeline.
    const unpacked = pipeline(file, createGunzip({ chunkSize: 256 * 1024 }), () => {});
    this.chunks = unpacked[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  async readManifest(): Promise<Manifest> {
    if (!(await this.fillLine())) throw notABackup();
    return parseManifest(this.take(this.unread.indexOf(NEWLINE) + 1).toString());
  }

  /** Whole rows, in COPY's text format. */
  async *readTable(): AsyncGenerator<Buffer> {
    for (;;) {
      if (!(await this.fillLine())) throw damaged();
      if (this.unread.toString('latin1', 0, END_OF_TABLE.length) === END_OF_TABLE) break;
      const lastRowEnd = this.unread.indexOf(`\n${END_OF_TABLE}`);
      yield this.take((lastRowEnd >= 0 ? lastRowEnd : this.unread.lastIndexOf(NEWLINE)) + 1);
    }
    this.take(END_OF_TABLE.length);
  }

  async readChecksum(): Promise<void> {
    await this.fillLine();
    if (this.unread.toString() !== checksumLine(this.sha256) || (await this.nextChunk())) throw damaged();
  }

  private take(length: number): Buffer {
    const taken = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    this.sha256.update(taken);
    return taken;
  }

  /** False if there is no whole line left. */
  private async fillLine(): Promise<boolean> {
    while (!this.unread.includes(NEWLINE)) {
      const chunk = await this.nextChunk();
      if (!chunk || this.unread.length > MAX_LINE_BYTES) return false;
      this.unread = Buffer.concat([this.unread, chunk]);
    }
    return true;
  }

  private async nextChunk(): Promise<Buffer | undefined> {
    try {
      return (await this.chunks.next()).value;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (!code?.startsWith('Z_')) throw error;
      throw message === 'incorrect header check' ? notABackup() : damaged();
    }
  }
}
