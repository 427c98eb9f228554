import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { Failure } from '../../domain/failure.js';
import { MAX_UNPACKED_BYTES } from '../limits.js';

export interface PartChunk {
  bytes: Buffer;
  /** From 0 to 1. */
  progress: number;
}

const MAX_PARTS = 20_000;

export function damagedWorkbook(cause?: unknown): Failure {
  return new Failure('The workbook is damaged or cut short. Save or send it again.', { cause });
}

/** The zip file that a workbook is. The names of its parts are in any letter case. */
export class Archive {
  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly parts: Map<string, yauzl.Entry>,
  ) {}

  static async open(path: string): Promise<Archive> {
    let zip: yauzl.ZipFile | undefined;
    try {
      zip = await yauzl.openPromise(path, { autoClose: false });
      if (zip.entryCount > MAX_PARTS) throw new Failure('The file is a zip archive of many files, not a workbook.');
      const parts = new Map<string, yauzl.Entry>();
      let unpacked = 0;
      for await (const entry of zip.eachEntry()) {
        parts.set(entry.fileName.toLowerCase(), entry);
        // yauzl fails a part that turns out larger than it says here.
        unpacked += entry.uncompressedSize;
      }
      if (unpacked > MAX_UNPACKED_BYTES) throw new Failure('The workbook is over the limit of 1 GiB when unpacked.');
      return new Archive(zip, parts);
    } catch (error) {
      zip?.close();
      throw error instanceof Failure ? error : damagedWorkbook(error);
    }
  }

  has(name: string): boolean {
    return this.parts.has(name.toLowerCase());
  }

  async *read(name: string): AsyncGenerator<PartChunk> {
    const entry = this.parts.get(name.toLowerCase());
    if (!entry) throw damagedWorkbook();
    let checksum = 0;
    let size = 0;
    try {
      for await (const bytes of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        checksum = crc32(bytes, checksum);
        size += bytes.length;
        yield { bytes, progress: size / entry.uncompressedSize };
      }
    } catch (error) {
      throw damagedWorkbook(error);
    }
    if (checksum !== entry.crc32) throw damagedWorkbook();
  }

  close(): void {
    this.zip.close();
  }
}
