import type { DistanceLoss } from '../../../factor';
import { greatest } from '../../../rows';
import type { Snapshot } from '../arrangement';
import { SLACK, type Aim, type Cut } from '../../cut';
import { ball, type Sample } from '../sample';

/** Looks for coalitions round centres that are spread over the sample, others at each sweep. */
export abstract class CoalitionSearch {
  /** By point, the loss below which it would join: its present one over the factor aimed at. */
  protected readonly reservations: Float64Array;
  /** By point, its loss among its nearest, which no coalition can better. */
  private readonly leastLosses: Float64Array;
  private readonly stride: number;
  private sweeps = 0;

  constructor(
    protected readonly sample: Sample,
    protected readonly threshold: number,
    readonly loss: DistanceLoss,
    centres: number,
  ) {
    const pointsPerCoalition = (sample.size * threshold) / sample.pointOf.length;
    this.stride = Math.ceil(pointsPerCoalition / centres);
    this.reservations = new Float64Array(sample.size);
    this.leastLosses = this.reservations.map((_, point) =>
      this.lossOf(
        point,
        ball(sample, point, threshold, () => true),
      ),
    );
  }

  sweep(snapshot: Snapshot, aim: Aim): Cut[] {
    const { reservations, sample, stride, loss } = this;
    snapshot[loss].forEach((own, point) => (reservations[point] = own / (aim[loss] * SLACK)));
    const cuts: Cut[] = [];
    const covered = new Set<number>();
    const keep = (cut: Cut | undefined) => {
      if (!cut || !this.isViolated(cut) || greatest(cut.limits) > sample.horizon) return;
      for (const point of cut.members) covered.add(point);
      cuts.push(cut);
    };
    this.begin(snapshot).forEach(keep);
    for (let centre = this.sweeps++ % stride; centre < sample.size; centre += stride) {
      if (!covered.has(centre) && this.canGain(centre)) keep(this.around(centre));
    }
    return cuts;
  }

  /** Starts a sweep. Returns the groups worth trying that have no centre. */
  protected abstract begin(snapshot: Snapshot): (Cut | undefined)[];

  /** The most promising group near a centre. */
  protected abstract around(centre: number): Cut | undefined;

  protected canGain(point: number): boolean {
    return this.reservations[point] > this.leastLosses[point];
  }

  protected isViolated({ members, limits }: Cut): boolean {
    return members.every((point, at) => this.reservations[point] > limits[at]);
  }

  protected lossesIn(members: number[]): number[] {
    return members.map((point) => this.lossOf(point, members));
  }

  private lossOf(point: number, members: number[]): number {
    const { size, table, weights } = this.sample;
    let total = 0;
    let weight = 0;
    let farthest = 0;
    for (let at = 0; at < members.length; at++) {
      const distance = table[point * size + members[at]];
      total += distance * weights[members[at]];
      weight += weights[members[at]];
      if (distance > farthest) farthest = distance;
    }
    return this.loss === 'average' ? total / weight : farthest;
  }
}
