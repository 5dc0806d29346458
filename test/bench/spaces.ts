import assert from 'node:assert/strict';
import { kMeans } from '../../src/core/clustering/kMeans';
import { NO_DEADLINE } from '../../src/core/deadline';
import { seededRandom } from '../../src/core/random';
import { tablePoints } from '../../src/core/space/dataFrame';
import { loadClustering } from '../../src/formats/loadClustering';
import { withSpaceChecked } from '../../src/jobs/space/checkSpace';
import { memoryFiles, uriOf } from '../unit/formats/memoryFiles';
import { duration, timed } from './measure';

const MOST_SECONDS = 0.3;
const K = 8;

/** Overlapping groups, in columns of different units. */
function tableOf(rows, width) {
  const random = seededRandom(1);
  const bell = () => random.fraction() + random.fraction() + random.fraction();
  const column = (at) => {
    const centres = Array.from({ length: K }, () => random.fraction());
    return Array.from({ length: rows }, (_, row) =>
      Number((Math.exp(centres[row % K] / 2 + bell() / 2) * 10 ** (at % 4)).toPrecision(5)),
    );
  };
  return Object.fromEntries(Array.from({ length: width }, (_, at) => [`x${at}`, column(at)]));
}

/** The first check in its process, so with nothing compiled yet, and from the table's text. */
const check = (rows, width, labelsOf, declared, expectedFix) => async () => {
  const table = tableOf(rows, width);
  const columns = Object.entries({ ...table, cluster: labelsOf(table) });
  const lines = Array.from({ length: rows }, (_, row) =>
    columns.map(([, values]) => values[row]).join(),
  );
  const files = memoryFiles({
    't.csv': [columns.map(([name]) => name).join(), ...lines].join('\n'),
    'a.clustering.json': { points: 't.csv', labels: { column: 'cluster' }, ...declared },
  });
  const start = performance.now();
  const clustering = await loadClustering(uriOf('a.clustering.json'), files);
  const reading = (performance.now() - start) / 1000;
  const { result, seconds } = timed(() => withSpaceChecked(clustering, Infinity, NO_DEADLINE));
  assert.deepEqual(result.notes.find(({ code }) => code === 'other-space')?.fix.keys, expectedFix);
  return {
    met: rows !== 10_000 || seconds < MOST_SECONDS,
    target: rows === 10_000 ? `under ${MOST_SECONDS} s` : undefined,
    figures: [`${duration(seconds)}; reading the file took ${duration(reading)}`],
  };
};

const kMeansIn = (keys) => (table) => kMeans(tablePoints(table, keys), K);
const trueGroups = (table) => table.x0.map((_, row) => row % K);

export function spaceBenchmarks() {
  const standard = { scale: 'standard' };
  const some = {
    columns: Array.from({ length: 20 }, (_, at) => `x${at + 10}`),
    scale: ['log1p', 'standard'],
  };
  return {
    'space: 10,000 × 30, as declared': check(10_000, 30, kMeansIn(standard), standard),
    'space: 10,000 × 30, standardised': check(10_000, 30, kMeansIn(standard), {}, standard),
    'space: 10,000 × 30, logarithms of 20 columns': check(10_000, 30, kMeansIn(some), {}, some),
    'space: 10,000 × 30, none fits': check(10_000, 30, trueGroups, standard),
    'space: 200,000 × 30, standardised': check(200_000, 30, kMeansIn(standard), {}, standard),
    'space: 5,000 × 768, none fits': check(5000, 768, trueGroups, standard),
  };
}
