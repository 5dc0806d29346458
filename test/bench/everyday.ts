import { auditWith } from '../../src/core/audit/audit';
import { kMeans } from '../../src/core/clustering/kMeans';
import { deadlineAfter } from '../../src/core/deadline';
import { pointSet } from '../../src/core/space/pointSet';
import { blobs, survey, uniformCube } from '../oracles/synthetic';
import { withCrew } from './crew';
import { against, duration, peakMegabytes, timed } from './measure';

const BUDGET_SECONDS = 10;
const WIDTH = 1.25;

const width = ({ lower, upper, exact }) => (exact ? 1 : upper / lower);
const widest = (factors) => Math.max(...factors.map(width));

const MILESTONES = {
  'first witness': (factors) => factors.some(({ lower }) => lower > 1),
  [`within ${WIDTH}`]: (factors) => widest(factors) <= WIDTH,
};

/** Audits k-means labels within the budget, and notes when each milestone was first reached. */
export async function auditWithin(rows, k, milestones = MILESTONES) {
  const labels = kMeans(pointSet(rows), k);
  const space = pointSet(rows);
  const start = performance.now();
  const reached = {};
  const onProgress = ({ factors }) => {
    for (const [name, holds] of Object.entries(milestones)) {
      if (holds(factors)) reached[name] ??= (performance.now() - start) / 1000;
    }
  };
  const deadline = deadlineAfter(BUDGET_SECONDS);
  const { result, seconds } = await withCrew((crew) =>
    timed(() => auditWith({ crew }, space, labels, { k, deadline, onProgress })),
  );
  onProgress(result);
  const { factors } = result;
  const shown = factors.map(
    (factor) =>
      `${factor.criterion}/${factor.loss} ${factor.exact ? 'exact' : width(factor).toFixed(3)}`,
  );
  const undecided = factors.filter(
    ({ criterion, lower, upper }) => criterion === 'fjr' && lower === 1 && upper > 1,
  ).length;
  const figures = [
    `${duration(seconds)}, peak ${peakMegabytes()} MB; upper/lower: ${shown.join(', ')}`,
    `FJR verdicts undecided: ${undecided}`,
    ...Object.keys(milestones).map(
      (name) => `${name}: ${name in reached ? duration(reached[name]) : 'not reached'}`,
    ),
  ];
  return { widest: widest(factors), reached, figures };
}

/** Later columns vary less, as the principal components of real tables do. */
const tapered = (rows, ratio) => rows.map((row) => row.map((value, t) => value * ratio ** t));

const CASES = {
  '2,000 × 64': [
    10,
    () => tapered(blobs({ size: 2000, dimensions: 64, count: 14, seed: 1 }), 0.96),
  ],
  '4,000 × 3, one cloud': [5, () => blobs({ size: 4000, dimensions: 3, count: 1, seed: 1 })],
  '5,000 × 6, a survey': [8, () => survey({ size: 5000, seed: 1 })],
  '5,000 × 768': [10, () => blobs({ size: 5000, dimensions: 768, seed: 1 })],
  '10,000 × 8': [10, () => blobs({ size: 10_000, dimensions: 8, seed: 1 })],
  '20,000 × 2, even': [10, () => uniformCube({ size: 20_000, dimensions: 2, seed: 1 })],
  '20,000 × 16': [
    26,
    () => tapered(blobs({ size: 20_000, dimensions: 16, count: 40, seed: 1 }), 0.9),
  ],
  '50,000 × 7': [6, () => tapered(blobs({ size: 50_000, dimensions: 7, seed: 1 }), 0.6)],
  '100,000 × 2': [10, () => blobs({ size: 100_000, dimensions: 2, seed: 1 })],
  '200,000 × 2': [10, () => blobs({ size: 200_000, dimensions: 2, seed: 1 })],
};

/** The seconds until every factor is within `WIDTH`, on so many cores. */
async function secondsToNarrow(rows, labels, k, cores) {
  let isNarrow = false;
  const options = {
    k,
    deadline: { secondsLeft: () => (isNarrow ? 0 : Infinity) },
    onProgress: ({ factors }) => (isNarrow = widest(factors) <= WIDTH),
  };
  const work = (crew) => timed(() => auditWith({ crew }, pointSet(rows), labels, options));
  return (await withCrew(work, cores)).seconds;
}

const twoCores = (name) => async () => {
  const [k, make] = CASES[name];
  const rows = make();
  const labels = kMeans(pointSet(rows), k);
  // Two go first, so that it is they who pay for warming up.
  const two = await secondsToNarrow(rows, labels, k, 2);
  const one = await secondsToNarrow(rows, labels, k, 1);
  return {
    met: one >= 1.7 * two,
    target: '1.7× one core',
    figures: [against(`One core, to within ${WIDTH}`, one, two)],
  };
};

export function everydayBenchmarks() {
  const audits = Object.entries(CASES).map(([name, [k, make]]) => [
    `Audit, everyday, ${name}`,
    async () => {
      const rows = make();
      const { widest, reached, figures } = await auditWithin(rows, k);
      const isEarly = rows.length < 100_000 || reached['first witness'] < 2;
      return {
        met: widest <= WIDTH && isEarly && peakMegabytes() < 600,
        target: `within ${WIDTH}, 600 MB${rows.length < 100_000 ? '' : ', a witness in 2 s'}`,
        figures,
      };
    },
  ]);
  const scaling = ['20,000 × 16', '200,000 × 2'].map((name) => [
    `Two cores, ${name}`,
    twoCores(name),
  ]);
  return Object.fromEntries([...audits, ...scaling]);
}
