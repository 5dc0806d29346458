import { copy, Machine } from './machine';

const SCRATCH = 0;
const VALUES = 256;

const machine = new Machine(VALUES);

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
  const weightsAddress = load(values, weights, count);
  const rim = machine.kernels.selectLeast(VALUES, weightsAddress, count, need, SCRATCH);
  return { rim, total: machine.doubles[SCRATCH / 8] };
}

export interface Between {
  /** Ascending. Valid until the next selection. */
  readonly places: Int32Array;
  readonly weightBelow: number;
}

/** The places, among the first `count`, of the values from `low` to `high`. */
export function selectBetween(
  values: Float64Array,
  weights: Float64Array,
  count: number,
  [low, high]: readonly [number, number],
): Between {
  const weightsAddress = load(values, weights, count);
  // The places overwrite the values, which are twice as wide and so stay ahead.
  const kept = machine.kernels.selectBetween(
    VALUES,
    weightsAddress,
    count,
    low,
    high,
    VALUES,
    SCRATCH,
  );
  const places = machine.integers.subarray(VALUES / 4, VALUES / 4 + kept);
  return { places, weightBelow: machine.doubles[SCRATCH / 8] };
}

/** Copies both lists in, and returns the address of the weights. */
function load(values: Float64Array, weights: Float64Array, count: number): number {
  const weightsAddress = VALUES + 16 * ((count >> 1) + 1);
  machine.reserve(2 * weightsAddress);
  copy(values, 0, machine.doubles, VALUES / 8, count);
  copy(weights, 0, machine.doubles, weightsAddress / 8, count);
  return weightsAddress;
}
