import type { ArbitraryLosses } from '../agents';
import { exactFjrClustering } from '../clustering/exactFjr';
import { hasExpired, type Deadline } from '../deadline';
import { exceeds } from '../factor';
import { clusterLosses } from '../losses';
import { effectOf, worstHarm } from './effects';
import type { Candidate, Referee } from './referee';

/** Covers every clustering of up to 8 agents; in larger instances, all with a few moves. */
const MAX_PROPOSALS = 200_000;

/** Arbitrary losses have no cost, so the best repair has the fewest moves, then the least harm. */
export function repairByEnumeration(
  agents: ArbitraryLosses,
  referee: Referee,
  deadline: Deadline,
): void {
  const { input, goal } = referee;
  const factorOf = (candidate: Candidate) =>
    Math.max(goal.alpha, referee.boundsOf(candidate).upper);
  referee.narrow(input, deadline);
  const fair = exactFjrClustering(agents, { k: goal.k, loss: 'arbitrary', deadline });
  referee.narrow(referee.propose(fair.labels), deadline);
  // The best with as few moves as have been tried, which makes each one a rung of the ladder.
  let slightest = input;
  let proposals = 0;
  for (let moves = 1; moves <= agents.size && exceeds(factorOf(slightest), goal.alpha); moves++) {
    for (const labels of withMoves(input.labels, goal.k, moves)) {
      if (hasExpired(deadline) || ++proposals > MAX_PROPOSALS) return;
      const losses = clusterLosses(agents, labels, 'arbitrary');
      const harm = effectOf(input.harmLosses, losses).worstRatio;
      const isGentler = slightest.moved.length === moves && harm < worstHarm(slightest);
      const beats = (factor: number) =>
        isGentler ? !exceeds(factor, factorOf(slightest)) : exceeds(factorOf(slightest), factor);
      if (exceeds(harm, goal.maxHarm) || !beats(referee.knownGain('arbitrary', losses))) continue;
      const candidate = referee.propose(labels);
      referee.narrow(candidate, deadline);
      if (beats(factorOf(candidate))) slightest = candidate;
    }
  }
}

/** Every clustering of at most `k` clusters in which exactly `moves` agents have another label. */
function* withMoves(input: Int32Array, k: number, moves: number): Generator<Int32Array> {
  const labels = input.slice();
  const existing = [...new Set(input)];
  const firstNew = Math.max(...existing) + 1;
  function* extend(from: number, left: number, opened: number): Generator<Int32Array> {
    if (left === 0) {
      yield labels;
      return;
    }
    // New clusters are interchangeable, so only the next one is offered.
    const newCount = Math.min(opened + 1, k - existing.length);
    const choices = [...existing, ...Array.from({ length: newCount }, (_, i) => firstNew + i)];
    for (let row = from; row + left <= labels.length; row++) {
      for (const label of choices.filter((choice) => choice !== input[row])) {
        labels[row] = label;
        yield* extend(row + 1, left - 1, Math.max(opened, label - firstNew + 1));
      }
      labels[row] = input[row];
    }
  }
  yield* extend(0, moves, 0);
}
