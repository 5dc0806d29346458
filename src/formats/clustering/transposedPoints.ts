import type { LoadedInstance } from '../instance/data';
import { pointsIfTransposed, TRANSPOSE } from '../table/transpose';
import { errorAt, type Place } from '../text/source';
import { count } from '../wording';

/** Refuses labels that are for the columns of the points' table, by their number or by `firstId`. */
export function requireRowsLabelled(
  labelled: number,
  firstId: string | undefined,
  { pointsTable: table, keys, keyFile }: LoadedInstance,
  anchor: Place,
): void {
  const columns = table ? pointsIfTransposed(table) : [];
  if (!table || labelled !== columns.length || labelled < 3) return;
  const namesColumn =
    firstId !== undefined &&
    !/^\d+$/.test(firstId) &&
    columns.some(({ name }) => name === firstId) &&
    !keys.some(({ ids }) => ids.includes(firstId));
  if (labelled === table.rows && !namesColumn) return;
  const found = namesColumn
    ? 'The labels name the columns of the table, but its rows are the points.'
    : `There are ${count(labelled, 'label')}, but the instance has ${count(table.rows, 'point')}; expected one label for each. The table has ${labelled} columns, so it may be transposed.`;
  const message = `${found} If each column is a point, set "transpose" to ${!table.isTransposed}.`;
  const keysOfFix = { transpose: table.isTransposed ? null : true };
  throw errorAt(anchor, namesColumn ? 'unknown-id' : 'label-count', message).withFix({
    title: table.isTransposed ? 'Read each row as a point' : TRANSPOSE.title,
    keys: keysOfFix,
    target: keyFile.target,
  });
}
