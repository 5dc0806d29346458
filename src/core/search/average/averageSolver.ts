import type { Task } from '../../task';
import type { Counts, Deviation, DeviationSolver } from '../deviation';
import { NearestCompanions } from './nearestCompanions';
import { Node } from './node';
import { Relaxation } from './relaxation';

/** Branch and bound on who is a member, with a linear programme over the members' constraints. */
export const averageSolver: DeviationSolver = { peel, find };

function* peel(deviation: Deviation): Task<Int32Array> {
  const companions = new NearestCompanions(deviation);
  yield* companions.peel();
  return companions.candidates();
}

function* find(deviation: Deviation): Task<Counts | undefined> {
  const { required } = deviation;
  const companions = new NearestCompanions(deviation);
  const relaxation = new Relaxation(deviation);
  const around = (member: number) =>
    searchFrom(Node.around(member, companions.candidates(), deviation), relaxation, deviation);
  yield* companions.peel();
  if (required !== undefined) {
    return companions.candidates().includes(required) ? yield* around(required) : undefined;
  }
  for (let tried = 1; !companions.isExhausted; tried++) {
    const member = companions.tightest();
    const counts = yield* around(member);
    if (counts) return counts;
    companions.exclude(member);
    if (tried % Math.ceil(deviation.candidates.length / 16) === 0) yield* companions.peel();
  }
  return undefined;
}

function* searchFrom(
  root: Node,
  relaxation: Relaxation,
  deviation: Deviation,
): Task<Counts | undefined> {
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
    const counts = roundedUp(node, deviation);
    if (counts) return counts;
    pending.push(...branchOnAmount(node));
  }
  return undefined;
}

function updateLoads({ items, taken, loaded, load, count }: Node, deviation: Deviation): number {
  const { table, size } = deviation.items;
  let steps = 10 * count;
  for (let changed = 0; changed < count; changed++) {
    const by = taken[changed] - loaded[changed];
    if (by === 0) continue;
    loaded[changed] = taken[changed];
    const from = items[changed] * size;
    for (let place = 0; place < count; place++) load[place] += by * table[from + items[place]];
    steps += count;
  }
  return steps;
}

/** The place, among those taken whose constraint is not yet held, that is farthest over its allowance. */
function worstServed(node: Node, { allowance }: Deviation): number | undefined {
  const { items, taken, load, count } = node;
  let worstStrain = 0;
  for (let place = 0; place < count; place++) worstStrain += taken[place];
  let worst: number | undefined;
  for (let place = 0; place < count; place++) {
    const strain = (+(taken[place] > 0) * load[place]) / allowance[items[place]];
    if (strain >= worstStrain && !node.members.includes(items[place])) {
      worst = place;
      worstStrain = strain;
    }
  }
  return worst;
}

/** The last node is searched first: with a badly served member, it tends to fail at once. */
function branchOnMembership(node: Node, place: number): Node[] {
  const mayLeave = node.least[place] === 0;
  const withMember = mayLeave ? node.compact() : node;
  withMember.admit(withMember.items.indexOf(node.items[place]));
  if (!mayLeave) return [withMember];
  node.most[place] = 0;
  return [node, withMember];
}

function branchOnAmount(node: Node): Node[] {
  const { least, most, taken, count } = node;
  const fraction = (place: number) => Math.abs(taken[place] - Math.round(taken[place]));
  let chosen = -1;
  for (let place = 0; place < count; place++) {
    if (least[place] < most[place] && (chosen < 0 || fraction(place) > fraction(chosen)))
      chosen = place;
  }
  if (chosen < 0) return [];
  const split = Math.min(Math.floor(taken[chosen]), most[chosen] - 1);
  const more = node.compact();
  more.least[more.items.indexOf(node.items[chosen])] = split + 1;
  most[chosen] = split;
  return [node, more];
}

/** The programme's solution in whole agents, if that group deviates. */
function roundedUp({ items, taken, count }: Node, deviation: Deviation): Counts | undefined {
  const { table, size } = deviation.items;
  const counts = new Float64Array(size);
  const group: number[] = [];
  let agents = 0;
  for (let place = 0; place < count; place++) {
    const amount = Math.round(taken[place]);
    if (amount === 0) continue;
    counts[items[place]] = amount;
    group.push(items[place]);
    agents += amount;
  }
  const isServed = (member: number) => {
    let total = 0;
    for (const other of group) total += counts[other] * table[member * size + other];
    return total / agents < deviation.allowance[member];
  };
  return agents >= deviation.threshold && group.every(isServed) ? counts : undefined;
}
