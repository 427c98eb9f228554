const IDS_IN_A_PAGE = 8192;

/** A set that takes a bit for an id, where a Set of a million ids takes tens of megabytes. */
export class IdSet {
  private readonly pages = new Map<number, Uint8Array>();

  add(id: number): void {
    const [number, at] = [Math.floor(id / IDS_IN_A_PAGE), id % IDS_IN_A_PAGE];
    const page = this.pages.get(number) ?? new Uint8Array(IDS_IN_A_PAGE / 8);
    page[at >> 3]! |= 1 << (at & 7);
    this.pages.set(number, page);
  }

  has(id: number): boolean {
    const at = id % IDS_IN_A_PAGE;
    return ((this.pages.get(Math.floor(id / IDS_IN_A_PAGE))?.[at >> 3] ?? 0) & (1 << (at & 7))) !== 0;
  }
}
