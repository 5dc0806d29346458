import type { Deadline } from '../../core/deadline';
import { exceeds, gainOf, improvement, type Criterion } from '../../core/factor';
import { groupLosses } from '../../core/losses';
import { positionOfGreatest } from '../../core/rows';
import { NOISE, type Clustering } from '../../formats/model';
import type { GroupEvaluation, GroupRequest } from '../../report/panel/model';
import { profileOf } from '../describe/profileOf';
import { presentLosses } from './presentLosses';

/** Undefined when none of the rows is in a cluster. */
export function evaluateGroup(
  clustering: Clustering,
  request: Omit<GroupRequest, 'uri'>,
  deadline: Deadline,
): GroupEvaluation | undefined {
  const { criterion, loss, threshold, alpha } = request;
  const rows = clusteredRows(clustering, request.rows);
  if (rows.length === 0) return undefined;

  const before = presentLosses(clustering, rows, loss, { deadline });
  const after = groupLosses(clustering.instance.agents, rows, loss, { deadline });
  const gains = before.map((value, i) => improvement(value, after[i]));
  const gain = gainOf(criterion, before, after);
  const shortfall = Math.max(0, threshold - rows.length);
  return {
    criterion,
    loss,
    rows,
    before,
    after,
    gains,
    gain,
    limiting: limitingMembers(criterion, before, after, gains),
    gainers: gains.filter((value) => exceeds(value, 1)).length,
    shortfall,
    isViolation: shortfall === 0 && exceeds(gain, alpha),
  };
}

/** The same, and who the group is. */
export function describeGroup(
  ...args: Parameters<typeof evaluateGroup>
): GroupEvaluation | undefined {
  const evaluation = evaluateGroup(...args);
  return evaluation && { ...evaluation, profile: profileOf(args[0], evaluation.rows) };
}

/** Ascending, each once. The file may have changed since the rows were chosen. */
export function clusteredRows({ labels }: Clustering, rows: ArrayLike<number>): Int32Array {
  return Int32Array.from(new Set(Array.from(rows)))
    .filter((row) => row >= 0 && row < labels.length && labels[row] !== NOISE)
    .sort();
}

function limitingMembers(
  criterion: Criterion,
  before: Float64Array,
  after: Float64Array,
  gains: Float64Array,
): GroupEvaluation['limiting'] {
  const placeOf = (score: (place: number) => number) => positionOfGreatest(gains.length, score);
  if (criterion === 'fjr') {
    return { before: placeOf((place) => -before[place]), after: placeOf((place) => after[place]) };
  }
  const leastGaining = placeOf((place) => -gains[place]);
  return { before: leastGaining, after: leastGaining };
}
