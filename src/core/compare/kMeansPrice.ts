import { selectAgents, type PointSet } from '../agents';
import { kMeans } from '../clustering/kMeans';
import { sampleRows, seededRandom } from '../random';
import { groupRows, positionOfGreatest, sum } from '../rows';
import { embed, type Embedding } from '../space/embedding';

/** What a clustering gives up in compactness. */
export interface KMeansPrice {
  /** Its k-means objective over the least that a few runs of k-means reach. */
  readonly ratio: number;
  readonly isSampled: boolean;
  /** A cluster with far more than its share of the objective, as one of leftovers has. */
  readonly loosest?: { readonly label: number; readonly points: number; readonly cost: number };
}

/** Points × clusters × dimensions, over all runs: about 50 ms for each 20 iterations. */
const MOST_STEPS = 1_500_000;
const MOST_POINTS = 5000;
const RUNS = { fewest: 3, most: 10 };

/** On fewer points for each cluster, k-means would fit the sample and not the data. */
const FEWEST_PER_CLUSTER = 20;

/** A cluster is loose when its share of the objective is this many times its share of the points. */
const LOOSE = 2;

/** Undefined where no useful sample is quick to cluster, or k-means leaves nothing to divide by. */
export function kMeansPrice(
  points: PointSet,
  labels: Int32Array,
  k: number,
): KMeansPrice | undefined {
  const affordable = MOST_STEPS / (k * points.dimensions);
  const size = Math.min(points.size, MOST_POINTS, Math.floor(affordable / RUNS.fewest));
  const isSampled = size < points.size;
  if (isSampled && size < FEWEST_PER_CLUSTER * k) return undefined;
  const rows = sampleRows(points.size, size, seededRandom());
  const sample = selectAgents(points, rows);
  const vectors = embed(sample);
  const costsOf = (clusters: number[][]) => clusters.map((members) => inertia(vectors, members));

  const runs = Math.min(RUNS.most, Math.floor(affordable / size));
  const reached = Array.from({ length: runs }, (_, seed) =>
    sum(costsOf(groupRows(kMeans(sample, k, { seed })))),
  );
  const clusters = groupRows(rows.map((row) => labels[row]));
  const costs = costsOf(clusters);
  const ratio = sum(costs) / Math.min(...reached);
  if (!Number.isFinite(ratio)) return undefined;

  const dearest = positionOfGreatest(costs.length, (at) => costs[at]);
  const loosest = {
    label: labels[rows[clusters[dearest][0]]],
    points: clusters[dearest].length / size,
    cost: costs[dearest] / sum(costs),
  };
  return { ratio, isSampled, ...(loosest.cost >= LOOSE * loosest.points && { loosest }) };
}

function inertia({ coordinates, dimensions }: Embedding, members: readonly number[]): number {
  let total = 0;
  for (let t = 0; t < dimensions; t++) {
    // From the first member, so that coinciding points give exactly 0.
    const origin = coordinates[members[0] * dimensions + t];
    const offsets = members.map((row) => coordinates[row * dimensions + t] - origin);
    const mean = sum(offsets) / members.length;
    for (const offset of offsets) total += (offset - mean) ** 2;
  }
  return total;
}
