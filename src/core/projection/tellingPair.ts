import { sampleRows, seededRandom } from '../random';
import { allRows, rowsWhere, valuesAt } from '../rows';

/** Columns of which every pair is tried, and rows on which. */
const MOST_COLUMNS = 12;
const MOST_ROWS = 2000;

/** The share of the group that its range leaves out at each end. */
const TAIL = 0.05;

/** The two columns, of two or more, in which the group's box holds fewest of the other rows. */
export function tellingPair(columns: readonly Float64Array[], group: Int32Array): [number, number] {
  const size = columns[0].length;
  const members = new Set(group);
  const [inside, outside] = [group, rowsWhere(allRows(size), (row) => !members.has(row))].map(
    sampled,
  );
  const ranked = columns
    .map((values, column) => {
      const sorted = valuesAt(values, inside).sort();
      const tail = Math.floor(TAIL * sorted.length);
      const [from, to] = [sorted[tail], sorted[sorted.length - 1 - tail]];
      const holds = (row: number) => values[row] >= from && values[row] <= to;
      return { column, holds, intruders: rowsWhere(outside, holds) };
    })
    .sort((a, b) => a.intruders.length - b.intruders.length)
    .slice(0, MOST_COLUMNS);
  const [{ pair }] = ranked
    .flatMap((first, at) =>
      ranked.slice(at + 1).map((second) => ({
        pair: [first.column, second.column] satisfies [number, number],
        intruders: rowsWhere(first.intruders, second.holds).length,
      })),
    )
    .sort((a, b) => a.intruders - b.intruders);
  return pair;
}

function sampled(rows: Int32Array): Int32Array {
  if (rows.length <= MOST_ROWS) return rows;
  return sampleRows(rows.length, MOST_ROWS, seededRandom()).map((at) => rows[at]);
}
