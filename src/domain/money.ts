/** Amounts are whole numbers of the currency's minor unit: 1250 is 12.50 baht. */
export interface Currency {
  code: string;
  decimals: number;
}

/** Keeps a lifetime of daily fines exact in a JavaScript number. */
export const MAX_AMOUNT = 99_999_999_999;

const KNOWN_CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

/** Where ISO 4217 has more decimals than the everyday usage that Intl reports, which also varies with its version. */
const ISO_DECIMALS = new Map<string, number>([
  ...'AFN ALL COP HUF IDR IRR KPW LAK LBP MGA MMK PKR RSD SOS SYP YER'.split(' ').map((code) => [code, 2] as const),
  ['IQD', 3],
]);

export function findCurrency(code: string): Currency | null {
  if (!KNOWN_CURRENCIES.has(code)) return null;
  const usage = new Intl.NumberFormat('en', { style: 'currency', currency: code }).resolvedOptions();
  return { code, decimals: ISO_DECIMALS.get(code) ?? usage.maximumFractionDigits ?? 2 };
}

/** Null unless the text is a plain decimal that the currency can express exactly. */
export function parseAmount(decimal: string, { decimals }: Currency): number | null {
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d+))?$/.exec(decimal) ?? [];
  if (whole === undefined || /[^0]/.test(fraction.slice(decimals))) return null;
  return Number(whole + fraction.slice(0, decimals).padEnd(decimals, '0')) + 0;
}

export function formatAmount(amount: number, { decimals }: Currency): string {
  const digits = String(Math.abs(amount)).padStart(decimals + 1, '0');
  const plain = decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
  return amount < 0 ? `-${plain}` : plain;
}

/** For a message: "12.50 THB". */
export function describeAmount(amount: number, currency: Currency): string {
  return `${formatAmount(amount, currency)} ${currency.code}`;
}
