import * as agents from '../core/agents';
import * as deadlines from '../core/deadline';
import * as enumeration from '../core/enumeration';
import * as matrices from '../core/space/distanceMatrix';
import * as graphs from '../core/space/graph';
import * as points from '../core/space/pointSet';
import * as is from './arguments';
import {
  aFunction,
  all,
  anArray,
  checked,
  describe,
  fields,
  isList,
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

const coordinateRows: Check = (rows, name) => {
  if (!isList(rows)) refuse(name, rows, 'a list');
  for (let row = 0; row < rows.length; row++) {
    if (typeof rows[row] === 'number' || isList(rows[row])) continue;
    const reason = `is ${describe(rows[row])}; expected a number or a list of numbers`;
    throw new points.InvalidPointError(row, undefined, reason);
  }
};

const distanceRows: Check = (rows, name, call) => {
  const isCondensed = isList(rows) && typeof rows[0] === 'number';
  if (!isCondensed) listOf(satisfying(isList, 'a list of distances'))(rows, name, call);
};

const edge = all(
  satisfying(
    (value) => Array.isArray(value) && value.length >= 2,
    '[from, to] or [from, to, length]',
  ),
  listOf(optional(numberFrom(0))),
);

export const pointSet = checked(points.pointSet, {
  rows: coordinateRows,
  options: optional(
    fields<points.PointSetOptions>({
      metric: optional(oneOf(agents.METRICS)),
      scale: is.scale,
      unscaled: optional(all(anArray, listOf(wholeNumberFrom(0)))),
    }),
  ),
});

export const distanceMatrix = checked(matrices.distanceMatrix, { rows: distanceRows });

export const graphDistances = checked(graphs.graphDistances, {
  size: is.count,
  edges: all(anArray, listOf(edge)),
});

export const arbitraryLosses = checked(enumeration.arbitraryLosses, {
  size: is.count,
  lossOf: aFunction,
});

export const selectAgents = checked(agents.selectAgents, {
  agents: is.agents,
  rows: all(notEmpty, is.rows),
});

export const deadlineAfter = checked(deadlines.deadlineAfter, {
  seconds: numberFrom(-Infinity),
  parent: is.deadline,
});
