import { METRICS, type Metric, type PointSet } from '../../core/agents';
import { InvalidPointError, pointSetFromFlat } from '../../core/space/pointSet';
import {
  componentCount,
  isScaler,
  NAMED_STEPS,
  parseStep,
  STEP_FORMS,
  stepsOf,
  type ScaleStep,
} from '../../core/space/scale';
import type { Fields } from '../json/fields';
import { LIMITS } from '../limits';
import { areDistinct } from '../table/cell';
import { columnsWithIndex, requireAtMost, type Column, type Table } from '../table/table';
import { RowSpans } from '../text/rowSpans';
import { errorAt } from '../text/source';
import { quote, quoteAll, suggest } from '../wording';
import { axesOf, axisNames, outOfRange, readCoordinates, type Axis } from './axes';
import type { DataContext, InstanceData } from './data';
import {
  defaultFeatures,
  featureText,
  geographicFeatures,
  listedFeatures,
  noteIgnored,
  taking,
  type Feature,
} from './features';
import { idColumnName, readIds, type TableIds } from './ids';
import { columnRanges, hintAtPoints } from './pointHints';

export function readPoints(table: Table, context: DataContext): InstanceData {
  const { fields } = context;
  const metric = fields.choice('metric', METRICS) ?? 'euclidean';
  const steps = scaleStepsIn(fields);
  requireAtMost(table.rows, LIMITS.points, 'points', table.head);

  const { features, ids } = chooseColumns(table, metric, context);
  const axes = axesOf(table, features);
  const coordinates = readCoordinates(table, axes, fields.entry('columns') !== undefined);
  const ranges = steps.every(isScaler) ? columnRanges(coordinates, axes.length) : undefined;
  const agents = toPointSet(coordinates, { table, axes, metric, steps }, context);
  const used = new Set(features.map(({ column }) => column));
  const isPlain = features.every(({ encoding }) => encoding === 'plain');
  hintAtPoints(table, isPlain && ranges ? [...used] : undefined, agents, fields);
  const ignoredColumns = columnsWithIndex(table).flatMap((column) =>
    used.has(column) || column.name === '' ? [] : column.name,
  );
  return {
    agents,
    reading: {
      source: 'points',
      columns: features.map(featureText),
      ...(!(isPlain && ranges) && { axes: axisNames(axes, steps) }),
      ignoredColumns,
      metric,
      scale: steps.join(', ') || 'none',
    },
    keys: ids.keys,
    repeatingKeys: ids.repeatingKeys,
    spans: new RowSpans(table.source.lines, table.rows, (row) => table.rowSpan(row)),
    columnRanges: ranges,
  };
}

/** One step, a list of them, or several in one text with commas between. */
function scaleStepsIn(fields: Fields): ScaleStep[] {
  const steps = (fields.value('scale')?.items() ?? []).flatMap((item) =>
    (item.string ?? '').split(',').map((text) => {
      const step = parseStep(text);
      if (step) return step;
      throw item.invalid('"scale"', `one of ${STEP_FORMS}`, suggest(text, NAMED_STEPS));
    }),
  );
  return stepsOf(steps);
}

function chooseColumns(table: Table, metric: Metric, { fields, labelColumn }: DataContext) {
  const list = fields.value('columns');
  const listed = list && listedFeatures(table, list);
  const labels = table.columns.filter(({ name }) => name === labelColumn);
  const listedColumns = listed?.map(({ column }) => column);
  const ids = readIds(table, fields, [...(listedColumns ?? []), ...labels]);
  const columns = listedColumns ?? defaultFeatures(table, [...ids.columns, ...labels]);
  requireAtMost(columns.length, LIMITS.dimensions, 'features', table.head);
  if (!listed) {
    requireDistinctNames(table, columns);
    mentionIdColumns(table, ids, columns, fields);
  }
  const isGeographic = metric === 'haversine' && (!listed || listed.length === 2);
  const ordered = (isGeographic ? geographicFeatures(columns) : undefined) ?? columns;
  const features = ordered.map((column, at): Feature => ({
    column,
    encoding: listed?.[at].encoding ?? 'plain',
  }));
  return { features, ids };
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
function mentionIdColumns(
  table: Table,
  { keys, columns }: TableIds,
  features: readonly Column[],
  fields: Fields,
): void {
  for (const column of columns) {
    if (
      column === table.index ||
      column.name === idColumnName(fields) ||
      Number.isNaN(column.number(0))
    )
      continue;
    const key = keys.find(({ name }) => name === column.name);
    if (!key) noteIgnored(table, column, 'is named like ids', features);
    else if (!table.hasHeader && key.isCounting) {
      const message =
        'The first column counts the rows, so it was read as an index. If it is a feature, list the features in "columns": [0, 1, …].';
      table.source.warn('ignored-column', message, table.head, taking(table, column, features));
    }
  }
}

interface Geometry {
  readonly table: Table;
  readonly axes: readonly Axis[];
  readonly metric: Metric;
  readonly steps: readonly ScaleStep[];
}

function toPointSet(
  coordinates: Float64Array,
  { table, axes, metric, steps }: Geometry,
  { fields }: DataContext,
): PointSet {
  const unscaled = axes.flatMap(({ encoding }, at) => (encoding === 'onehot' ? at : []));
  try {
    return pointSetFromFlat(coordinates, axes.length, { metric, scale: steps, unscaled });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    if (!(error instanceof InvalidPointError)) {
      const columns = ` The columns are ${quoteAll(axes.map(({ name }) => name))}.`;
      throw errorAt(
        fields.value(metric === 'haversine' ? 'metric' : 'scale')?.head ?? table.head,
        'invalid-value',
        error.message + (axes.length === 2 ? '' : columns),
      );
    }
    const { row, column, reason } = error;
    // Past principal components a coordinate is no longer a cell.
    if (column === undefined || steps.slice(0, -1).some(componentCount))
      throw table.source.error('invalid-point', error.message, table.rowSpan(row));
    throw outOfRange(table, axes[column].column, row, reason);
  }
}
