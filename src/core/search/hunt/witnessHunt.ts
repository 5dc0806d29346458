import type { Dispatcher } from '../../crew';
import { valuesAt } from '../../rows';
import type { Task } from '../../task';
import { renumbered, type Group } from '../candidates';
import type { Ledger } from '../ledger';
import { sampleOfGroup } from './evenSample';
import { findLeads } from './leads';
import { roam, settle, type Draft, type Start } from './localSearch';

// Tuned with the local search, on the same data.
/** What the first round tries. Each later round doubles it. */
const FIRST_ROUND = { leads: 100, starts: 2 };
/** Starts that are searched side by side. */
const STARTS_AT_ONCE = 2;
/** Members of a sketch that mark out where it lies. */
const ANCHORS = 20;
/** The first round settles as many drafts as have about this many members together. */
const SETTLED_MEMBERS = 3000;
/** A draft is dropped if its estimate is below this share of the best so far. */
const WORTH_SETTLING = 0.94;

/** Raises one factor's lower bound by local search, in rounds of doubling effort. */
export class WitnessHunt {
  spent = 0;
  /** A few bundles that are spread like a coalition. The next round starts there too. */
  sketch?: Group;
  private effort = 1;
  /** By bundle: it was a lead, or in a group that a search ended in. */
  private readonly explored: Uint8Array;

  constructor(
    private readonly ledger: Ledger,
    private readonly dispatcher: Dispatcher,
  ) {
    this.explored = new Uint8Array(ledger.everyone.sites.length);
  }

  private get objective() {
    const { everyone, criterion, loss } = this.ledger;
    return { candidates: everyone, criterion, loss };
  }

  *round(): Task<void> {
    const { ledger, explored, effort, sketch } = this;
    this.effort *= 2;
    this.sketch = undefined;
    const request = { ...this.objective, count: FIRST_ROUND.leads * effort };
    const rated = yield* this.dispatcher.one(findLeads, request);
    // Charging the past again keeps rounds rare once the leads have run out.
    this.spent += rated.spent + this.spent / 2;
    const drafts = sketch ? yield* this.roamFrom([this.startAt(sketch)]) : [];
    let leads = rated.result;
    for (let tried = 0; tried < FIRST_ROUND.starts * effort; tried += STARTS_AT_ONCE) {
      leads = leads.filter(({ centre, promise }) => !explored[centre] && promise > ledger.reached);
      const chosen = leads.slice(0, STARTS_AT_ONCE);
      for (const { centre } of chosen) explored[centre] = 1;
      const starts = chosen.map(({ centre, floor }) => ({ anchors: Int32Array.of(centre), floor }));
      drafts.push(...(yield* this.roamFrom(starts)));
    }
    drafts.sort((a, b) => b.estimate - a.estimate || 0);
    const least = WORTH_SETTLING * Math.max(ledger.reached, drafts.at(0)?.estimate ?? 0);
    const affordable = Math.ceil((effort * SETTLED_MEMBERS) / ledger.everyone.threshold);
    yield* this.settle(drafts.filter(({ estimate }) => estimate >= least).slice(0, affordable));
  }

  private startAt({ members, counts }: Group): Start {
    const losses = valuesAt(this.ledger.everyone.present, members);
    return {
      anchors: renumbered(sampleOfGroup(counts, ANCHORS), members).members,
      floor: losses.reduce((least, loss) => Math.min(least, loss)),
    };
  }

  private *roamFrom(starts: readonly Start[]): Task<Draft[]> {
    const requests = starts.map((start) => ({ ...this.objective, start }));
    return (yield* this.dispatcher.all(roam, requests)).flatMap(({ result, spent }) => {
      this.spent += spent;
      for (const bundle of result?.covered ?? []) this.explored[bundle] = 1;
      return result ?? [];
    });
  }

  private *settle(drafts: readonly Draft[]): Task<void> {
    const { ledger } = this;
    const requests = drafts.map((draft) => ({ ...this.objective, draft }));
    const done = yield* this.dispatcher.all(settle, requests);
    for (const { spent } of done) this.spent += spent;
    const proposals = done.flatMap(({ result }) => result ?? []);
    for (const { group, estimate } of proposals.sort((a, b) => b.estimate - a.estimate || 0)) {
      if (!(estimate > ledger.reached)) continue;
      this.spent += group.members.length ** 2 / 2;
      yield* ledger.consider(group);
    }
  }
}
