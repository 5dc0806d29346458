import { checkpoint, type Control } from '../deadline';
import { allRows, greatest, groupRows, rowsWhere } from '../rows';
import type { Workspace } from './annealing';
import type { Snapshot } from './arrangement';
import { SLACK, strainsIn, type Aim, type Cut } from './cutPool';
import { LIFT } from './tuning';

/**
 * Extends a clustering of the sample to all agents. Each follows its point, which can put it farther
 * from a cluster's members than any point is. Where that breaks a cut, the members that were content
 * in the sample become **anchors**: agents beyond an anchor's reach go to another cluster.
 */
export class Lift {
  private readonly labels: Int32Array;
  /** By point, how far its cluster-mates may be. */
  private readonly reach: Float64Array;
  private readonly sampleLosses: Snapshot;
  /** By cluster, the mean of its average losses. */
  private readonly spreads: Float64Array;
  private readonly sizes: Float64Array;
  /** By cluster, how many more agents it may take. One that is too small to leave must stay so. */
  private readonly room: Float64Array;
  private readonly row: Float64Array;

  /** `harmCaps` is, by row, the greatest average loss allowed. */
  constructor(
    private readonly workspace: Workspace,
    private readonly solution: Int32Array,
    private readonly harmCaps: Float64Array | undefined,
    private readonly control: Control,
  ) {
    const { sample, arrangement } = workspace;
    this.labels = sample.pointOf.map((point) => solution[point]);
    this.reach = new Float64Array(sample.size).fill(Infinity);
    this.row = new Float64Array(sample.pointOf.length);
    arrangement.reset(solution);
    this.sampleLosses = arrangement.snapshot();
    this.sizes = arrangement.sizes.slice();
    const { threshold } = workspace;
    this.room = this.sizes.map((size) => (size < threshold ? threshold - 1 - size : Infinity));
    this.spreads = new Float64Array(arrangement.k);
    solution.forEach((cluster, point) => {
      const share = sample.weights[point] / this.sizes[cluster];
      this.spreads[cluster] += share * this.sampleLosses.average[point];
    });
  }

  run(aim: Aim): Int32Array {
    const { sample, arrangement, separation } = this.workspace;
    if (sample.size === this.labels.length) return this.labels;
    if (this.harmCaps) {
      sample.pointOf.forEach((point, row) => {
        if (this.solution[point] !== arrangement.home[point]) this.rehouse(row);
      });
    }
    let best = { labels: this.labels, gain: Infinity };
    for (let round = 0; round < LIFT.rounds; round++) {
      const losses = this.survey();
      const cuts = separation.violatedCuts(losses, aim, 'maximum');
      const gain = greatest(cuts.map((cut) => Math.min(...strainsIn(cut, losses))));
      // Rehousing can tip another cluster over the threshold, so the last state need not be the best.
      if (gain < best.gain) best = { labels: this.labels.slice(), gain };
      for (const cut of cuts) this.anchor(cut, losses, aim.maximum);
      if (this.strays().filter((row) => this.rehouse(row)).length === 0) break;
    }
    return best.labels;
  }

  /** The points' losses, of which the maximum ones are those among all agents. */
  private survey(): Snapshot {
    const maximum = new Float64Array(this.solution.length);
    this.measure(
      () => true,
      (point, _, distances) => (maximum[point] = greatest(distances)),
    );
    return { ...this.sampleLosses, maximum };
  }

  /** The agents that are beyond the reach of an anchor in their cluster. */
  private strays(): number[] {
    const { reach } = this;
    const strays = new Set<number>();
    this.measure(
      (point) => reach[point] < Infinity,
      (point, mates, distances) => {
        for (let at = 0; at < mates.length; at++)
          if (distances[at] > reach[point]) strays.add(mates[at]);
      },
    );
    return [...strays];
  }

  /** Visits each wanted point with its distances to all agents of its cluster. */
  private measure(
    isWanted: (point: number) => boolean,
    visit: (point: number, mates: Int32Array, distances: Float64Array) => void,
  ): void {
    const { sample } = this.workspace;
    const { labels, solution, row } = this;
    const everyone = allRows(labels.length);
    for (const points of groupRows(solution)) {
      checkpoint(this.control, 0);
      const mates = rowsWhere(everyone, (agent) => labels[agent] === solution[points[0]]);
      for (const point of points.filter(isWanted)) {
        sample.distances.gather(sample.rows[point], mates, mates.length, row);
        visit(point, mates, row.subarray(0, mates.length));
      }
    }
  }

  /** Shortens the reach of a few members that were content in the sample, by a step at most. */
  private anchor(cut: Cut, losses: Snapshot, factor: number): void {
    const { reach } = this;
    const [inSample, now] = [this.sampleLosses, losses].map((each) => strainsIn(cut, each));
    const content = [...inSample.keys()].filter((at) => inSample[at] <= factor * SLACK);
    for (const at of content.sort((a, b) => now[a] - now[b]).slice(0, LIFT.anchors)) {
      const point = cut.members[at];
      const shorter = Math.max(cut.limits[at] * factor, losses.maximum[point] / LIFT.step);
      reach[point] = Math.min(reach[point], shorter);
    }
  }

  /** Puts an agent where it adds least cost, among the clusters that keep to the limits best. False if it stays. */
  private rehouse(agent: number): boolean {
    const { sample, arrangement } = this.workspace;
    const { solution, reach, row, sizes, spreads } = this;
    if (sample.rows[sample.pointOf[agent]] === agent) return false;
    sample.distances.gather(agent, sample.rows, sample.size, row);
    const means = new Float64Array(arrangement.k);
    const overreach = new Float64Array(arrangement.k).fill(1);
    for (let point = 0; point < sample.size; point++) {
      const cluster = solution[point];
      means[cluster] += (row[point] * sample.weights[point]) / sizes[cluster];
      if (row[point] > reach[point]) {
        overreach[cluster] = Math.max(overreach[cluster], row[point] / reach[point]);
      }
    }
    const cap = this.harmCaps?.[agent] ?? Infinity;
    const ranksOf = (cluster: number) => [
      Math.max(means[cluster], cap) === cap ? 0 : means[cluster],
      overreach[cluster],
      Number(cluster !== this.labels[agent]),
      means[cluster] - spreads[cluster] / 2,
    ];
    const isBetter = (a: number[], b: number[]) => {
      const at = a.findIndex((rank, i) => rank !== b[i]);
      return a[at] < b[at];
    };
    let best = this.labels[agent];
    for (let cluster = 0; cluster < arrangement.k; cluster++) {
      if (sizes[cluster] > 0 && this.room[cluster] > 0 && isBetter(ranksOf(cluster), ranksOf(best)))
        best = cluster;
    }
    const hasMoved = best !== this.labels[agent];
    this.room[this.labels[agent]]++;
    this.room[best]--;
    this.labels[agent] = best;
    return hasMoved;
  }
}
