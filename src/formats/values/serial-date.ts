/** The year from which a workbook counts its days. */
export type Epoch = 1900 | 1904;

const DAY_SECONDS = 86_400;
/** The serial number of 1970-01-01. */
const UNIX_EPOCH: Record<Epoch, number> = { 1900: 25_569, 1904: 24_107 };
/** The 29th of February 1900, which Excel counts although there was none. */
const PHANTOM_LEAP_DAY = 60;
const YEAR_10000 = 2_958_466;

/** A spreadsheet's number of days as YYYY-MM-DD, with THH:MM:SS unless it is whole. Null when it is no date. */
export function serialToIso(serial: number, epoch: Epoch): string | null {
  if (!(serial >= 1 && serial < YEAR_10000)) return null;
  const days = serial - UNIX_EPOCH[epoch] + (epoch === 1900 && serial < PHANTOM_LEAP_DAY ? 1 : 0);
  return new Date(Math.round(days * DAY_SECONDS) * 1000).toISOString().replace(/(?:T00:00:00)?\.000Z$/, '');
}
