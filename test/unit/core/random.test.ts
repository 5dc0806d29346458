import assert from 'node:assert/strict';
import {
  deriveSeed,
  permutation,
  sampleRows,
  seededRandom,
  weightedIndex,
} from '../../../src/core/random';

const DRAWS = 20_000;

/** How often each outcome comes up, with a generator of its own for each draw. */
function assertShares(draw, expected) {
  const shares = {};
  for (let seed = 0; seed < DRAWS; seed++) {
    const outcome = String(draw(seededRandom(seed)));
    shares[outcome] = (shares[outcome] ?? 0) + 1 / DRAWS;
  }
  assert.deepEqual(Object.keys(shares).sort(), Object.keys(expected).sort());
  for (const [outcome, share] of Object.entries<number>(expected)) {
    assert.ok(Math.abs(shares[outcome] - share) < 0.015, `${outcome}: ${shares[outcome]}`);
  }
}

describe('random', () => {
  it('repeats itself for the same seed only', () => {
    const first = (seed) => seededRandom(seed).fraction();
    assert.equal(first(7), first(7));
    assert.equal(new Set([0, 1, -1, 2 ** 32, 2 ** 32 + 1].map(first)).size, 5);
  });

  it('refuses a seed that is not a whole number', () => {
    assert.throws(() => seededRandom(0.5), /seed must be a whole number, but is 0.5/);
  });

  it('derives another seed for each path', () => {
    const paths = [[], [0], [0, 0], [0, 1], [1, 0], [1]];
    assert.equal(new Set(paths.map((path) => deriveSeed(3, ...path))).size, paths.length);
  });

  it('draws every permutation equally often', () => {
    const orders = ['0,1,2', '0,2,1', '1,0,2', '1,2,0', '2,0,1', '2,1,0'];
    assertShares(
      (random) => permutation(3, random),
      Object.fromEntries(orders.map((order) => [order, 1 / 6])),
    );
  });

  it('draws an index in proportion to its weight', () => {
    const weights = Float64Array.of(0, 1, 0, 3, 0);
    assertShares((random) => weightedIndex(weights, random), { 1: 0.25, 3: 0.75 });
    assert.equal(weightedIndex(new Float64Array(3), seededRandom()), undefined);
  });

  it('samples rows without replacement', () => {
    assertShares((random) => sampleRows(3, 2, random), {
      '0,1': 1 / 3,
      '0,2': 1 / 3,
      '1,2': 1 / 3,
    });
  });

  it('samples by weight as successive draws would', () => {
    const pair = (a, b) => (a / 10) * (b / (10 - a)) + (b / 10) * (a / (10 - b));
    assertShares((random) => sampleRows(4, 2, random, [1, 0, 3, 6]), {
      '0,2': pair(1, 3),
      '0,3': pair(1, 6),
      '2,3': pair(3, 6),
    });
  });
});
