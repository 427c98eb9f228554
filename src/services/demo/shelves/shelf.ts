/** The year is that of first publication, and null where nobody knows it. The ISBN is that of one edition. */
export type ShelvedBook = readonly [title: string, author: string, year: number | null, isbn?: string];

export interface Shelf {
  /** ISO 639. */
  language: string;
  category: string;
  books: readonly ShelvedBook[];
}
