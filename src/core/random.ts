import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export const DEFAULT_SEED = 0;

export interface Random {
  /** From 0 up to, but not including, 1. */
  fraction(): number;
  /** A whole number from 0 to `limit` − 1. */
  below(limit: number): number;
}

export function seededRandom(seed = DEFAULT_SEED): Random {
  const generator = xoroshiro128plus(deriveSeed(seed));
  // The first outputs of a fresh generator show the bits of its seed.
  generator.jump();
  return {
    fraction: () => uniformFloat64(generator),
    below: (limit) => uniformInt(generator, 0, limit - 1),
  };
}

/** The seed of the part of a computation named by `path`, whichever other parts are run. */
export function deriveSeed(seed: number, ...path: number[]): number {
  if (!Number.isSafeInteger(seed)) {
    throw new RangeError(`seed must be a whole number, but is ${seed}.`);
  }
  const words = [seed, Math.floor(seed / 2 ** 32), ...path];
  return words.reduce((hash, word) => scramble(hash + scramble(word)), 1) >>> 0;
}

/** MurmurHash3's finaliser: a bijection on 32 bits in which each bit affects all others. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** The numbers from 0 to `size` − 1 in random order. */
export function permutation(size: number, random: Random): Int32Array {
  const order = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const j = random.below(i + 1);
    order[i] = order[j];
    order[j] = i;
  }
  return order;
}

/** An index drawn in proportion to its weight; undefined if all weights are 0. */
export function weightedIndex(weights: Float64Array, random: Random): number | undefined {
  let remaining = random.fraction() * weights.reduce((sum, weight) => sum + weight, 0);
  let drawn: number | undefined;
  for (let i = 0; i < weights.length && remaining >= 0; i++) {
    if (weights[i] > 0) drawn = i;
    remaining -= weights[i];
  }
  return drawn;
}

/**
 * `count` different rows out of `size`, ascending. With `weights`, of which at least `count` must
 * be positive, each draw picks among the remaining rows in proportion to them.
 */
export function sampleRows(
  size: number,
  count: number,
  random: Random,
  weights?: ArrayLike<number>,
): Int32Array {
  if (!weights) return permutation(size, random).slice(0, count).sort();
  // Efraimidis and Spirakis: the first to ring among exponential clocks with these rates.
  const rings = Float64Array.from(weights, (weight) =>
    weight > 0 ? Math.log(-Math.log(1 - random.fraction())) - Math.log(weight) : Number.MAX_VALUE,
  );
  return Int32Array.from(rings.keys())
    .sort((a, b) => rings[a] - rings[b])
    .slice(0, count)
    .sort();
}
