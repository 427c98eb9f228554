// The tables that are exported to be read, and never imported.
import type { ExportColumn } from '../table/export-column.js';

export type ReportRow = Record<string, string | number | null>;

function columns(types: Record<string, ExportColumn<ReportRow>['type']>): ExportColumn<ReportRow>[] {
  return Object.entries(types).map(([header, type]) => ({ header, type, value: (row) => row[header] ?? null }));
}

const MEMBER = { 'Card number': 'text', Name: 'text', Group: 'text' } as const;

export const REPORTS = {
  history: {
    sheet: 'History',
    columns: columns({
      ...MEMBER,
      'Member type': 'text',
      Barcode: 'text',
      Title: 'text',
      Branch: 'text',
      'Item type': 'text',
      Status: 'text',
      'Borrow date': 'date',
      'Due date': 'date',
      'Return date': 'date',
      'Renewal count': 'number',
      Fine: 'number',
    }),
  },
  ledger: {
    sheet: 'Ledger',
    columns: columns({
      Entry: 'text',
      Time: 'date',
      ...MEMBER,
      Kind: 'text',
      Method: 'text',
      Amount: 'number',
      Note: 'text',
      Reverses: 'text',
      'Recorded by': 'text',
    }),
  },
  copies: {
    sheet: 'Copies',
    columns: columns({
      Barcode: 'text',
      Title: 'text',
      Author: 'text',
      'Call number': 'text',
      Location: 'text',
      Status: 'text',
      Branch: 'text',
      'Current branch': 'text',
      'Item type': 'text',
      Price: 'number',
      'Acquired on': 'date',
      'Last seen': 'date',
    }),
  },
};

export type Report = keyof typeof REPORTS;
