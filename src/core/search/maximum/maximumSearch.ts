import { allRows, valuesAt } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import type { Group } from '../candidates';
import { isOwnProbe, type Deviation, type DeviationSearch } from '../deviation';
import { membersOf } from './bitset';
import { ConflictFlow } from './conflictFlow';
import { ConflictGraph } from './conflictGraph';
import { OpenGroup } from './openGroup';

/** Branch and bound for a conflict-free group that is heavy enough. */
export class MaximumSearch implements DeviationSearch {
  /** By vertex. */
  private candidates: Int32Array;
  /** The vertices that no finished branch has ruled out. */
  private root?: OpenGroup;

  constructor(
    private readonly distances: Distances,
    private readonly deviation: Deviation,
  ) {
    this.candidates = allRows(deviation.sites.length);
  }

  survivors(): Int32Array {
    const { root, candidates } = this;
    return root ? Int32Array.from(membersOf(root.vertices), (v) => candidates[v]) : candidates;
  }

  *run(): Task<Group | undefined> {
    const { threshold, required } = this.deviation;
    let root = yield* this.rebuild();
    if (required !== undefined) this.root = root = root.including(required);
    yield root.peel(threshold);
    if (root.weight < threshold) return undefined;
    root = yield* this.rebuild();
    const found = (yield* dive(root.copy(), threshold)) ?? (yield* this.probeEach(root));
    return found && this.groupOf(found);
  }

  /** A graph of the survivors alone, whose rows are shorter. */
  private *rebuild(): Task<OpenGroup> {
    const { sites, weights, allowance } = this.deviation;
    const candidates = this.survivors();
    if (this.root && candidates.length > 0.8 * this.candidates.length) return this.root;
    const graph = yield* ConflictGraph.of(this.distances, {
      sites: candidates.map((candidate) => sites[candidate]),
      weights: valuesAt(weights, candidates),
      allowance: valuesAt(allowance, candidates),
    });
    this.candidates = candidates;
    return (this.root = OpenGroup.whole(graph));
  }

  /** Looks for a group round one vertex after another, until the flow can judge all that are left. */
  private *probeEach(root: OpenGroup): Task<OpenGroup | undefined> {
    const { threshold } = this.deviation;
    const flow = new ConflictFlow(root.graph);
    let probe = 0;
    for (; root.weight >= 2 * threshold; probe++) {
      const vertex = root.mostConflicted();
      if (vertex === undefined) return root;
      if (isOwnProbe(this.deviation, probe)) {
        const found = yield* branchAndBound(root.including(vertex), flow, threshold);
        if (found) return found;
      }
      root.exclude(vertex);
      yield root.peel(threshold);
    }
    if (!isOwnProbe(this.deviation, probe)) return undefined;
    // On a copy, as the flow also drops vertices that are only dispensable.
    return yield* branchAndBound(root.copy(), flow, threshold);
  }

  /** Under this loss a group gains no less without a member, so none beyond the threshold is named. */
  private groupOf({ vertices, graph }: OpenGroup): Group {
    const members: number[] = [];
    const counts: number[] = [];
    let missing = this.deviation.threshold;
    for (const vertex of membersOf(vertices)) {
      if (missing === 0) break;
      members.push(this.candidates[vertex]);
      counts.push(Math.min(missing, graph.weights[vertex]));
      missing -= counts[counts.length - 1];
    }
    return { members: Int32Array.from(members), counts: Float64Array.from(counts) };
  }
}

/** Drops the most conflicted vertex until none is: a quick find where groups are plentiful. */
function* dive(group: OpenGroup, threshold: number): Task<OpenGroup | undefined> {
  while (group.weight >= threshold) {
    const vertex = group.mostConflicted();
    if (vertex === undefined) return group;
    group.exclude(vertex);
    yield 3 * group.graph.size;
  }
  return undefined;
}

function* branchAndBound(
  start: OpenGroup,
  flow: ConflictFlow,
  threshold: number,
): Task<OpenGroup | undefined> {
  const pending = [start];
  for (let group = pending.pop(); group; group = pending.pop()) {
    const isOpen = survivesFlow(group, flow, threshold);
    yield flow.steps;
    flow.steps = 0;
    if (!isOpen) continue;
    yield group.peel(threshold);
    if (group.weight < threshold) continue;
    const vertex = group.mostConflicted();
    if (vertex === undefined) return group;
    const withVertex = group.including(vertex);
    group.exclude(vertex);
    pending.push(group, withVertex);
  }
  return undefined;
}

function survivesFlow(group: OpenGroup, flow: ConflictFlow, threshold: number): boolean {
  if (group.weight < threshold) return false;
  // The flow is at most the weight, so from twice the threshold up it can rule nothing out.
  if (group.weight >= 2 * threshold) return true;
  if (flow.exceeds(group.vertices, 2 * (group.weight - threshold))) return false;
  for (const vertex of membersOf(group.vertices))
    if (flow.sideOf(vertex) < 0) group.exclude(vertex);
  return true;
}
