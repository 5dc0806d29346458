import { METRICS } from '../core/agents';
import type { Deadline } from '../core/deadline';
import * as fit from '../core/fit/findSpace';
import * as tables from '../core/space/dataFrame';
import { framePoints, keysOfRecipe } from '../core/space/frame';
import * as is from './arguments';
import {
  all,
  anArray,
  checked,
  fields,
  isList,
  isObject,
  listOf,
  oneOf,
  optional,
  satisfying,
} from './check';

export interface FindSpaceOptions extends tables.SpaceKeys {
  readonly deadline?: Deadline;
}

export type FoundSpace = Required<tables.SpaceKeys> & Omit<fit.SpaceFinding, 'recipe'>;

function findTableSpace(
  table: tables.DataFrame,
  labels: ArrayLike<number>,
  options: FindSpaceOptions = {},
): FoundSpace | undefined {
  const { frame, recipe: declared } = tables.frameOf(table, options);
  const { size } = framePoints(frame, declared);
  if (labels.length !== size)
    throw new RangeError(`There are ${labels.length} labels for ${size} rows.`);
  const finding = fit.findSpace(frame, labels, declared, { deadline: options.deadline });
  if (!finding) return undefined;
  const { recipe, ...evidence } = finding;
  return { ...keysOfRecipe(recipe), ...evidence };
}

const table = satisfying(
  (value) => isObject(value) && !isList(value) && Object.values(value).every(isList),
  'an object with a list for each column',
);

const keys = {
  columns: optional(all(anArray, listOf(satisfying((name) => typeof name === 'string', 'a name')))),
  scale: is.scale,
  metric: optional(oneOf(METRICS)),
};

export const tablePoints = checked(tables.tablePoints, {
  table,
  keys: optional(fields<tables.SpaceKeys>(keys)),
});

export const findSpace = checked(findTableSpace, {
  table,
  labels: listOf(satisfying(Number.isSafeInteger, 'a whole number')),
  options: optional(fields<FindSpaceOptions>({ ...keys, deadline: is.deadline })),
});
