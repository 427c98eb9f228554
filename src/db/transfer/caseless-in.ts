import { type SQL, sql } from 'drizzle-orm';
import { caseless } from '../columns.js';
import { texts } from './bulk.js';

/** The column has one of these values, in any letter case. */
export function caselessIn(column: SQL, values: readonly string[]): SQL {
  return sql`${caseless(column)} = any(array(select ${caseless(sql`value`)} from unnest(${texts(values)}) as value))`;
}
