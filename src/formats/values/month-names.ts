const NAMES = [
  'january jan มกราคม มค',
  'february feb กุมภาพันธ์ กพ',
  'march mar มีนาคม มีค',
  'april apr เมษายน เมย',
  'may พฤษภาคม พค',
  'june jun มิถุนายน มิย',
  'july jul กรกฎาคม กค',
  'august aug สิงหาคม สค',
  'september sep sept กันยายน กย',
  'october oct ตุลาคม ตค',
  'november nov พฤศจิกายน พย',
  'december dec ธันวาคม ธค',
];

const MONTHS = new Map(NAMES.flatMap((names, index) => names.split(' ').map((name) => [name, index + 1] as const)));

/** From 1, for a name in English or Thai, whole or abbreviated. */
export function monthNumber(name: string): number | undefined {
  return MONTHS.get(name.toLowerCase().replace(/[. ]/g, ''));
}
