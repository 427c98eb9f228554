import { refreshStatistics } from '../../db/bulk.js';
import { Events } from '../../db/repositories/events.js';
import { beginImporting, settleIndexes } from '../../db/transfer/import-tuning.js';
import type { NewEvent } from '../../domain/event.js';
import type { Reading, SourceRecord } from '../../formats/records.js';
import type { Context } from '../context.js';
import { transact, type Work } from '../transact.js';
import type { Importer, ImportOptions } from './importer.js';
import { countOutcomes, type ImportReport, type Outcome, ReportBuilder } from './report.js';

export interface ImportJob {
  context: Context;
  path: string;
  options: ImportOptions;
  /** Told how many records are done, and what share of the file that is. */
  onProgress?: (records: number, share: number) => void;
}

/** Gives one step of an import its transaction. */
type Scope = (step: (work: Work) => Promise<Outcome[]>) => Promise<Outcome[]>;

const ROWS_IN_A_STEP = 5000;
const CHANGES_WORTH_NEW_STATISTICS = 1000;

/** Thrown to roll an import back, and still have its report. */
class Undo extends Error {
  constructor(readonly report: ImportReport) {
    super('The import is undone');
  }
}

export async function runImport<Value>(importer: Importer<Value>, job: ImportJob): Promise<ImportReport> {
  const { dryRun, strict } = job.options;
  const reading = await importer.read(job.path, job.options);
  const report = await (dryRun || strict ? inOneTransaction : stepByStep)(importer, job, reading);
  // A dry run leaves pending keys behind too.
  if (report.records >= CHANGES_WORTH_NEW_STATISTICS) await settleIndexes(job.context.db);
  if (!dryRun && report.created + report.updated >= CHANGES_WORTH_NEW_STATISTICS) {
    await refreshStatistics(job.context.db, importer.tables);
  }
  return report;
}

/** The desk waits for one step at most, and an interruption loses only the step under way. */
function stepByStep<Value>(importer: Importer<Value>, job: ImportJob, reading: Reading<Value>): Promise<ImportReport> {
  return takeRecords(importer, job, reading, (step) =>
    transact(job.context, async (work) => {
      await beginImporting(work.tx);
      return step(work);
    }),
  );
}

/** A dry run does all that an import does and rolls back, so the two cannot disagree. */
async function inOneTransaction<Value>(
  importer: Importer<Value>,
  job: ImportJob,
  firstReading: Reading<Value>,
): Promise<ImportReport> {
  let attempts = 0;
  try {
    return await transact(job.context, async (work) => {
      await beginImporting(work.tx);
      const reading = attempts++ === 0 ? firstReading : await importer.read(job.path, job.options);
      const report = await takeRecords(importer, job, reading, (step) => withOwnEvents(work, step));
      if (job.options.strict && report.rejected > 0) {
        throw new Undo({ ...report, created: 0, updated: 0, unchanged: 0, rejected: report.records, copiesCreated: 0 });
      }
      if (job.options.dryRun) throw new Undo(report);
      return report;
    });
  } catch (error) {
    if (error instanceof Undo) return error.report;
    throw error;
  }
}

/** Writes a step's events at once: those of a whole file would not fit in memory. */
async function withOwnEvents<Result>(work: Work, step: (work: Work) => Promise<Result>): Promise<Result> {
  const events: NewEvent[] = [];
  const result = await step({ ...work, record: (event) => events.push({ actorId: work.actor?.id, ...event }) });
  if (events.length > 0) await Events.appendAndAnnounce(work.tx, { events, now: work.now });
  return result;
}

async function takeRecords<Value>(
  importer: Importer<Value>,
  { options, onProgress }: ImportJob,
  reading: Reading<Value>,
  scope: Scope,
): Promise<ImportReport> {
  const builder = new ReportBuilder(reading);
  const store = importer.begin(options);
  for await (const records of inSteps(reading, (value) => importer.weigh?.(value, options) ?? 1)) {
    const values = records.flatMap(({ value }) => value ?? []);
    const outcomes = await scope(async (work) => {
      const stored = await store(work, values);
      const { created, updated, copiesCreated } = countOutcomes(stored);
      if (created + updated > 0) {
        const part = { firstRecord: records[0]!.record, lastRecord: records.at(-1)!.record };
        const detail = { subject: importer.subject, format: reading.format, ...part, created, updated, copiesCreated };
        work.record({ type: 'FILE_IMPORTED', detail });
      }
      return stored;
    });
    builder.add(records, outcomes);
    onProgress?.(builder.report.records, reading.progress());
  }
  return builder.report;
}

async function* inSteps<Value>(
  reading: Reading<Value>,
  weigh: (value: Value) => number,
): AsyncGenerator<SourceRecord<Value>[]> {
  for await (const batch of readingAhead(reading.batches)) {
    let [start, rows] = [0, 0];
    for (const [index, { value }] of batch.entries()) {
      rows += value === null ? 0 : weigh(value);
      if (rows < ROWS_IN_A_STEP && index < batch.length - 1) continue;
      yield batch.slice(start, index + 1);
      [start, rows] = [index + 1, 0];
    }
  }
}

/** Reads the next batch while PostgreSQL is storing this one. */
async function* readingAhead<Batch>(batches: AsyncIterable<Batch>): AsyncGenerator<Batch> {
  const iterator = batches[Symbol.asyncIterator]();
  try {
    for (let next = await iterator.next(); !next.done;) {
      const following = iterator.next();
      // Its failure is thrown below, once this batch is stored.
      following.catch(() => {});
      yield next.value;
      next = await following;
    }
  } finally {
    await iterator.return?.();
  }
}
