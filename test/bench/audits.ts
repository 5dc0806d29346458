import assert from 'node:assert/strict';
import { audit } from '../../src/core/audit/audit';
import { greedyCapture } from '../../src/core/clustering/greedyCapture';
import { kMeans } from '../../src/core/clustering/kMeans';
import { deadlineAfter } from '../../src/core/deadline';
import { sampleRows, seededRandom } from '../../src/core/random';
import { sum } from '../../src/core/rows';
import { pointSet } from '../../src/core/space/pointSet';
import { distancesBetween } from '../oracles/definitions';
import { MILP_PRECISION, milpSolver, MilpTimeout } from '../oracles/milp';
import { blobs } from '../oracles/synthetic';
import { against, duration, peakMegabytes, timed } from './measure';

const BUDGET_SECONDS = 10;
const MILP_SECONDS_PER_FACTOR = 10;

const width = ({ lower, upper, exact }) => (exact ? 1 : upper / lower);
const widths = (factors) =>
  factors
    .map(
      (factor) =>
        `${factor.criterion}/${factor.loss} ${factor.exact ? 'exact' : width(factor).toFixed(3)}`,
    )
    .join(', ');
const sample = (rows, count, seed) =>
  [...sampleRows(rows.length, count, seededRandom(seed))].map((row) => rows[row]);

/** Audits k-means labels within the budget, and notes when each milestone was first reached. */
function auditWithin(rows, k, milestones = {}) {
  const labels = kMeans(pointSet(rows), k);
  const space = pointSet(rows);
  const start = performance.now();
  const reached = {};
  const note = ({ factors }) => {
    for (const [name, holds] of Object.entries(milestones)) {
      if (holds(factors)) reached[name] ??= (performance.now() - start) / 1000;
    }
  };
  const { result, seconds } = timed(() =>
    audit(space, labels, { k, deadline: deadlineAfter(BUDGET_SECONDS), onProgress: note }),
  );
  note(result);
  const figures = [
    `${duration(seconds)}, peak ${peakMegabytes()} MB; upper/lower: ${widths(result.factors)}`,
  ];
  for (const name of Object.keys(milestones))
    figures.push(`${name}: ${name in reached ? duration(reached[name]) : 'not reached'}`);
  return { widest: Math.max(...result.factors.map(width)), reached, figures };
}

/** A factor that HiGHS does not finish counts with the time it was given, which flatters HiGHS. */
async function milpSeconds(runs) {
  const milpFactor = await milpSolver();
  let unfinished = 0;
  const { seconds } = timed(() => {
    for (const { rows, labels, result } of runs) {
      const distances = distancesBetween(rows);
      for (const { criterion, loss, lower } of result.factors) {
        try {
          const expected = milpFactor(
            distances,
            labels,
            result.threshold,
            criterion,
            loss,
            MILP_SECONDS_PER_FACTOR,
          );
          assert.ok(expected <= lower * (1 + 1e-9) && lower <= expected * MILP_PRECISION);
        } catch (error) {
          if (!(error instanceof MilpTimeout)) throw error;
          unfinished++;
        }
      }
    }
  });
  return { seconds, unfinished };
}

export function auditBenchmarks({ data, withBaseline }) {
  async function exactSamples() {
    const sets = [data.iris(), sample(data.diabetes(), 100, 1), sample(data.census(), 100, 1)];
    const runs = sets.flatMap((rows) =>
      [3, 5, 10, 20].flatMap((k) =>
        [kMeans, greedyCapture].map((cluster) => {
          const labels = cluster(pointSet(rows), k);
          return { rows, labels, ...timed(() => audit(pointSet(rows), labels, { k })) };
        }),
      ),
    );
    const times = runs.map(({ seconds }) => seconds).sort((a, b) => a - b);
    const [median, worst] = [times[times.length >> 1], times.at(-1)];
    const figures = [
      `${runs.length} clusterings: median ${duration(median)}, worst ${duration(worst)}, peak ${peakMegabytes()} MB`,
    ];
    let met =
      runs.every(({ result }) => result.factors.every(({ exact }) => exact)) &&
      median < 0.1 &&
      worst < 1;
    if (withBaseline) {
      const { seconds, unfinished } = await milpSeconds(runs);
      figures.push(
        against(
          `HiGHS (${unfinished} factors cut off at ${MILP_SECONDS_PER_FACTOR} s, the rest equal)`,
          seconds,
          sum(times),
        ),
      );
      met &&= seconds >= 30 * sum(times);
    }
    return { met, target: 'median 100 ms, worst 1 s, 30× HiGHS', figures };
  }

  const diabetes = (k) => () => {
    const milestone = 'maximum loss exact';
    const { widest, reached, figures } = auditWithin(data.diabetes(), k, {
      [milestone]: (factors) => factors.every(({ loss, exact }) => exact || loss !== 'maximum'),
    });
    return {
      met: reached[milestone] <= 2 && widest <= 1.05,
      target: 'maximum exact in 2 s, average within 1.05',
      figures,
    };
  };

  const milestone = 'first witness and finite bounds';
  const whole =
    (rows, { target = '', isMet = () => true } = {}) =>
    () => {
      const outcome = auditWithin(rows(), 10, {
        [milestone]: (factors) =>
          factors.some(({ lower }) => lower > 1) && factors.every(({ upper }) => upper < Infinity),
      });
      return { met: isMet(outcome), target, figures: outcome.figures };
    };
  const blobsOf = (size, dimensions) => () => blobs({ size, dimensions, seed: 1 });

  return {
    'Exact audit, Iris and samples of 100': exactSamples,
    ...Object.fromEntries([3, 5, 10].map((k) => [`Audit, Diabetes, k = ${k}`, diabetes(k)])),
    'Audit, 5,000 of Census': whole(() => sample(data.census(), 5000, 1), {
      target: 'within 1.25',
      isMet: ({ widest }) => widest <= 1.25,
    }),
    'Audit, all of Census': whole(data.census, {
      target: 'within 1.25, first bounds in 3 s, 500 MB',
      isMet: ({ widest, reached }) =>
        widest <= 1.25 && reached[milestone] <= 3 && peakMegabytes() < 500,
    }),
    'Audit, 10,000 × 8': whole(blobsOf(10_000, 8)),
    'Audit, 5,000 × 768': whole(blobsOf(5000, 768)),
    'Audit, 100,000 × 2': whole(blobsOf(100_000, 2)),
    'Audit, 200,000 × 2': whole(blobsOf(200_000, 2), {
      target: '1 GB',
      isMet: () => peakMegabytes() < 1000,
    }),
  };
}
