const REDRAW_MS = 200;
const CLEAR_LINE = '\r\x1b[2K';

/** Keeps one line of progress on standard error while `work` runs, if that is a terminal. */
export async function withProgress<Result>(describe: () => string, work: () => Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY) return work();
  const timer = setInterval(() => process.stderr.write(CLEAR_LINE + describe()), REDRAW_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    process.stderr.write(CLEAR_LINE);
  }
}
