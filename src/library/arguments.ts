// Checks of the arguments that several of the library's functions take.
import type { Agents, ArbitraryLosses, DistanceMatrix, PointSet } from '../core/agents';
import { METRICS } from '../core/agents';
import type { Control, Deadline } from '../core/deadline';
import { DISTANCE_LOSSES } from '../core/factor';
import { pointSetFromFlat } from '../core/space/pointSet';
import {
  aFunction,
  all,
  anArray,
  fields,
  isList,
  isObject,
  listOf,
  notEmpty,
  numberFrom,
  oneOf,
  optional,
  refuse,
  satisfying,
  wholeNumberFrom,
  type Check,
} from './check';

export const count = wholeNumberFrom(1);
export const alpha = optional(numberFrom(1));
export const delta = optional(numberFrom(1));
export const seed = optional(satisfying(Number.isSafeInteger, 'a whole number'));

/** An empty choice would leave nothing to check, which reads as a pass. */
export const someOf = (choices: readonly string[]) =>
  all(anArray, notEmpty, listOf(oneOf(choices)));
export const losses = optional(someOf(DISTANCE_LOSSES));

export const deadline = optional(
  satisfying(
    (value) => isObject(value) && typeof (value as Partial<Deadline>).secondsLeft === 'function',
    'a deadline, as from deadlineAfter(seconds)',
  ),
);
export const onProgress: Check = (value, name, call) => {
  if (value !== undefined && value !== null) aFunction(value, name, call);
};
export const control = optional(fields<Control>({ deadline, onProgress }));

/** Labels, rows and losses belong to the agents, which are always the first argument. */
const agentsOf = (call: readonly unknown[]) => call[0] as Agents;

export const loss: Check = (value, name, call) => {
  if (agentsOf(call).kind !== 'losses') oneOf(DISTANCE_LOSSES)(value, name, call);
};

export const labels = all(
  listOf(
    satisfying(
      (label) =>
        ['number', 'string', 'boolean', 'bigint'].includes(typeof label) && !Number.isNaN(label),
      'a label. Leave out agents that have none with selectAgents',
    ),
  ),
  (value, name, call) => {
    const { size } = agentsOf(call);
    if (isList(value) && value.length !== size)
      refuse(name, value, `one for each of ${size} agents`);
  },
);

export function rowsAmong(size: number): Check {
  const isRow = (row: unknown) => Number.isInteger(row) && Number(row) >= 0 && Number(row) < size;
  return listOf(satisfying(isRow, `a row from 0 to ${size - 1}`));
}

export const rows: Check = (value, name, call) => rowsAmong(agentsOf(call).size)(value, name, call);

/** By its tag, since a test runner's sandbox has a Float64Array of its own. */
const doubles = satisfying(
  (value) => Object.prototype.toString.call(value) === '[object Float64Array]',
  'a Float64Array',
);
const known: Check = () => undefined;

const SHAPES: Readonly<Record<Agents['kind'], Check>> = {
  points: all(
    fields<PointSet>({
      kind: known,
      size: count,
      dimensions: count,
      coordinates: doubles,
      metric: oneOf(METRICS),
    }),
    (value, name) => {
      const { size, dimensions, coordinates, metric } = value as PointSet;
      requireLength(`${name}.coordinates`, coordinates, size * dimensions);
      pointSetFromFlat(coordinates, dimensions, { metric });
    },
  ),
  matrix: all(
    fields<DistanceMatrix>({
      kind: known,
      size: count,
      distances: doubles,
      isMetric: satisfying((value) => typeof value === 'boolean', 'true or false'),
    }),
    (value, name) => requireDistances(`${name}.distances`, value as DistanceMatrix),
  ),
  losses: fields<ArbitraryLosses>({ kind: known, size: count, lossOf: aFunction }),
};

function requireLength(name: string, values: Float64Array, length: number): void {
  if (values.length !== length) refuse(name, values, `${length} numbers`);
}

function requireDistances(name: string, { size, distances }: DistanceMatrix): void {
  requireLength(name, distances, size * size);
  for (let i = 0; i < size; i++) {
    for (let j = i; j < size; j++) {
      const [at, back] = [i * size + j, i === j ? 0 : distances[j * size + i]];
      const distance = distances[at];
      if (!(distance >= 0)) refuse(`${name}[${at}]`, distance, 'a number of 0 or more');
      if (distance !== back) refuse(`${name}[${at}]`, distance, `${back}, as the distance back is`);
    }
  }
}

/** Agents are plain data, so they may have been written by hand, or copied through JSON. */
const inspected = new WeakSet();

function agentsOfKind(kinds: readonly Agents['kind'][], makers: string): Check {
  return (value, name, call) => {
    const kind = kinds.find((candidate) => isObject(value) && value.kind === candidate);
    if (!kind || !isObject(value)) refuse(name, value, `the result of ${makers}`);
    if (inspected.has(value)) return;
    SHAPES[kind](value, name, call);
    inspected.add(value);
  };
}

export const points = agentsOfKind(['points'], 'pointSet');
export const space = agentsOfKind(
  ['points', 'matrix'],
  'pointSet, distanceMatrix or graphDistances',
);
export const agents = agentsOfKind(
  ['points', 'matrix', 'losses'],
  'pointSet, distanceMatrix, graphDistances or arbitraryLosses',
);

/** The core checks each step. */
export const scale = optional(
  satisfying((value) => typeof value === 'string' || Array.isArray(value), 'the name of a scale'),
);
