import { weightedIndex, type Random } from '../random';
import { ball, type Blocks } from './blocks';

/** How often a cluster is founded again on one costly block, not as a ball that splits another. */
const OUTLIER_SHARE = 0.7;

/**
 * Dissolves a cluster, more often a small one, into its neighbours and founds it again elsewhere:
 * the change that single moves are slowest to make.
 */
export function reseed(blocks: Blocks, labels: Int32Array, k: number, random: Random): Int32Array {
  const sizeOf = (cluster: number) => labels.filter((label) => label === cluster).length;
  const [first, second] = [random.below(k), random.below(k)];
  const dissolved = sizeOf(first) <= sizeOf(second) ? first : second;
  const result = labels.map((label, block) => {
    if (label !== dissolved) return label;
    return labels[nearestTo(blocks, block).find((other) => labels[other] !== dissolved) ?? block];
  });
  if (random.fraction() < OUTLIER_SHARE) {
    result[weightedIndex(blockCosts(blocks, result), random) ?? 0] = dissolved;
  } else {
    const size = ((0.25 + 0.75 * random.fraction()) * blocks.blockOf.length) / k;
    for (const block of ball(blocks, random.below(blocks.count), size, () => true)) {
      result[block] = dissolved;
    }
  }
  return result;
}

/**
 * GreedyCapture on the blocks, with balls of `size` agents. Balls somewhat larger than a coalition
 * are nearly fair, and leave clusters to spare for outliers.
 */
export function captureBalls(blocks: Blocks, size: number, k: number): Int32Array {
  const { count, toLeader } = blocks;
  const labels = new Int32Array(count).fill(k - 1);
  const isFree = (block: number) => labels[block] === k - 1;
  const measured = (centre: number) => {
    const members = ball(blocks, centre, size, isFree);
    return { centre, members, radius: toLeader[centre * count + members[members.length - 1]] };
  };
  let balls = Array.from(labels.keys(), measured);
  for (let cluster = 0; cluster < k - 1 && balls.length > 0; cluster++) {
    const smallest = balls.reduce((a, b) => (b.radius < a.radius ? b : a));
    for (const block of smallest.members) labels[block] = cluster;
    balls = balls
      .filter(({ centre }) => isFree(centre))
      .map((known) => (known.members.every(isFree) ? known : measured(known.centre)));
  }
  return labels;
}

function nearestTo({ neighbours, count }: Blocks, block: number): Int32Array {
  return neighbours.subarray(block * count, (block + 1) * count);
}

/** Each block's sum of distances to its cluster. */
function blockCosts({ count, linkage }: Blocks, labels: Int32Array): Float64Array {
  const costs = new Float64Array(count);
  for (let p = 0; p < count; p++) {
    for (let q = 0; q < count; q++) if (labels[p] === labels[q]) costs[p] += linkage[p * count + q];
  }
  return costs;
}
