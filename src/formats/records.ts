import type { FullDetails } from '../domain/book.js';
import type { Isbn } from '../domain/isbn.js';
import type { Language } from '../domain/messages/message.js';
import type { DateOrder } from './values/day.js';

/**
 * What was wrong with one record. With an error the record is rejected. With a warning, at most one value is left out.
 */
export interface RecordProblem {
  severity: 'error' | 'warning';
  field: string | null;
  message: string;
}

/** One record of a file. Its value is null when the reader rejects it. */
export interface SourceRecord<Value> {
  /** From 1. */
  record: number;
  /** Where the record starts, in a format that has lines or rows. */
  line: number | null;
  /** Only where several sheets of a workbook are read. */
  sheet?: string;
  value: Value | null;
  problems: RecordProblem[];
}

/** What a screen needs to let somebody correct how a table is read. */
export interface TableOutline {
  /** All that `map` can name. */
  fields: string[];
  /** Of the first sheet that is read. `number` counts from 1, and `fields` is empty for an ignored column. */
  columns: { number: number; name: string; example: string | null; fields: string[] }[];
  /** The visible sheets of a workbook. */
  sheets: string[];
}

/** An open file, and what its content says about how to read it. */
export interface Reading<Value> {
  format: 'csv' | 'tsv' | 'xlsx' | 'marc' | 'marcxml' | 'mrk' | 'marcjson';
  encoding: string;
  /** For each field that was found, the header or the number of its column. */
  columns: Record<string, string>;
  ignoredColumns: string[];
  /** Absent for MARC. */
  table?: TableOutline;
  /** In batches, read as they are asked for. */
  batches: AsyncIterable<SourceRecord<Value>[]>;
  /** How much of the file has been read, from 0 to 1. */
  progress(): number;
}

export interface ReadOptions {
  /** A field's column, by header or by number from 1, or `-` for none. */
  map?: Record<string, string>;
  encoding?: string;
  dateOrder?: DateOrder;
  /** The one sheet of a workbook to read. */
  sheet?: string;
}

/** Where a copy belongs, and what kind it is. What the file does not say is absent. */
export interface Shelving {
  /** A code or a name, as is `itemType`. */
  branch?: string;
  itemType?: string;
  /** It may be the same as the book's. */
  callNumber?: string;
  /** YYYY-MM-DD. */
  acquiredOn?: string;
}

export interface CopyRecord extends Shelving {
  barcode: string | null;
  location: string | null;
  /** A plain decimal such as 250.5. */
  price: string | null;
  status: 'AVAILABLE' | 'UNAVAILABLE' | 'LOST' | 'MISSING' | 'WITHDRAWN';
  /** For use in the library only, whatever its status. */
  notForLoan?: true;
}

export interface BookRecord extends Omit<FullDetails, 'isbn'> {
  /** What our own export calls this book. Records that share it are one book, and others are kept apart. */
  exportId: string | null;
  isbn: Isbn | null;
  /** The MARC 21 record to keep with the book, as `packRecord` writes it. */
  marc: string | null;
  /** What release 1.0 made of the record, where that differs. A book that it imported is found by these values. */
  readEarlierAs?: Pick<FullDetails, 'author' | 'publisher' | 'publishedYear'>;
  /**
   * Where it says nothing about copies: a row of a table is a copy, a MARC record a title, and an online title has
   * none.
   */
  standsFor: 'copy' | 'title' | 'online title';
  /** Null when the record says nothing about how many copies there are. */
  copies: CopyRecord[] | null;
  /** For the copies that are made when `copies` is null. */
  copyDefaults: Pick<CopyRecord, 'location' | 'price' | keyof Shelving>;
}

export function detailsOf(record: BookRecord): FullDetails {
  return { ...record, isbn: record.isbn?.value ?? null };
}

/** Days are YYYY-MM-DD. */
export interface MemberRecord {
  exportId: string | null;
  cardNumber: string | null;
  name: string;
  email: string | null;
  phone: string | null;
  type: string | null;
  status: 'ACTIVE' | 'SUSPENDED' | 'INACTIVE' | 'ARCHIVED' | null;
  maxBooks: number | null;
  joinDate: string | null;
  /** `never` for a membership that does not expire, null when the record does not say. */
  expiresOn: string | null;
  branch?: string;
  group?: string;
  guardianEmail?: string;
  language?: Language;
}

/** A time is a day (YYYY-MM-DD), a time on the library's clock (YYYY-MM-DDTHH:MM:SS) or an RFC 3339 instant. */
export interface BorrowingRecord {
  cardNumber: string;
  barcode: string;
  borrowDate: string | null;
  dueDate: string | null;
  renewalCount: number | null;
  /** The one that lent it. */
  branch?: string;
}
