import assert from 'node:assert/strict';
import { audit } from '../../src/core/audit/audit';
import { greedyCapture } from '../../src/core/clustering/greedyCapture';
import { kMeans } from '../../src/core/clustering/kMeans';
import { sampleRows, seededRandom } from '../../src/core/random';
import { sum } from '../../src/core/rows';
import { pointSet } from '../../src/core/space/pointSet';
import { distancesBetween } from '../oracles/definitions';
import { MILP_PRECISION, milpSolver, MilpTimeout } from '../oracles/milp';
import { auditWithin, everydayBenchmarks } from './everyday';
import { against, duration, peakMegabytes, timed } from './measure';

const MILP_SECONDS_PER_FACTOR = 10;

const sample = (rows, count, seed) =>
  [...sampleRows(rows.length, count, seededRandom(seed))].map((row) => rows[row]);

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

  const diabetes = (k) => async () => {
    const milestone = 'maximum loss exact';
    const { widest, reached, figures } = await auditWithin(data.diabetes(), k, {
      [milestone]: (factors) => factors.every(({ loss, exact }) => exact || loss !== 'maximum'),
    });
    return {
      met: reached[milestone] <= 2 && widest <= 1.05,
      target: 'maximum exact in 2 s, average within 1.05',
      figures,
    };
  };

  async function census() {
    const { widest, reached, figures } = await auditWithin(data.census(), 10);
    return {
      met: widest <= 1.25 && reached['first witness'] <= 3 && peakMegabytes() < 500,
      target: 'within 1.25, a witness in 3 s, 500 MB',
      figures,
    };
  }

  return {
    'Exact audit, Iris and samples of 100': exactSamples,
    ...Object.fromEntries([3, 5, 10].map((k) => [`Audit, Diabetes, k = ${k}`, diabetes(k)])),
    'Audit, all of Census': census,
    ...everydayBenchmarks(),
  };
}
