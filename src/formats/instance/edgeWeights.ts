import type { Edge } from '../../core/space/graph';
import type { Fix } from '../problem';
import { isLengthName, isStrengthName, isWeightName } from '../table/columnNames';
import type { Column, Table } from '../table/table';
import type { Place } from '../text/source';
import { quote } from '../wording';
import type { OpenWeights } from './data';

export const EDGE_WEIGHTS = ['length', 'strength', 'none'] as const;

const AS_STRENGTHS: Fix = {
  title: 'Read the weights as strengths',
  keys: { edgeWeights: 'strength' },
};
const ADVICE =
  'read as lengths: a larger weight puts two nodes farther apart. If it makes them closer, set "edgeWeights" to "strength", and if not, to "length".';
/**
 * Standard deviations by which edges inside clusters must outrank the others. Lengths score below 0.
 * A third number is a length by our own format, but a "weight" is as often a strength.
 */
const TELLING_SCORE = { unnamed: 2.5, named: 0.5 };

/** Raises what the weights' name suggests. What it leaves open is for the labels to settle. */
export function doubtWeightsByName(table: Table, { name }: Column): OpenWeights | undefined {
  if (isLengthName(name) && !isWeightName(name)) return undefined;
  const isGephi = ['Source', 'Target', 'Type', 'Weight'].every((own) =>
    table.columns.some((column) => column.name === own),
  );
  if (!isGephi && !isStrengthName(name)) return table.hasHeader ? 'named' : 'unnamed';
  const message = `The weights in ${quote(name)} are ${isGephi ? "Gephi's, and so usually" : 'named like'} strengths, yet were ${ADVICE}`;
  table.source.warn('edge-weights', message, table.head, AS_STRENGTHS);
  return undefined;
}

/** Clusters keep short edges inside and strong ones too, so the rank-sum test tells which the weights are. */
export function doubtWeightsByLabels(
  edges: readonly Edge[],
  weights: OpenWeights,
  labels: Int32Array,
  anchor: Place,
): void {
  const ranked = edges
    .filter(([from, to]) => labels[from] >= 0 && labels[to] >= 0 && from !== to)
    .map(([from, to, weight = 1]) => ({ weight, isInside: labels[from] === labels[to] }))
    .sort((a, b) => (a.weight < b.weight ? -1 : Number(a.weight > b.weight)));
  const total = ranked.length;
  const inside = ranked.filter(({ isInside }) => isInside).length;
  let [sum, squares] = [0, 0];
  for (let start = 0, end = 0; start < total; start = end) {
    while (end < total && ranked[end].weight === ranked[start].weight) end++;
    const rank = (start + end - total) / 2;
    squares += (end - start) * rank ** 2;
    for (let at = start; at < end; at++) if (ranked[at].isInside) sum += rank;
  }
  const pairs = inside * (total - inside);
  const score = sum / Math.sqrt((pairs * squares) / (total * (total - 1)));
  const share = 0.5 + sum / pairs;
  if (!(score > TELLING_SCORE[weights] && share > 0.52)) return;
  const message = `The edge weights look like strengths: an edge inside a cluster outweighs one between clusters ${Math.round(100 * share)}% of the time. They were ${ADVICE}`;
  anchor.source.warn('edge-weights', message, anchor, AS_STRENGTHS);
}
