import { Failure } from '../../domain/failure.js';
import type { Reading, ReadOptions, RecordProblem, SourceRecord } from '../records.js';
import { chooseTables, type Choice } from './choose-table.js';
import { ColumnMatcher } from './column-matcher.js';
import type { TableKind } from './kind.js';
import { layOut, type Layout } from './layout.js';
import { quote } from './quote.js';
import { rowReader } from './row-reader.js';
import { surveyTable } from './survey.js';
import type { TableSource } from './table.js';

const BATCH_RECORDS = 1000;
/** Ends a batch of very large records early. A chunk is at most 64 KiB of the file. */
const BATCH_CHUNKS = 64;

export async function readTable<Field extends string, Value>(
  source: TableSource,
  kind: TableKind<Field, Value>,
  options: ReadOptions,
): Promise<Reading<Value>> {
  const matcher = new ColumnMatcher(kind, options.map ?? {});
  const studied = await source.open();
  try {
    const [choice, ...passedOver] = await chooseTables(studied.tables, kind, matcher);
    const survey = await surveyTable(choice, kind);
    const layout = layOut(choice, survey, kind, { mapped: matcher.mapped, dateOrder: options.dateOrder });
    // Our own export of an empty list is a header alone.
    if (survey.lastRecordLine === 0 && !layout.verbatim)
      throw new Failure('The file has a header, and no records under it.');
    const readRow = rowReader(choice, survey, layout, kind.converter(layout));
    const notRead = [...passedOver.map((other) => sheetNotRead(choice, other)), ...blocksNotRead(layout, kind)];
    const position = studied.tables.indexOf(choice.table);
    let progress = 0;

    async function* batches(): AsyncGenerator<SourceRecord<Value>[]> {
      const opened = await source.open();
      try {
        let batch: SourceRecord<Value>[] = [];
        let record = 0;
        let chunks = 0;
        for await (const chunk of opened.tables[position]?.read() ?? []) {
          progress = chunk.progress;
          chunks++;
          for (const row of chunk.rows) {
            const outcome = readRow(row);
            if (outcome === null) continue;
            if (++record === 1) outcome.problems.push(...notRead);
            batch.push({ record, line: row.line, value: outcome.value, problems: outcome.problems });
            if (batch.length < BATCH_RECORDS && chunks < BATCH_CHUNKS) continue;
            yield batch;
            batch = [];
            chunks = 0;
          }
        }
        progress = 1;
        if (batch.length > 0) yield batch;
      } finally {
        opened.close();
      }
    }

    return {
      format: choice.table.format,
      encoding: source.encoding,
      ...describeColumns(layout),
      batches: batches(),
      progress: () => progress,
    };
  } finally {
    studied.close();
  }
}

function describeColumns({ columns, ignored }: Layout<string>): Pick<Reading<unknown>, 'columns' | 'ignoredColumns'> {
  return {
    columns: Object.fromEntries([...columns].map(([field, list]) => [field, list.map(({ name }) => name).join(', ')])),
    ignoredColumns: ignored.map(({ name }) => name),
  };
}

/** A list that is laid out for printing may go on beside itself, under the same headers. */
function blocksNotRead<Field extends string>(
  { columns, ignored }: Layout<Field>,
  { required }: TableKind<Field, unknown>,
): RecordProblem[] {
  const names = required.flat().map((field) => columns.get(field)?.[0]?.name);
  const repeat = ignored.find(({ name }) => names.includes(name));
  if (!repeat) return [];
  const message = `Column ${repeat.index + 1} is another ${quote(repeat.name)}, and was not read. If the list goes on there, move that part below the first`;
  return [{ severity: 'warning', field: null, message }];
}

function sheetNotRead(read: Choice<string>, other: Choice<string>): RecordProblem {
  const [taken, left] = [read, other].map(({ table }) => quote(table.sheet ?? ''));
  const message = `Only the sheet ${taken} was read. To import ${left} too, save it as a file of its own`;
  return { severity: 'warning', field: null, message };
}
