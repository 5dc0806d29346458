import { Block, copy, machine } from './machine';

const SCRATCH = 0;

let lists = new Block(0);

export interface Least {
  /** The least value at which the weight so far reaches what is needed. */
  readonly rim: number;
  /** The weighted total of the values up to there. */
  readonly total: number;
}

/**
 * The least of the first `count` values that weigh `need` (above 0) together, in linear time.
 * Both results are infinite if all of them weigh less.
 */
export function selectLeast(
  values: Float64Array,
  weights: Float64Array,
  count: number,
  need: number,
): Least {
  const address = load(values, weights, count);
  const { kernels, doubles } = machine();
  const rim = kernels.selectLeast(address, address + listBytes(count), count, need, SCRATCH);
  return { rim, total: doubles[SCRATCH / 8] };
}

export interface Between {
  /** Ascending. Valid until the next selection or distance. */
  readonly positions: Int32Array;
  readonly weightBelow: number;
}

/** The positions, among the first `count`, of the values from `low` to `high`. */
export function selectBetween(
  values: Float64Array,
  weights: Float64Array,
  count: number,
  [low, high]: readonly [number, number],
): Between {
  const address = load(values, weights, count);
  const { kernels, doubles, integers } = machine();
  const weightsAddress = address + listBytes(count);
  // The positions overwrite the values, which are twice as wide and so stay ahead.
  const kept = kernels.selectBetween(address, weightsAddress, count, low, high, address, SCRATCH);
  const positions = integers.subarray(address / 4, address / 4 + kept);
  return { positions, weightBelow: doubles[SCRATCH / 8] };
}

/** With room for one more entry, in whole pairs. */
function listBytes(count: number): number {
  return 16 * ((count >> 1) + 1);
}

/** Copies both lists in, one after the other, and returns the address of the first. */
function load(values: Float64Array, weights: Float64Array, count: number): number {
  const bytes = listBytes(count);
  if (lists.bytes < 2 * bytes) lists = new Block(Math.max(2 * bytes, 2 * lists.bytes));
  const { address } = lists;
  const { doubles } = machine();
  copy(values, 0, doubles, address / 8, count);
  copy(weights, 0, doubles, (address + bytes) / 8, count);
  return address;
}
