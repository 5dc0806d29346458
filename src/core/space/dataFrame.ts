import type { Metric, PointSet } from '../agents';
import {
  categoryColumn,
  framePoints,
  isCategorical,
  mayBeCategories,
  parseTerm,
  type Frame,
  type FrameColumn,
  type Recipe,
} from './frame';
import type { Scale } from './scale';

type Value = number | string | boolean | null | undefined;

/** Columns of equal length, by name. Null, undefined and NaN are empty cells. */
export type DataFrame = Readonly<Record<string, ArrayLike<Value>>>;

/** The keys of an instance file that say how a table becomes points. */
export interface SpaceKeys {
  /** Names, or terms such as `onehot(region)`. Default: the columns of numbers. */
  readonly columns?: readonly string[];
  readonly scale?: Scale;
  readonly metric?: Metric;
}

export function tablePoints(table: DataFrame, keys: SpaceKeys = {}): PointSet {
  const { frame, recipe } = frameOf(table, keys);
  return framePoints(frame, recipe);
}

export function frameOf(table: DataFrame, keys: SpaceKeys): { frame: Frame; recipe: Recipe } {
  const lists = new Map(Object.entries(table).map(([name, values]) => [name, Array.from(values)]));
  const lengths = new Set([...lists.values()].map(({ length }) => length));
  if (lengths.size !== 1 || lengths.has(0)) {
    throw new RangeError(
      `Expected columns of one length above 0, but found [${[...lengths].join(', ')}].`,
    );
  }
  const numeric = [...lists].filter(
    ([, values]) => values.some((value) => typeof value === 'number') && !isText(values),
  );
  const terms = (keys.columns ?? numeric.map(([name]) => name)).map((text) =>
    parseTerm(text, (name) => lists.has(name)),
  );
  const frame = [...lists].flatMap(([name, values]): FrameColumn | [] => {
    const uses = terms
      .filter(({ column }) => column === name)
      .map(({ encoding }) => isCategorical(encoding));
    if (new Set(uses).size > 1)
      throw new RangeError(`The column "${name}" is listed both as numbers and as categories.`);
    if (uses.at(0) ?? isText(values)) {
      const texts = values.map((value) => (isEmpty(value) ? '' : String(value)));
      const column = categoryColumn(name, texts);
      return uses.length > 0 || mayBeCategories(new Set(texts).size, texts.length) ? column : [];
    }
    // A typed array would store null as 0.
    const numbers = Float64Array.from(values, (value) =>
      ['number', 'boolean'].includes(typeof value) ? Number(value) : NaN,
    );
    return uses.length > 0 || numbers.every(Number.isFinite) ? { name, parts: [numbers] } : [];
  });
  return {
    frame,
    recipe: { terms, scale: keys.scale ?? 'none', metric: keys.metric ?? 'euclidean' },
  };
}

function isEmpty(value: Value): boolean {
  return value === null || value === undefined || Number.isNaN(value);
}

/** pandas fills the gaps in a column of text with NaN. */
function isText(values: readonly Value[]): boolean {
  const isString = (value: Value) => typeof value === 'string';
  return values.some(isString) && values.every((value) => isString(value) || isEmpty(value));
}
