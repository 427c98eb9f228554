export const MAX_PAGE_SIZE = 100;

export interface PageRequest {
  size: number;
  /** The last rows of the range, not the first. */
  backward: boolean;
  after: string | null;
  before: string | null;
}

export interface Page<Row> {
  rows: Row[];
  hasNextPage: boolean;
  hasPreviousPage: boolean;
  cursorOf(row: Row): string;
}

/** Rows in an order. Nothing is read until a page or the count is asked for. */
export interface List<Row> {
  page(request: PageRequest): Promise<Page<Row>>;
  count(): Promise<number>;
}

/** From rows in the order in which they were read. One more than the page holds shows that there is another page. */
export function toPage<Row>(found: Row[], request: PageRequest, cursorOf: (row: Row) => string): Page<Row> {
  const more = found.length > request.size;
  const rows = more || request.backward ? found.slice(0, request.size) : found;
  return {
    rows: request.backward ? rows.reverse() : rows,
    hasNextPage: (more && !request.backward) || request.before !== null,
    hasPreviousPage: (more && request.backward) || request.after !== null,
    cursorOf,
  };
}
