import type { SpaceKeys } from '../../core/space/dataFrame';
import { numberColumnsOf } from '../../core/space/frame';
import type { FileAccess } from '../../formats/fileAccess';
import type { Instance } from '../../formats/model';
import { findColumn, describeCell, numberError, type Table } from '../../formats/table/table';
import { quote } from '../../formats/wording';
import { refusal, remark } from '../../report/codes';
import { loadCachedInstance, loadCachedParts } from '../load';

export interface WeightedInstance {
  readonly instance: Instance;
  readonly weights?: Float64Array;
}

/** The instance, and a weight for each row from `column`, which is then no feature by default. */
export async function loadWeighted(
  uri: string,
  column: string | undefined,
  files: FileAccess,
  space?: SpaceKeys,
): Promise<WeightedInstance> {
  if (column === undefined) return { instance: await loadCachedInstance(uri, files, space) };
  const { instance, table } = await loadCachedParts(uri, files, { labelColumn: column, space });
  if (!table) {
    const message = `Weights are a column of the points' table, but this instance has ${instance.reading.source}.`;
    throw refusal('unsuitable-algorithm', instance.uri, message);
  }
  const weights = weightsIn(table, column);
  const { columns = [] } = instance.reading;
  if (![...columns, ...numberColumnsOf(columns)].includes(column)) return { instance, weights };
  const message = `Column ${quote(column)} weights the samples, and is a feature too, because "columns" lists it.`;
  const note = { ...remark('assumed-layout', instance.uri, message), severity: 'warning' } as const;
  return { instance: { ...instance, notes: [...instance.notes, note] }, weights };
}

function weightsIn(table: Table, name: string): Float64Array {
  const column = findColumn(table, name, table.head);
  return Float64Array.from({ length: table.rows }, (_, row) => {
    const weight = column.number(row);
    if (Number.isNaN(weight)) throw numberError(table, column, row);
    if (weight >= 0 && weight < Infinity) return weight;
    const message = `${describeCell(table, column, row)} is ${weight}; expected a finite weight of 0 or more.`;
    throw table.source.error('invalid-value', message, column.cell(row));
  });
}
