export interface ExportColumn<Entry> {
  header: string;
  /** Text must stay text in a spreadsheet. A number or a time may become one. */
  type: 'text' | 'number' | 'time';
  value: (entry: Entry) => string | number | null;
}
