import type { Context } from '../services/context.js';
import { buildSearchIndex } from '../services/search/build-index.js';
import { counted } from './counted.js';

const REPORT_MS = 5000;

/** Passes on the first report, the last, and one every few seconds between them. */
export function nowAndThen(report: (booksLeft: number) => void): (booksLeft: number) => void {
  let nextAt = 0;
  return (booksLeft) => {
    if (booksLeft > 0 && performance.now() < nextAt) return;
    nextAt = performance.now() + REPORT_MS;
    report(booksLeft);
  };
}

/** Works the backlog off, and says on standard error how far it is. */
export function buildIndexAloud(context: Context, signal?: AbortSignal): Promise<void> {
  const onProgress = nowAndThen((booksLeft) =>
    console.error(
      booksLeft === 0
        ? 'The search index is built.'
        : `Building the search index: ${counted(booksLeft, 'book')} to go.`,
    ),
  );
  return buildSearchIndex(context, { signal, onProgress });
}
