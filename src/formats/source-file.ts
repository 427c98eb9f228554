import { open, stat } from 'node:fs/promises';
import { Failure } from '../domain/failure.js';
import { MAX_FILE_BYTES } from './limits.js';

export interface SourceFile {
  path: string;
  size: number;
  /** Enough of the beginning to tell what kind of file it is. */
  head: Buffer;
}

const HEAD_BYTES = 8192;

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'does not exist',
  ENOTDIR: 'does not exist',
  EACCES: 'cannot be read: permission is denied',
  EPERM: 'cannot be read: permission is denied',
  EBUSY: 'is locked by another program',
};

export async function inspectFile(path: string): Promise<SourceFile> {
  try {
    const stats = await stat(path);
    if (stats.isDirectory()) throw new Failure(`${path} is a folder, not a file.`);
    if (!stats.isFile()) throw new Failure(`${path} is not a regular file. Save its content as one first.`);
    if (stats.size === 0) throw new Failure('The file is empty.');
    if (stats.size > MAX_FILE_BYTES) throw new Failure('The file is over the limit of 1 GiB.');
    return { path, size: stats.size, head: await readHead(path) };
  } catch (error) {
    const reason = SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? ''];
    throw reason ? new Failure(`${path} ${reason}.`, { cause: error }) : error;
  }
}

async function readHead(path: string): Promise<Buffer> {
  const handle = await open(path);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await handle.close();
  }
}
