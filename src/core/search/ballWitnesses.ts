import type { Criterion, DistanceLoss } from '../factor';
import { selectLeast } from '../kernels/selection';
import type { Task } from '../task';
import type { Ledger } from './ledger';

/** Offers the ledger a ball round the kind `centre`, shaped to suit the criterion. */
export function* tryBall(
  ledger: Ledger,
  centre: number,
  criterion: Criterion,
  loss: DistanceLoss,
): Task<void> {
  const { places, sites, weights, threshold } = ledger.population;
  const current = ledger.current[loss];
  const costs = new Float64Array(sites.length);
  places.distances.gather(sites[centre], sites, sites.length, costs);
  for (let kind = 0; kind < costs.length; kind++) {
    // FJR is held down by the member with the least loss; in the core, each is judged by its own.
    const isUseless = criterion === 'fjr' ? current[kind] < current[centre] : current[kind] === 0;
    if (isUseless) costs[kind] = Infinity;
    else if (criterion === 'core' && current[kind] < current[centre] && costs[kind] > 0) {
      costs[kind] *= current[centre] / current[kind];
    }
  }
  yield sites.length * (places.distances.cost + 10);
  const rim = selectLeast(costs, weights, sites.length, threshold).rim;
  if (rim === Infinity) return;
  let placesOnRim = threshold;
  const counts = weights.map((weight, kind) => (costs[kind] < rim ? weight : 0));
  for (const count of counts) placesOnRim -= count;
  for (let kind = 0; placesOnRim > 0; kind++) {
    if (costs[kind] !== rim) continue;
    counts[kind] = Math.min(weights[kind], placesOnRim);
    placesOnRim -= counts[kind];
  }
  yield* ledger.consider(counts);
}
