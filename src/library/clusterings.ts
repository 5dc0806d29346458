import * as exact from '../core/clustering/exactFjr';
import * as capture from '../core/clustering/greedyCapture';
import * as cohesive from '../core/clustering/greedyCohesive';
import * as means from '../core/clustering/kMeans';
import type { SeededControl } from '../core/clustering/kMeansSeeding';
import * as medoids from '../core/clustering/kMedoids';
import * as line from '../core/clustering/smallestDiameter';
import * as cohesion from '../core/cohesion/mostCohesiveCluster';
import * as balls from '../core/cohesion/smallestAgentBall';
import type { CohesiveSubroutine } from '../core/cohesion/subroutine';
import * as comparing from '../core/compare/compare';
import type { OwnClustering } from '../core/compare/experiment';
import { CRITERIA } from '../core/factor';
import * as repairing from '../core/repair/repair';
import * as is from './arguments';
import {
  aFunction,
  all,
  anArray,
  checked,
  fields,
  listOf,
  notEmpty,
  numberFrom,
  oneOf,
  optional,
  satisfying,
  wholeNumberFrom,
} from './check';

const CONTROL = { deadline: is.deadline, onProgress: is.onProgress };
const seededControl = optional(fields<SeededControl>({ seed: is.seed, ...CONTROL }));

export const greedyCapture = checked(capture.greedyCapture, {
  space: is.space,
  k: is.count,
  control: is.control,
});

export const exactFjrClustering = checked(exact.exactFjrClustering, {
  agents: is.agents,
  options: fields<exact.ExactFjrOptions>({ k: is.count, loss: is.loss, ...CONTROL }),
});

export const smallestDiameterClustering = checked(line.smallestDiameterClustering, {
  points: is.points,
  k: is.count,
});

export const kMeans = checked(means.kMeans, {
  points: is.points,
  k: is.count,
  options: seededControl,
});

export const kMedoids = checked(medoids.kMedoids, {
  space: is.space,
  k: is.count,
  options: seededControl,
});

export const greedyCohesiveClustering = checked(cohesive.greedyCohesiveClustering, {
  agents: fields<{ size: number }>({ size: wholeNumberFrom(0) }),
  k: is.count,
  subroutine: aFunction,
  control: is.control,
});

const distinct = satisfying(
  (rows) => Array.isArray(rows) && new Set(rows).size === rows.length,
  'an array with no row twice',
);

/** A subroutine is handed to the caller, who may call it too. */
function withCheckedResult<Agents extends { size: number }, Rest extends unknown[]>(
  make: (agents: Agents, ...rest: Rest) => CohesiveSubroutine,
): typeof make {
  return (agents, ...rest) =>
    checked(make(agents, ...rest), {
      remaining: all(is.rowsAmong(agents.size), distinct),
      threshold: is.count,
    });
}

export const smallestAgentBall: typeof balls.smallestAgentBall = checked(
  withCheckedResult(balls.smallestAgentBall),
  { space: is.space, control: is.control },
);

export const mostCohesiveCluster: typeof cohesion.mostCohesiveCluster = checked(
  withCheckedResult(cohesion.mostCohesiveCluster),
  { agents: is.agents, loss: is.loss, control: is.control },
);

export const smallestDiameter: typeof line.smallestDiameter = checked(
  withCheckedResult(line.smallestDiameter),
  { points: is.points },
);

export const repair = checked(repairing.repair, {
  agents: is.agents,
  labels: is.labels,
  options: fields<repairing.RepairOptions>({
    k: is.count,
    require: optional(oneOf(CRITERIA)),
    alpha: is.alpha,
    delta: is.delta,
    losses: is.losses,
    maxHarm: optional(numberFrom(1)),
    seed: is.seed,
    ...CONTROL,
  }),
});

const ownClustering = fields<OwnClustering>({
  name: satisfying((name) => typeof name === 'string', 'text'),
  k: is.count,
  labels: all(listOf(numberFrom(-Infinity)), is.labels),
});

export const compare = checked(comparing.compare, {
  space: is.space,
  options: fields<comparing.CompareOptions>({
    ks: all(notEmpty, listOf(is.count)),
    sampleSize: optional(is.count),
    samples: optional(is.count),
    weights: optional(listOf(numberFrom(0))),
    runs: optional(is.count),
    seed: is.seed,
    clusterings: optional(all(anArray, listOf(ownClustering))),
    budgetSeconds: optional(numberFrom(0)),
    ...CONTROL,
  }),
});
