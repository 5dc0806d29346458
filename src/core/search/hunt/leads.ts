import { improvement } from '../../factor';
import { Panel } from '../../kernels/panel';
import { selectLeast } from '../../kernels/selection';
import { sum } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import { selectCandidates, STEPS_PER_DISTANCE, type Candidates } from '../candidates';
import type { Objective } from './descent';
import { sampleOfGroup } from './evenSample';

/** The sample holds about this many agents for each threshold's worth. */
const SAMPLED_PER_THRESHOLD = 100;

/** The floors tried round a centre, as shares of its own present loss. */
const FLOOR_SHARES = [1, 0.9, 0.75, 0.5];

/** How far a group's members lie from its centre, in units of the centre's loss there. 3 is ample. */
const REACH = { maximum: 1, average: 3 };

/** Where to look for a coalition: round `centre`, among those whose loss is `floor` or more. */
export interface Lead {
  readonly centre: number;
  readonly floor: number;
  /** What the centre would gain there, by the sample. */
  readonly promise: number;
}

export interface LeadsRequest extends Objective {
  readonly candidates: Candidates;
  readonly count: number;
  /** Only leads that promise more are wanted. With many clusters, that leaves few to rate each on. */
  readonly above?: number;
}

/** Rates about `count` centres, spread evenly over the candidates, on a sample. The best come first. */
export function* findLeads(
  distances: Distances,
  { candidates, criterion, loss, count, above = 0 }: LeadsRequest,
): Task<Lead[]> {
  const { threshold } = candidates;
  const sample = sampleOfGroup(
    candidates.weights,
    (SAMPLED_PER_THRESHOLD * sum(candidates.weights)) / threshold,
  );
  const { sites, present } = selectCandidates(candidates, sample.members);
  const panel = new Panel(distances, sites);
  const row = new Float64Array(sites.length);
  const near = new Int32Array(sites.length);
  const admitted = new Float64Array(sites.length);
  const leads: Lead[] = [];
  for (const centre of sampleOfGroup(candidates.weights, count).members) {
    panel.row(candidates.sites[centre], row);
    const reach = (REACH[loss] * candidates.present[centre]) / above;
    let size = 0;
    for (let i = 0; i < row.length; i++) {
      if (row[i] > reach) continue;
      row[size] = row[i];
      near[size++] = i;
    }
    const isFloored = criterion === 'fjr' || loss === 'maximum';
    const options = (isFloored ? FLOOR_SHARES : [0]).map((share) => {
      const floor = share * candidates.present[centre];
      for (let i = 0; i < size; i++)
        admitted[i] = present[near[i]] >= floor ? sample.counts[near[i]] : 0;
      const { rim, total } = selectLeast(row, admitted, size, threshold);
      const promise = improvement(
        floor || candidates.present[centre],
        loss === 'average' ? total / threshold : rim,
      );
      return { centre, floor, promise };
    });
    leads.push(options.reduce((a, b) => (b.promise > a.promise ? b : a)));
    yield row.length * STEPS_PER_DISTANCE + size * 4 * FLOOR_SHARES.length;
  }
  return leads.sort((a, b) => b.promise - a.promise || 0);
}
