import type { Task } from '../../task';
import type { Counts, Deviation, DeviationSolver } from '../deviation';
import { membersOf } from './bitset';
import { ConflictFlow } from './conflictFlow';
import { ConflictGraph } from './conflictGraph';
import { OpenGroup } from './openGroup';

/** Branch and bound for a conflict-free group that is heavy enough. */
export const maximumSolver: DeviationSolver = { peel, find };

function* peel(deviation: Deviation): Task<Int32Array> {
  const { candidates, required, threshold } = deviation;
  let group = OpenGroup.whole(yield* ConflictGraph.of(deviation));
  if (required !== undefined) group = group.including(candidates.indexOf(required));
  yield group.peel(threshold);
  const vertices = group.weight < threshold ? [] : membersOf(group.vertices);
  return Int32Array.from(vertices, (vertex) => candidates[vertex]);
}

function* find(deviation: Deviation): Task<Counts | undefined> {
  const { items, threshold } = deviation;
  const candidates = yield* peel(deviation);
  if (candidates.length === 0) return undefined;
  const graph = yield* ConflictGraph.of({ ...deviation, candidates });
  const group = (yield* dive(graph, threshold)) ?? (yield* branchAndBound(graph, threshold));
  if (!group) return undefined;
  const counts = new Float64Array(items.size);
  // Under this loss a group gains no less without a member, so none beyond the threshold is named.
  let missing = threshold;
  for (const vertex of membersOf(group.vertices)) {
    counts[candidates[vertex]] = Math.min(missing, graph.weights[vertex]);
    missing -= counts[candidates[vertex]];
  }
  return counts;
}

/** Drops the most conflicted vertex until none is: a quick find where groups are plentiful. */
function* dive(graph: ConflictGraph, threshold: number): Task<OpenGroup | undefined> {
  const group = OpenGroup.whole(graph);
  while (group.weight >= threshold) {
    const vertex = group.mostConflicted();
    if (vertex === undefined) return group;
    group.exclude(vertex);
    yield 3 * graph.size;
  }
  return undefined;
}

function* branchAndBound(graph: ConflictGraph, threshold: number): Task<OpenGroup | undefined> {
  const flow = new ConflictFlow(graph);
  const pending = [OpenGroup.whole(graph)];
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
  // The flow is at most the weight, so from twice the threshold up it can rule nothing out.
  if (group.weight >= 2 * threshold) return true;
  if (flow.exceeds(group.vertices, 2 * (group.weight - threshold))) return false;
  for (const vertex of membersOf(group.vertices))
    if (flow.sideOf(vertex) < 0) group.exclude(vertex);
  return true;
}
