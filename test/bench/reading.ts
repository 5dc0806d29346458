import assert from 'node:assert/strict';
import { loadInstance } from '../../src/formats/loadInstance';
import { memoryFiles, uriOf } from '../unit/formats/memoryFiles';
import { duration, peakMegabytes, timed } from './measure';

/** Ten times the values may take this many times the time and memory, and still count as linear. */
const MOST_GROWTH = 20;

const scatter = (at) => (Math.abs(Math.sin(at + 1)) * 1e4) % 1;
const features = (width) => (row) =>
  Array.from({ length: width }, (_, at) => scatter(row * width + at).toFixed(6));
const distances = (size) => (row) =>
  Array.from({ length: size }, (_, at) => Math.abs(row - at) / 8);

/** Built from pieces, so that making the file does not set the peak of memory. */
function file(rows, line, [opening, separator, closing]) {
  const pieces = Array.from({ length: rows }, (_, row) =>
    Buffer.from((row ? separator : opening) + line(row) + (row === rows - 1 ? closing : '')),
  );
  return Buffer.concat(pieces);
}

const json = (key, rows, values) =>
  file(rows, (row) => `[${values(row).join(', ')}]`, [`{"${key}": [`, ', ', ']}']);
const csv = (rows, values) => file(rows, (row) => values(row).join(','), ['', '\n', '\n']);
const records = (rows, values) =>
  file(rows, (row) => `{"id":"p${row}",${values(row).map((value, at) => `"f${at}":${value}`)}}`, [
    '',
    '\n',
    '\n',
  ]);

/** Reads a file of `rows[0]` rows and one of `rows[1]`, which has ten times the values. */
const growth = (name, rows, make) => async (withBaseline) => {
  const idle = peakMegabytes();
  const figures = [];
  const runs = [];
  for (const size of rows) {
    const bytes = make(size);
    globalThis.gc?.();
    const start = performance.now();
    const { agents } = await loadInstance(uriOf(name), memoryFiles({ [name]: bytes }));
    const seconds = (performance.now() - start) / 1000;
    assert.equal(agents.size, size);
    runs.push({ seconds, megabytes: peakMegabytes() - idle });
    figures.push(
      `${size} rows, ${(bytes.length / 1e6).toFixed(0)} MB: ${duration(seconds)}, peak ${peakMegabytes()} MB`,
    );
    if (withBaseline && name.endsWith('.json') && size === rows[1]) {
      figures.push(
        `JSON.parse alone: ${duration(timed(() => JSON.parse(bytes.toString())).seconds)}`,
      );
    }
  }
  const ratios = ['seconds', 'megabytes'].map((cost) => runs[1][cost] / runs[0][cost]);
  figures.push(
    `10× the values: ${ratios[0].toFixed(1)}× the time, ${ratios[1].toFixed(1)}× the added memory`,
  );
  return {
    met: Math.max(...ratios) <= MOST_GROWTH,
    target: `at most ${MOST_GROWTH}× at 10× the size`,
    figures,
  };
};

export function readingBenchmarks({ withBaseline }) {
  const instance = 'a.instance.json';
  const benchmarks = {
    'JSON, 6 features': growth(instance, [32_561, 325_610], (rows) =>
      json('points', rows, features(6)),
    ),
    'CSV, 6 features': growth('a.csv', [32_561, 325_610], (rows) => csv(rows, features(6))),
    'JSON Lines, 6 features': growth('a.jsonl', [32_561, 325_610], (rows) =>
      records(rows, features(6)),
    ),
    'JSON, 768 features': growth(instance, [500, 5000], (rows) =>
      json('points', rows, features(768)),
    ),
    'CSV, 768 features': growth('a.csv', [500, 5000], (rows) => csv(rows, features(768))),
    'JSON, matrix': growth(instance, [1581, 5000], (rows) =>
      json('distances', rows, distances(rows)),
    ),
    'CSV, matrix': growth('a.csv', [1581, 5000], (rows) => csv(rows, distances(rows))),
  };
  return Object.fromEntries(
    Object.entries(benchmarks).map(([name, run]) => [`Reading ${name}`, () => run(withBaseline)]),
  );
}
