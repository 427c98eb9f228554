import type { Subject } from '../services/import/import-file.js';
import type { ImportOptions } from '../services/import/importer.js';
import type { ImportReport, ReportedProblem } from '../services/import/report.js';
import { counted, figure } from './counted.js';

const EXAMPLES_OF_A_KIND = 3;
/** What differs between two problems of one kind. */
const PARTICULARS = /".*"|\d[\dX]*/g;

/** The report for a person: what was read, what became of it, and the first few problems of each kind. */
export function summarizeImport(report: ImportReport, subject: Subject, { dryRun }: ImportOptions): string {
  const { columns, ignoredColumns, problemsOmitted } = report;
  const used = Object.entries(columns).map(([field, column]) => `${field} from "${column}"`);
  const counts = (['created', 'updated', 'unchanged', 'rejected'] as const).map(
    (what) => `${figure(report[what])} ${what}`,
  );
  const copies = subject === 'books' ? ` ${counted(report.copiesCreated, 'copy', 'copies')} added.` : '';
  const lines = [
    `Read ${counted(report.records, 'record')} of ${subject} (${report.format.toUpperCase()}, ${report.encoding}).`,
    ...(used.length > 0 ? [`Columns: ${used.join(', ')}.`] : []),
    ...(ignoredColumns.length > 0 ? [`Ignored columns: ${ignoredColumns.join(', ')}.`] : []),
    ...groupsOf(report.problems).flatMap(describeGroup),
    ...(problemsOmitted ? ['', `${counted(problemsOmitted, 'more problem')} not counted above.`] : []),
    '',
    `${counts.join(', ')}.${copies}`,
    ...(dryRun ? ['This was a dry run: nothing was stored.'] : []),
  ];
  // Headers come from the file, and a terminal would obey a control character in one.
  return lines.map((line) => line.replace(/\p{Cc}+/gu, ' ')).join('\n');
}

/** Errors first, and then the commonest. */
function groupsOf(problems: ReportedProblem[]): ReportedProblem[][] {
  const groups = new Map<string, ReportedProblem[]>();
  for (const problem of problems) {
    const kind = `${problem.severity} ${problem.field} ${problem.message.replace(PARTICULARS, '')}`;
    if (!groups.has(kind)) groups.set(kind, []);
    groups.get(kind)!.push(problem);
  }
  return [...groups.values()].sort(
    (one, other) => one[0]!.severity.localeCompare(other[0]!.severity) || other.length - one.length,
  );
}

function describeGroup(group: ReportedProblem[]): string[] {
  const { severity, field } = group[0]!;
  const rest = group.length - EXAMPLES_OF_A_KIND;
  return [
    '',
    `${counted(group.length, severity)}${field === null ? '' : ` about ${field}`}:`,
    ...group.slice(0, EXAMPLES_OF_A_KIND).map((problem) => `  ${placeOf(problem)}: ${problem.message}`),
    ...(rest > 0 ? [`  and ${figure(rest)} more, which --json lists`] : []),
  ];
}

function placeOf({ record, line, sheet }: ReportedProblem): string {
  return line === null ? `record ${record}` : `${sheet === undefined ? '' : `sheet "${sheet}", `}line ${line}`;
}
