import type { ArbitraryLosses } from '../agents';
import { exactFjrClustering } from '../clustering/exactFjr';
import { hasExpired, type Deadline } from '../deadline';
import { exceeds, gainOf } from '../factor';
import { clusterLosses, groupLosses } from '../losses';
import type { Candidate, Referee } from './referee';

/** Covers every clustering of up to 8 agents; in larger instances, all with a few moves. */
const MAX_PROPOSALS = 200_000;

interface Coalition {
  readonly rows: readonly number[];
  readonly losses: Float64Array;
}

/** Arbitrary losses have no cost, so the repair with the fewest moves is the best. */
export function repairByEnumeration(
  agents: ArbitraryLosses,
  referee: Referee,
  deadline: Deadline,
): void {
  const { k, alpha } = referee.goal;
  const known: Coalition[] = [];
  const learn = ({ factors: [{ coalition: rows }] }: Candidate) => {
    if (rows) known.push({ rows, losses: groupLosses(agents, rows, 'arbitrary') });
  };
  const offer = (labels: Int32Array) => {
    const own = clusterLosses(agents, labels, 'arbitrary');
    const wouldLeave = ({ rows, losses }: Coalition) =>
      exceeds(
        gainOf(
          'fjr',
          rows.map((row) => own[row]),
          losses,
        ),
        alpha,
      );
    if (!known.some(wouldLeave)) learn(referee.judge(labels, deadline));
  };
  learn(referee.input);
  offer(exactFjrClustering(agents, { k, loss: 'arbitrary', deadline }).labels);
  let proposals = 0;
  for (let moves = 1; moves < referee.best.moved.length; moves++) {
    for (const labels of withMoves(referee.input.labels, k, moves)) {
      if (hasExpired(deadline) || ++proposals > MAX_PROPOSALS) return;
      offer(labels);
      if (referee.best.moved.length <= moves) return;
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
