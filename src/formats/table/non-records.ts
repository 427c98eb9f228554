import type { Header } from './find-header.js';
import { isFilled, type Row } from './table.js';
import { keyOf } from './vocabulary.js';

const TOTAL =
  /^\s*(?:(?:grand |sub-?)?totals?|รวม(?:ทั้งสิ้น|ทั้งหมด)?|ยอดรวม|合計|合计|小計|jumlah|summe|gesamt|итого)[\s:]*$/i;
const AMOUNT = /^[\s\d.,\p{Sc}-]*(?:(?:เล่ม|บาท|คน|รายการ)\s*)?$/u;

/** Tells the rows that only frame the list: the header and what is above it, there and wherever a new page repeats them. */
export function frameDetector(header: Header, top: Row[]): (row: Row) => boolean {
  const frame = top.filter(({ line }) => line <= header.line);
  const openings = new Set(frame.map(openingOf));
  const contents = new Set(frame.map(contentOf));
  return (row) => row.line <= header.line || (openings.has(openingOf(row)) && contents.has(contentOf(row)));
}

/** A row with the word for a total, and beside it nothing but numbers. */
export function isTotal({ cells }: Row): boolean {
  const label = cells.findIndex((cell) => !AMOUNT.test(cell));
  return TOTAL.test(cells[label] ?? '') && cells.every((cell, index) => index <= label || AMOUNT.test(cell));
}

function openingOf({ cells }: Row): string | undefined {
  return cells.find(isFilled)?.trim().toLowerCase();
}

function contentOf({ cells }: Row): string {
  return cells.filter(isFilled).map(keyOf).join();
}
