import type { Dispatcher } from '../../crew';
import { measureFrom } from '../../groupDistances';
import { allRows, groupRows, rowsWhere, sum, valuesAt } from '../../rows';
import { renumbered, selectCandidates, type Candidates, type Group } from '../../search/candidates';
import { sampleOfGroup } from '../../search/hunt/evenSample';
import { Population } from '../../search/population';
import type { Task } from '../../task';
import type { ByLoss } from '../cut';
import { EVICTION } from '../tuning';

/**
 * A clustering of all agents, who move in bundles. Losses are known only for **watchers**, an even
 * sample of the bundles, so that following them takes time linear in n. Their losses are the true ones.
 */
export class Placement {
  /** By bundle. */
  readonly labels: Int32Array;
  /** By cluster, its bundles as of the last survey. */
  readonly members: Int32Array[];
  /** By watcher, its bundle and the agents that it stands for. */
  readonly watchers: Group;
  /** By watcher, as of the last survey. */
  readonly losses: ByLoss;
  private readonly changed: Set<number>;

  private constructor(
    readonly population: Population,
    readonly everyone: Candidates,
    start: Int32Array,
    k: number,
  ) {
    this.labels = Int32Array.from(population.byBundle(start));
    this.members = Array.from({ length: k }, (_, cluster) => this.bundlesIn(cluster));
    this.changed = new Set(this.members.keys());
    const samples = this.members.map((members) => {
      const thresholds = this.weightOf(members) / everyone.threshold;
      return this.sampleOf(members, Math.max(EVICTION.references, EVICTION.watchers * thresholds));
    });
    this.watchers = {
      members: Int32Array.from(samples.flatMap(({ members }) => [...members])),
      counts: Float64Array.from(samples.flatMap(({ counts }) => [...counts])),
    };
    const { length } = this.watchers.members;
    this.losses = { average: new Float64Array(length), maximum: new Float64Array(length) };
  }

  /** `start` numbers its clusters from 0, in order of first appearance. */
  static *of(
    dispatcher: Dispatcher,
    start: Int32Array,
    k: number,
    threshold: number,
  ): Task<Placement> {
    const population = yield* Population.of(dispatcher, groupRows(start));
    return new Placement(population, population.candidates(start, threshold), start, k);
  }

  get rowLabels(): Int32Array {
    return Int32Array.from(this.population.byRow(this.labels));
  }

  /** Since the last survey. */
  get hasChanged(): boolean {
    return this.changed.size > 0;
  }

  move(bundle: number, to: number): void {
    this.changed.add(this.labels[bundle]).add(to);
    this.labels[bundle] = to;
  }

  /** Brings `members` and `losses` up to date. */
  *survey(dispatcher: Dispatcher): Task<void> {
    const { everyone, members, watchers, losses } = this;
    const surveys = [...this.changed].map((cluster) => {
      members[cluster] = this.bundlesIn(cluster);
      const own = this.watchersIn(cluster);
      const { sites, weights } = selectCandidates(everyone, members[cluster]);
      const from = own.map((watcher) => everyone.sites[watchers.members[watcher]]);
      return { own, request: { sites, weights, from } };
    });
    const requests = surveys.map(({ request }) => request);
    (yield* dispatcher.all(measureFrom, requests)).forEach(({ result }, at) => {
      surveys[at].own.forEach((watcher, i) => {
        losses.average[watcher] = result.average[i];
        losses.maximum[watcher] = result.maximum[i];
      });
    });
    this.changed.clear();
  }

  watchersIn(cluster: number): Int32Array {
    const { members } = this.watchers;
    return rowsWhere(
      allRows(members.length),
      (watcher) => this.labels[members[watcher]] === cluster,
    );
  }

  weightOf(bundles: Int32Array): number {
    return sum(valuesAt(this.everyone.weights, bundles));
  }

  /** About `count` of these bundles, spread evenly over them. */
  sampleOf(bundles: Int32Array, count: number): Group {
    return renumbered(sampleOfGroup(valuesAt(this.everyone.weights, bundles), count), bundles);
  }

  bundlesIn(cluster: number): Int32Array {
    const { labels } = this;
    return rowsWhere(allRows(labels.length), (bundle) => labels[bundle] === cluster).slice();
  }
}
