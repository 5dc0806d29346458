import type { LoadedInstance } from '../instance/data';
import { isWholeNumber } from '../table/cell';
import { columnKey, isUsable, keyColumns, type ColumnKey } from '../table/rowKeys';
import type { Column, Table } from '../table/table';
import type { Place } from '../text/source';
import type { LabelReference } from './labelReference';

/** A table of labels on its way to being joined to an instance. */
export interface LabelTable {
  readonly table: Table;
  readonly column: Column;
  readonly loaded: LoadedInstance;
  /** Where the clustering file gives or names the labels. */
  readonly anchor: Place;
  /** How the clustering names the file of labels, if it does. */
  readonly file?: Pick<LabelReference, 'sheet' | 'joinOn'> & { readonly path?: string };
}

/** The columns that may say which point a label is for. */
export function labelKeys({ table, column, loaded }: LabelTable): ColumnKey[] {
  const keys = keyColumns(table, [column]);
  const isFree = (other: Column) => other !== column && !keys.some((key) => key.column === other);
  const holdsIds = (other: Column) => {
    if (table.hasHeader && loaded.keys.some(({ name }) => name === other.name)) return true;
    if (table.columns.length > 2) return false;
    // Beside a lone column of labels stand ids, unless they are plainly measurements.
    if (!table.hasHeader || other.cell(0).kind === 'text') return true;
    const key = columnKey(table, other);
    return isUsable(key) && key.ids.every(isWholeNumber);
  };
  const others = table.columns.filter((other) => isFree(other) && holdsIds(other));
  // Ids that repeat join nothing, but in the same order as the instance's they confirm the order.
  const confirmsOrder = ({ ids }: ColumnKey) =>
    loaded.repeatingKeys.some(
      (own) => own.ids.length === ids.length && own.ids.every((id, row) => id === ids[row]),
    );
  return [...keys, ...others.map((other) => columnKey(table, other))].filter(
    (key) => !confirmsOrder(key),
  );
}
