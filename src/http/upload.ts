import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Failure } from '../domain/failure.js';
import { RequestError } from '../domain/request-error.js';
import { MAX_FILE_BYTES } from '../formats/limits.js';

/** Keeps a request's body in a private file while `use` runs: a reader goes through it more than once. */
export async function withUpload<Result>(
  request: IncomingMessage,
  use: (path: string) => Promise<Result>,
): Promise<Result> {
  if (/^multipart\//i.test(request.headers['content-type'] ?? '')) {
    throw new Failure("Send the file itself as the body, not a form. With curl, that is --data-binary '@FILE'.");
  }
  requireWithinLimit(Number(request.headers['content-length'] ?? 0));
  const folder = await mkdtemp(join(tmpdir(), 'carrel-upload-'));
  try {
    const path = join(folder, 'upload');
    await writeFile(path, bodyOf(request), { mode: 0o600 });
    return await use(path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

async function* bodyOf(request: IncomingMessage): AsyncGenerator<Buffer> {
  let size = 0;
  try {
    // The connection stays open for the answer to a file that is too large.
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      requireWithinLimit((size += chunk.length));
      yield chunk;
    }
  } catch (error) {
    throw request.destroyed ? new Failure('The upload broke off, and nothing was stored.', { cause: error }) : error;
  }
}

function requireWithinLimit(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw new RequestError('REQUEST_TOO_LARGE', 'The file is over the limit of 1 GiB');
}
