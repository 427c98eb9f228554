export interface ExportColumn<Entry> {
  header: string;
  /**
   * Text must stay text in a spreadsheet. A number or a time may become one. A date is a day or a time on the library's
   * clock, which a workbook stores as such. A time can have an offset or be a word, so a workbook stores it as text.
   */
  type: 'text' | 'number' | 'time' | 'date';
  value: (entry: Entry) => string | number | null;
}
