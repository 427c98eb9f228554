import { isStorable } from '../../domain/input/rules.js';
import { RequestError } from '../../domain/request-error.js';

export type KeyValue = string | number | boolean | Date;

/** A cursor comes from a client, so each value is checked before it reaches SQL. */
const FITS = {
  text: (value: unknown) => typeof value === 'string' && isStorable(value),
  bigint: (value: unknown) => Number.isSafeInteger(value),
  boolean: (value: unknown) => typeof value === 'boolean',
  timestamptz: (value: unknown) =>
    typeof value === 'string' && /^[1-9]\d{3}-/.test(value) && new Date(value).toJSON() === value,
};
export type KeyType = keyof typeof FITS;

/** A cursor holds its row's sort keys, so it stays good when rows are added or that row goes. */
export function encodeCursor(order: string, values: readonly KeyValue[]): string {
  return Buffer.from(JSON.stringify([order, ...values])).toString('base64url');
}

export function decodeCursor(cursor: string, order: string, types: readonly KeyType[]): KeyValue[] {
  const [name, ...values] = parse(cursor);
  if (name !== order || values.length !== types.length || !types.every((type, index) => FITS[type](values[index]))) {
    throw new RequestError('BAD_USER_INPUT', 'The cursor is not one that this list gave out in this order');
  }
  return values as KeyValue[];
}

function parse(cursor: string): unknown[] {
  try {
    const parsed: unknown = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    return Array.isArray(parsed) ? parsed : [];
  } catch {
    return [];
  }
}
