import { isTotalName } from './columnNames';
import type { Column } from './table';

/** Fewer rows may add up by chance. */
const FEWEST_ROWS = 5;
/** What rounding leaves of the difference, as a share of the magnitudes. */
const TOLERANCE = 1e-3;

/** Whether `row`, called `name`, sums up the rows above it: by its name, or by its numbers in any language. */
export function isTotalRow(row: number, name: string, columns: readonly Column[]): boolean {
  const addsUp = (column: Column) => {
    let [sum, magnitude] = [0, 0];
    for (let above = 0; above < row; above++) {
      sum += column.number(above);
      magnitude += Math.abs(column.number(above));
    }
    // Where values of both signs cancel, an ordinary row may be near their sum.
    return (
      Math.abs(sum) > magnitude / 2 && Math.abs(column.number(row) - sum) <= TOLERANCE * magnitude
    );
  };
  return isTotalName(name) || (row >= FEWEST_ROWS && columns.length > 1 && columns.every(addsUp));
}
