import type { DistanceLoss } from '../../factor';
import { Panel } from '../../kernels/panel';
import type { Distances } from '../../space/distances';
import type { Placement } from './placement';

/** Tells who would have to leave a watcher's cluster, as of the last survey, for it to be content. */
export class Strays {
  private readonly panels: (Panel | undefined)[] = [];
  private readonly row: Float64Array;

  constructor(
    private readonly placement: Placement,
    private readonly distances: Distances,
  ) {
    this.row = new Float64Array(placement.labels.length);
  }

  /** The farthest bundles, without which its loss is at most `cap`. The farthest come first. */
  of(watcher: number, loss: DistanceLoss, cap: number): number[] {
    const { placement, row } = this;
    const { sites, weights } = placement.everyone;
    const bundle = placement.watchers.members[watcher];
    const cluster = placement.labels[bundle];
    const members = placement.members[cluster];
    const panel = (this.panels[cluster] ??= new Panel(
      this.distances,
      members.map((member) => sites[member]),
    ));
    panel.row(sites[bundle], row);
    const beyond: number[] = [];
    let excess = 0;
    for (let at = 0; at < members.length; at++) {
      if (row[at] > cap) beyond.push(at);
      excess += weights[members[at]] * (row[at] - cap);
    }
    if (loss === 'maximum') return beyond.map((at) => members[at]);
    const strays: number[] = [];
    for (const at of beyond.sort((a, b) => row[b] - row[a])) {
      if (excess <= 0) break;
      excess -= weights[members[at]] * (row[at] - cap);
      strays.push(members[at]);
    }
    return strays;
  }
}
