import type { Hash } from 'node:crypto';

/** The line after a table's last row. COPY doubles every backslash in a value, so no row looks like this. */
export const END_OF_TABLE = '\\.\n';

/** The last line, over everything before it. */
export function checksumLine(sha256: Hash): string {
  return `sha256 ${sha256.digest('hex')}\n`;
}
