// Statements for many rows at once, each built and planned for its one run.
import { type SQL, sql } from 'drizzle-orm';
import { caseless } from './columns.js';
import type { Executor } from './database.js';
import { runOnce } from './statement.js';

/** For each property of a row, its type in PostgreSQL. Its column has the same name, in snake case. */
export type ColumnTypes<Row> = { [Name in keyof Row]?: string };

type Table =
  'books' | 'search_entries' | 'search_words' | 'book_records' | 'marc_records' | 'copies' | 'members' | 'borrowings';

/** Rows as a table named `given`, sent in one parameter. */
export function given<Row extends object>(rows: readonly Row[], types: ColumnTypes<Row>): SQL {
  const names = Object.keys(types) as (keyof Row)[];
  const picked = rows.map((row) => {
    const values: Partial<Row> = {};
    for (const name of names) values[name] = row[name];
    return values;
  });
  const json = JSON.stringify(picked);
  const columns = Object.entries<string | undefined>(types).map(([name, type]) => `"${name}" ${type}`);
  return sql`json_to_recordset(${json}::text::json) as given(${sql.raw(columns.join(', '))})`;
}

/** `shared` has the values that are the same in every row. */
export async function insertAll<Row extends object>(
  tx: Executor,
  table: Table,
  rows: readonly Row[],
  types: ColumnTypes<Row>,
  shared: Record<string, SQL> = {},
): Promise<void> {
  if (rows.length === 0) return;
  const columns = [...Object.keys(types), ...Object.keys(shared)].map(columnOf).join(', ');
  const values = sql.join([sql`*`, ...Object.values(shared)], sql`, `);
  await runOnce(tx, sql`insert into ${sql.raw(`${table} (${columns})`)} select ${values} from ${given(rows, types)}`);
}

export async function updateAll<Row extends { id: number }>(
  tx: Executor,
  table: Table,
  rows: readonly Row[],
  types: ColumnTypes<Row>,
): Promise<void> {
  if (rows.length === 0) return;
  const assignments = Object.keys(types).map((name) => `${columnOf(name)} = given."${name}"`);
  await runOnce(
    tx,
    sql`update ${sql.raw(`${table} set ${assignments.join(', ')}`)} from ${given(rows, { id: 'bigint', ...types })}
      where ${sql.raw(table)}.id = given.id and ${sql.raw(table)}.id = any(${ids(rows.map(({ id }) => id))})`,
  );
}

/** Gives new rows their ids before they are stored, so that other new rows can refer to them. */
export async function assignIds(tx: Executor, table: Table, rows: readonly { id: number }[]): Promise<void> {
  if (rows.length === 0) return;
  const reserved = await tx.run<{ id: number }>(
    `select nextval((select pg_get_serial_sequence($1, 'id')::regclass)) as id from generate_series(1, $2::integer)`,
    [table, rows.length],
  );
  rows.forEach((row, index) => (row.id = reserved[index]!.id));
}

/** In the order of their ids. */
export async function lockAll(tx: Executor, table: 'members' | 'books', rowIds: readonly number[]): Promise<void> {
  await runOnce(tx, sql`select from ${sql.raw(table)} where id = any(${ids(rowIds)}) order by id for no key update`);
}

export async function refreshStatistics(db: Executor, tables: readonly Table[]): Promise<void> {
  await db.run(`analyze (skip_locked) ${tables.join(', ')}`);
}

export function ids(values: readonly number[]): SQL {
  return sql`${sql.param(values)}::bigint[]`;
}

export function texts(values: readonly string[]): SQL {
  return sql`${sql.param(values)}::text[]`;
}

/** The column has one of these values, in any letter case. */
export function caselessIn(column: SQL, values: readonly string[]): SQL {
  return sql`${caseless(column)} = any(array(select ${caseless(sql`value`)} from unnest(${texts(values)}) as value))`;
}

function columnOf(name: string): string {
  return `"${name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}"`;
}
