import { profileGroup, type Profile } from '../../core/profile/profile';
import { allRows, rowsWhere } from '../../core/rows';
import { NOISE, type Clustering } from '../../formats/model';
import { isClusterName } from '../../formats/table/columnNames';
import { tableColumns } from './tableColumns';

/** These rows against all others but noise. Undefined for data that has no table of points. */
export function profileOf(
  { origin, labels }: Clustering,
  rows: ArrayLike<number>,
): Profile | undefined {
  // That a group shares a cluster of some other clustering does not say who it is.
  const columns = tableColumns(origin.loaded).filter(({ name }) => !isClusterName(name));
  if (columns.length === 0) return undefined;
  const group = Int32Array.from(rows);
  const isMember = new Uint8Array(labels.length);
  for (const row of group) isMember[row] = 1;
  const others = rowsWhere(
    allRows(labels.length),
    (row) => !isMember[row] && labels[row] !== NOISE,
  );
  return profileGroup(
    columns.map(({ read }) => read),
    group,
    others,
  );
}
