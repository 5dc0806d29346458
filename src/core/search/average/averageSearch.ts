import { allRows } from '../../rows';
import type { Distances } from '../../space/distances';
import type { Task } from '../../task';
import type { Group } from '../candidates';
import { isOwnProbe, type Deviation, type DeviationSearch } from '../deviation';
import { NearestCompanions } from './nearestCompanions';
import { Node } from './node';
import { Relaxation } from './relaxation';
import { madeFinite, type FiniteDeviation } from './rowCache';

/** How often the nearest companions are picked afresh while all candidates are being ruled out. */
const PEELINGS = 16;

/** Branch and bound on who is a member, with a linear programme over the members' constraints. */
export class AverageSearch implements DeviationSearch {
  private companions?: NearestCompanions;

  constructor(
    private readonly distances: Distances,
    private readonly deviation: Deviation,
  ) {}

  survivors(): Int32Array {
    return this.companions?.survivors() ?? allRows(this.deviation.sites.length);
  }

  *run(): Task<Group | undefined> {
    const deviation = yield* madeFinite(this.distances, this.deviation);
    const { required, sites } = deviation;
    const companions = (this.companions = new NearestCompanions(deviation));
    const relaxation = new Relaxation(deviation);
    const around = (member: number) =>
      searchFrom(Node.around(member, companions.survivors(), deviation), relaxation, deviation);
    yield* companions.peel();
    if (required !== undefined) {
      const isDue = isOwnProbe(deviation, 0) && companions.survivors().includes(required);
      return isDue ? yield* around(required) : undefined;
    }
    for (let tried = 1; !companions.isExhausted; tried++) {
      const member = companions.tightest();
      const group = isOwnProbe(deviation, tried) ? yield* around(member) : undefined;
      if (group) return group;
      companions.exclude(member);
      yield 2 * sites.length;
      if (tried % Math.ceil(sites.length / PEELINGS) === 0) yield* companions.peel();
    }
    return undefined;
  }
}

function* searchFrom(
  root: Node,
  relaxation: Relaxation,
  deviation: FiniteDeviation,
): Task<Group | undefined> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const isOpen = relaxation.admits(node);
    yield relaxation.steps;
    relaxation.steps = 0;
    if (!isOpen) continue;
    yield updateLoads(node, deviation);
    const worst = worstServed(node, deviation);
    if (worst !== undefined) {
      pending.push(...branchOnMembership(node, worst));
      continue;
    }
    const group = roundedUp(node, deviation);
    if (group) return group;
    pending.push(...branchOnAmount(node));
  }
  return undefined;
}

function updateLoads(
  { candidates, taken, loaded, load, count }: Node,
  deviation: FiniteDeviation,
): number {
  let steps = 10 * count;
  for (let changed = 0; changed < count; changed++) {
    const by = taken[changed] - loaded[changed];
    if (by === 0) continue;
    loaded[changed] = taken[changed];
    const distances = deviation.rows.of(candidates[changed]);
    for (let variable = 0; variable < count; variable++)
      load[variable] += by * distances[candidates[variable]];
    steps += count;
  }
  return steps;
}

/** The variable, among those taken whose constraint is not yet held, that is farthest over its allowance. */
function worstServed(node: Node, { allowance }: Deviation): number | undefined {
  const { candidates, taken, load, count } = node;
  let worstStrain = 0;
  for (let variable = 0; variable < count; variable++) worstStrain += taken[variable];
  let worst: number | undefined;
  for (let variable = 0; variable < count; variable++) {
    const strain = (+(taken[variable] > 0) * load[variable]) / allowance[candidates[variable]];
    if (strain >= worstStrain && !node.members.includes(candidates[variable])) {
      worst = variable;
      worstStrain = strain;
    }
  }
  return worst;
}

/** The last node is searched first: with a badly served member, it tends to fail at once. */
function branchOnMembership(node: Node, variable: number): Node[] {
  const mayLeave = node.least[variable] === 0;
  const withMember = mayLeave ? node.compact() : node;
  withMember.admit(withMember.candidates.indexOf(node.candidates[variable]));
  if (!mayLeave) return [withMember];
  node.most[variable] = 0;
  return [node, withMember];
}

function branchOnAmount(node: Node): Node[] {
  const { least, most, taken, count } = node;
  const fraction = (variable: number) => Math.abs(taken[variable] - Math.round(taken[variable]));
  let chosen = -1;
  for (let variable = 0; variable < count; variable++) {
    if (least[variable] < most[variable] && (chosen < 0 || fraction(variable) > fraction(chosen)))
      chosen = variable;
  }
  if (chosen < 0) return [];
  const split = Math.min(Math.floor(taken[chosen]), most[chosen] - 1);
  const more = node.compact();
  more.least[more.candidates.indexOf(node.candidates[chosen])] = split + 1;
  most[chosen] = split;
  return [node, more];
}

/** The programme's solution in whole agents, if that group deviates. */
function roundedUp(
  { candidates, taken, count }: Node,
  deviation: FiniteDeviation,
): Group | undefined {
  const members: number[] = [];
  const counts: number[] = [];
  let agents = 0;
  for (let variable = 0; variable < count; variable++) {
    const amount = Math.round(taken[variable]);
    if (amount === 0) continue;
    members.push(candidates[variable]);
    counts.push(amount);
    agents += amount;
  }
  const isServed = (member: number) => {
    const distances = deviation.rows.of(member);
    let total = 0;
    for (let i = 0; i < members.length; i++) total += counts[i] * distances[members[i]];
    return total / agents < deviation.allowance[member];
  };
  if (agents < deviation.threshold || !members.every(isServed)) return undefined;
  return { members: Int32Array.from(members), counts: Float64Array.from(counts) };
}
