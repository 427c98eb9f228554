import type { Row } from '../table/table.js';

export interface Merge {
  column: number;
  firstLine: number;
  lastLine: number;
}

/** Makes the function that marks a row's cells which are merged with those above. Rows come in order. */
export function mergeMarker(merges: readonly Merge[]): (row: Row) => Row {
  const ahead = merges.toSorted((one, other) => other.firstLine - one.firstLine);
  const lastLines = new Map<number, number>();
  return (row) => {
    for (let next; (next = ahead.at(-1)) && next.firstLine < row.line; ahead.pop()) {
      lastLines.set(next.column, next.lastLine);
    }
    for (const [column, lastLine] of lastLines) if (lastLine < row.line) lastLines.delete(column);
    return lastLines.size === 0 ? row : { ...row, mergedUp: [...lastLines.keys()] };
  };
}
