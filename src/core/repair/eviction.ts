import type { Space } from '../agents';
import { measureClusters } from '../clusterDistances';
import type { Control } from '../deadline';
import type { DistanceLoss } from '../factor';
import { groupLosses } from '../losses';
import { greatest, groupRows, placeOfGreatest } from '../rows';
import { distancesOf, type Distances } from '../space/distances';
import { finish } from '../task';

/** A coalition has stand-ins for its members, so this share of them is satisfied, not just one. */
const SATISFIED_SHARE = 0.15;
/** Of that share, how many have their losses followed. The rest lie close to those. */
const MAX_FOLLOWED = 40;
const MARGIN = 0.99;

const HOMELESS = -1;

export interface Complaint {
  readonly coalition: readonly number[];
  readonly loss: DistanceLoss;
  readonly alpha: number;
  readonly k: number;
}

/**
 * Answers one coalition agent by agent, which blocks are too coarse for. Its best-off members are
 * satisfied by sending their farthest cluster-mates to wherever those do the least harm.
 */
export function evictFor(
  space: Space,
  labels: Int32Array,
  { coalition, loss, alpha, k }: Complaint,
  control: Control,
): Int32Array {
  const { losses } = finish(measureClusters(space, labels), control);
  const target = MARGIN * alpha * greatest(groupLosses(space, coalition, loss, control));
  const satisfied = coalition
    .toSorted((a, b) => losses[loss][a] - losses[loss][b] || 0)
    .slice(0, Math.ceil(SATISFIED_SHARE * coalition.length));
  const stride = Math.ceil(satisfied.length / MAX_FOLLOWED);
  const eviction = new Eviction(distancesOf(space), labels, losses.maximum);
  for (let rank = 0; rank < satisfied.length; rank += stride)
    eviction.satisfy(satisfied[rank], loss, target);
  return eviction.rehouse(k);
}

class Eviction {
  private readonly labels: Int32Array;
  private readonly evicted: number[] = [];
  private readonly row: Float64Array;

  /** `reach` is each agent's distance to its farthest cluster-mate. */
  constructor(
    private readonly distances: Distances,
    private readonly origins: Int32Array,
    private readonly reach: Float64Array,
  ) {
    this.labels = origins.slice();
    this.row = new Float64Array(origins.length);
  }

  /** Evicts the member's farthest cluster-mates until its loss is at most `target`. */
  satisfy(member: number, loss: DistanceLoss, target: number): void {
    const { labels, row } = this;
    if (labels[member] === HOMELESS) return;
    this.distances.row(member, row);
    const mates = [...labels.keys()].filter((other) => labels[other] === labels[member]);
    let total = 0;
    mates
      .sort((a, b) => row[a] - row[b] || 0)
      .forEach((mate, rank) => {
        total += row[mate];
        if ((loss === 'maximum' ? row[mate] : total / (rank + 1)) <= target) return;
        labels[mate] = HOMELESS;
        this.evicted.push(mate);
      });
  }

  /** The labels once everyone has a cluster again; one more is opened if k allows. */
  rehouse(k: number): Int32Array {
    const { labels, row, reach } = this;
    const hosts = groupRows(labels)
      .map((members) => ({ label: labels[members[0]], members }))
      .filter(({ label }) => label !== HOMELESS);
    if (hosts.length < k) hosts.push({ label: greatest(this.origins) + 1, members: [] });
    for (const agent of this.evicted) {
      this.distances.row(agent, row);
      const others = hosts.filter(({ label }) => label !== this.origins[agent]);
      const host =
        others.at(placeOfGreatest(others.length, (i) => -this.harmTo(others[i].members))) ??
        hosts[0];
      reach[agent] = 0;
      for (const mate of host.members) {
        reach[mate] = Math.max(reach[mate], row[mate]);
        reach[agent] = Math.max(reach[agent], row[mate]);
      }
      labels[agent] = host.label;
      host.members.push(agent);
    }
    return labels;
  }

  /** What the newcomer adds to the members' maximum losses, and its own average loss among them. */
  private harmTo(members: readonly number[]): number {
    const { row, reach } = this;
    let harm = 0;
    for (const mate of members) {
      if (row[mate] > reach[mate]) harm += row[mate] - reach[mate];
      harm += row[mate] / members.length;
    }
    return harm;
  }
}
