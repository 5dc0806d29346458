import { improvement } from '../factor';
import { selectLeast } from '../kernels/selection';
import { sum, valuesAt } from '../rows';
import type { Task } from '../task';
import type { Ledger, Question } from './ledger';
import { sitesOfKinds } from './population';

/** The sample holds about this many agents for each threshold's worth. */
const SAMPLED_PER_THRESHOLD = 100;

/** The floors tried round a centre, as shares of its own present loss. */
const FLOOR_SHARES = [1, 0.9, 0.75, 0.5];

/** Where to look for a coalition: round `centre`, among the kinds whose loss is `floor` or more. */
export interface Lead {
  readonly centre: number;
  readonly floor: number;
  /** What the centre would gain there, by the sample. */
  readonly promise: number;
}

/** Rates about `count` centres, spread evenly over `kinds`, on a sample. The best come first. */
export function* findLeads(
  ledger: Ledger,
  { loss }: Question,
  kinds: Int32Array,
  count: number,
): Task<Lead[]> {
  const { population } = ledger;
  const { threshold, places } = population;
  const sample = evenSample(
    kinds,
    population.weights,
    Math.max(1, threshold / SAMPLED_PER_THRESHOLD),
  );
  const sites = sitesOfKinds(population, sample.kinds);
  const current = valuesAt(ledger.current[loss], sample.kinds);
  const row = new Float64Array(sites.length);
  const admitted = new Float64Array(sites.length);
  const centres = evenSample(kinds, population.weights, sum(sample.weights) / count).kinds;
  const leads: Lead[] = [];
  for (const centre of centres) {
    places.distances.gather(population.sites[centre], sites, sites.length, row);
    const options = FLOOR_SHARES.map((share) => {
      const floor = share * ledger.current[loss][centre];
      for (let i = 0; i < row.length; i++)
        admitted[i] = current[i] >= floor ? sample.weights[i] : 0;
      const { rim, total } = selectLeast(row, admitted, row.length, threshold);
      return {
        centre,
        floor,
        promise: improvement(floor, loss === 'average' ? total / threshold : rim),
      };
    });
    leads.push(options.reduce((a, b) => (b.promise > a.promise ? b : a)));
    yield row.length * (places.distances.cost + 4 * FLOOR_SHARES.length);
  }
  return leads.sort((a, b) => b.promise - a.promise || 0);
}

/** One kind for each `step` agents, which then stands for those that were passed over. */
function evenSample(kinds: Int32Array, weights: Float64Array, step: number) {
  const sampled: number[] = [];
  const standsFor: number[] = [];
  let passed = 0;
  for (const kind of kinds) {
    passed += weights[kind];
    if (passed < step) continue;
    sampled.push(kind);
    standsFor.push(passed);
    passed = 0;
  }
  return { kinds: Int32Array.from(sampled), weights: Float64Array.from(standsFor) };
}
