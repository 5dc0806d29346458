import { randomUUID } from 'node:crypto';
import { checkpoint, type Deadline } from '../../core/deadline';
import { allRows } from '../../core/rows';
import type { Clustering } from '../../formats/model';
import type { TableView } from '../../report/panel/model';
import { tableColumns } from '../describe/tableColumns';

/** 24 MB, which the editor passes to a page in about a second. */
const MOST_CELLS = 3_000_000;

/** A list of more is no way to choose a column. */
const MOST_COLUMNS = 200;

const stamps = new WeakMap<object, string>();

export function tableStampOf({ origin }: Clustering): string | undefined {
  const table = origin.loaded.pointsTable;
  if (table && !stamps.has(table)) stamps.set(table, randomUUID());
  return table && stamps.get(table);
}

/** Of too many columns, those that are no features are kept: the rest is apt to be one long vector. */
export function tableOf(clustering: Clustering, deadline: Deadline): TableView {
  const { origin, instance, labels } = clustering;
  const columns = tableColumns(origin.loaded);
  const features = new Set(instance.reading.columns);
  const kept = new Set(
    columns
      .toSorted((a, b) => Number(features.has(a.name)) - Number(features.has(b.name)))
      .slice(0, Math.min(MOST_COLUMNS, Math.floor(MOST_CELLS / labels.length))),
  );
  const rows = allRows(labels.length);
  const attributes = columns
    .filter((column) => kept.has(column))
    .map(({ read }, done) => {
      checkpoint({ deadline }, done / kept.size);
      return read(rows);
    });
  return { attributes, omitted: columns.length - kept.size };
}
