import { weightedIndex, type Random } from '../../random';
import { ball, type Sample } from './sample';

/**
 * Dissolves a cluster, more often a small one, into its neighbours and founds it again, on one
 * costly point or as a ball that splits another cluster: the change that single moves are slowest to make.
 */
export function reseed(sample: Sample, labels: Int32Array, k: number, random: Random): Int32Array {
  const sizeOf = (cluster: number) => labels.filter((label) => label === cluster).length;
  const [first, second] = [random.below(k), random.below(k)];
  const dissolved = sizeOf(first) <= sizeOf(second) ? first : second;
  const result = labels.map((label, point) => {
    if (label !== dissolved) return label;
    return labels[nearestTo(sample, point).find((other) => labels[other] !== dissolved) ?? point];
  });
  if (random.below(2) === 0) {
    result[weightedIndex(pointCosts(sample, result), random) ?? 0] = dissolved;
  } else {
    const size = ((1 - random.fraction()) * sample.pointOf.length) / k;
    for (const point of ball(sample, random.below(sample.size), size, () => true)) {
      result[point] = dissolved;
    }
  }
  return result;
}

/**
 * GreedyCapture on the sample, with balls of `size` agents. Balls somewhat larger than a coalition
 * are nearly fair, and leave clusters to spare for outliers.
 */
export function captureBalls(sample: Sample, size: number, k: number): Int32Array {
  const { size: count, table } = sample;
  const labels = new Int32Array(count).fill(k - 1);
  const isFree = (point: number) => labels[point] === k - 1;
  const measured = (centre: number) => {
    const members = ball(sample, centre, size, isFree);
    return { centre, members, radius: table[centre * count + members[members.length - 1]] };
  };
  let balls = Array.from(labels.keys(), measured);
  for (let cluster = 0; cluster < k - 1 && balls.length > 0; cluster++) {
    const smallest = balls.reduce((a, b) => (b.radius < a.radius ? b : a));
    for (const point of smallest.members) labels[point] = cluster;
    balls = balls
      .filter(({ centre }) => isFree(centre))
      .map((known) => (known.members.every(isFree) ? known : measured(known.centre)));
  }
  return labels;
}

function nearestTo({ neighbours, size: count }: Sample, point: number): Int32Array {
  return neighbours.subarray(point * count, (point + 1) * count);
}

/** Each point's sum of distances to its cluster. */
function pointCosts({ size: count, table, weights }: Sample, labels: Int32Array): Float64Array {
  const costs = new Float64Array(count);
  for (let p = 0; p < count; p++) {
    for (let q = 0; q < count; q++)
      if (labels[p] === labels[q]) costs[p] += weights[q] * table[p * count + q];
  }
  return costs;
}
