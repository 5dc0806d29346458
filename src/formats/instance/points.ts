import { METRICS, type Metric, type PointSet } from '../../core/agents';
import { InvalidPointError, pointSetFromFlat } from '../../core/space/pointSet';
import { SCALES, type Scale } from '../../core/space/scale';
import type { Fields } from '../json/fields';
import { LIMITS } from '../limits';
import { areDistinct } from '../table/cell';
import {
  columnsWithIndex,
  describeCell,
  numberError,
  requireAtMost,
  type Column,
  type Table,
} from '../table/table';
import { RowSpans } from '../text/rowSpans';
import { errorAt } from '../text/source';
import { quote, quoteAll } from '../wording';
import type { DataContext, InstanceData } from './data';
import { defaultFeatures, geographicFeatures, listedFeatures, noteIgnored } from './features';
import { idColumnName, readIds, type TableIds } from './ids';
import { columnRanges, hintAtPoints } from './pointHints';

export function readPoints(table: Table, context: DataContext): InstanceData {
  const { fields } = context;
  const metric = fields.choice('metric', METRICS) ?? 'euclidean';
  const scale = fields.choice('scale', SCALES) ?? 'none';
  requireAtMost(table.rows, LIMITS.points, 'points', table.head);

  const { features, ids } = chooseColumns(table, metric, context);
  const coordinates = readCoordinates(table, features, fields.entry('columns') !== undefined);
  const ranges = columnRanges(coordinates, features.length);
  const agents = toPointSet(coordinates, { table, features, metric, scale }, context);
  hintAtPoints(table, features, agents, fields);
  const used = new Set(features);
  const ignoredColumns = columnsWithIndex(table).flatMap((column) =>
    used.has(column) || column.name === '' ? [] : column.name,
  );
  return {
    agents,
    reading: {
      source: 'points',
      columns: features.map(({ name }) => name),
      ignoredColumns,
      metric,
      scale,
    },
    keys: ids.keys,
    repeatingKeys: ids.repeatingKeys,
    spans: new RowSpans(table.source.lines, table.rows, (row) => table.rowSpan(row)),
    columnRanges: ranges,
  };
}

function chooseColumns(table: Table, metric: Metric, { fields, labelColumn }: DataContext) {
  const list = fields.value('columns');
  const listed = list && listedFeatures(table, list);
  const labels = table.columns.filter(({ name }) => name === labelColumn);
  const ids = readIds(table, fields, [...(listed ?? []), ...labels]);
  const features = listed ?? defaultFeatures(table, [...ids.columns, ...labels]);
  requireAtMost(features.length, LIMITS.dimensions, 'features', table.head);
  if (!listed) {
    requireDistinctNames(table, features);
    mentionIdColumns(table, ids, fields);
  }
  const isGeographic = metric === 'haversine' && (!listed || listed.length === 2);
  return {
    features: (isGeographic ? geographicFeatures(features) : undefined) ?? features,
    ids,
  };
}

function requireDistinctNames(table: Table, features: readonly Column[]): void {
  const names = features.map(({ name }) => name);
  if (areDistinct(names)) return;
  const name = names.find((other, at) => names.indexOf(other) < at) ?? '';
  throw errorAt(
    table.head,
    'duplicate-key',
    `Two columns are named ${quote(name)}. Rename or remove the duplicate.`,
  );
}

/** Tells of numbers that were taken for ids on weak grounds. */
function mentionIdColumns(table: Table, { keys, columns }: TableIds, fields: Fields): void {
  for (const column of columns) {
    if (
      column === table.index ||
      column.name === idColumnName(fields) ||
      Number.isNaN(column.number(0))
    )
      continue;
    const key = keys.find(({ name }) => name === column.name);
    if (!key) noteIgnored(table, column, 'is named like ids');
    else if (!table.hasHeader && key.isCounting) {
      const message =
        'The first column counts the rows, so it was read as an index. If it is a feature, list the features in "columns": [0, 1, …].';
      table.source.warn('ignored-column', message, table.head);
    }
  }
}

function readCoordinates(
  table: Table,
  features: readonly Column[],
  areListed: boolean,
): Float64Array {
  const advice =
    areListed || !table.hasHeader
      ? ''
      : ' To leave the column out, list the features in "columns".';
  const coordinates = new Float64Array(table.rows * features.length);
  for (let row = 0, at = 0; row < table.rows; row++) {
    for (const column of features) {
      let value = column.number(row);
      // True and false count as 1 and 0 only when asked for.
      if (Number.isNaN(value) && areListed) value = column.cell(row).value;
      if (Number.isNaN(value)) throw numberError(table, column, row, advice);
      coordinates[at++] = value;
    }
  }
  return coordinates;
}

interface Geometry {
  readonly table: Table;
  readonly features: readonly Column[];
  readonly metric: Metric;
  readonly scale: Scale;
}

function toPointSet(
  coordinates: Float64Array,
  { table, features, metric, scale }: Geometry,
  { fields }: DataContext,
): PointSet {
  try {
    return pointSetFromFlat(coordinates, features.length, { metric, scale });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    if (!(error instanceof InvalidPointError)) {
      const columns = ` The columns are ${quoteAll(features.map(({ name }) => name))}.`;
      throw errorAt(
        fields.value('metric') ?? table.head,
        'invalid-value',
        error.message + (features.length === 2 ? '' : columns),
      );
    }
    const { row, column, reason } = error;
    if (column === undefined)
      throw table.source.error('invalid-point', error.message, table.rowSpan(row));
    const message = `${describeCell(table, features[column], row)} is out of range: the point ${reason}.`;
    throw table.source.error('invalid-point', message, features[column].cell(row));
  }
}
