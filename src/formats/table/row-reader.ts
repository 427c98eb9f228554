import type { SourceRecord } from '../records.js';
import { alignmentJudge } from './alignment.js';
import { Cells } from './cells.js';
import type { Choice } from './choose-table.js';
import type { Layout } from './layout.js';
import { frameDetector, isTotal } from './non-records.js';
import type { Survey } from './survey.js';
import type { Row } from './table.js';

type Outcome<Value> = Pick<SourceRecord<Value>, 'value' | 'problems'>;

/** Makes the function that turns a row into a record, or into null if the row is not meant as one. */
export function rowReader<Field extends string, Value>(
  choice: Choice<Field>,
  survey: Survey,
  layout: Layout<Field>,
  convert: (cells: Cells<Field>) => Value,
): (row: Row) => Outcome<Value> | null {
  const { header, top } = choice;
  const isFrame = frameDetector(header, top);
  const alignmentOf = alignmentJudge(choice, survey);
  const misaligned = ({ cells }: Row): Outcome<Value> =>
    rejected(
      `The row does not line up: it has ${cells.length} cells, and the table has ${header.cells.length} columns`,
    );

  return (row) => {
    if (isFrame(row)) return null;
    if (!layout.verbatim && isTotal(row)) {
      return row.line === survey.lastLine ? null : rejected('The row is a total, not a record');
    }
    if (row.fault) return rejected(row.fault);
    const alignment = alignmentOf(row);
    if (alignment === 'shifted') return misaligned(row);

    const cells = new Cells(row.cells, layout);
    const value = convert(cells);
    const { problems } = cells;
    if (alignment === 'short' && problems.length > 0) return misaligned(row);
    return { value: problems.some(({ severity }) => severity === 'error') ? null : value, problems };
  };
}

function rejected(message: string): Outcome<never> {
  return { value: null, problems: [{ severity: 'error', field: null, message }] };
}
