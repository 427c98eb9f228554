const DITTO = /^(?:- ?)?(?:["“”„″〃＂]|''|’’)(?: ?-)?$/;

export function isDitto(cell: string): boolean {
  return DITTO.test(cell.trim());
}

/** The cells with the value above in place of each ditto mark. */
export function withoutDittos(cells: string[], above: string[]): string[] {
  return cells.map((cell, index) => (isDitto(cell) ? (above[index] ?? '') : cell));
}
