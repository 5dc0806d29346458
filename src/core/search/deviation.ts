import { TOLERANCE } from '../factor';
import type { Task } from '../task';
import type { Candidates, Group } from './candidates';

/** A question about a factor is asked this much above it: past rounding, within the tolerance. */
export const JUST_ABOVE = 1 + TOLERANCE / 2;

/** Is there a group of `threshold` or more agents in which each has less than its allowance? */
export interface Deviation extends Omit<Candidates, 'present'> {
  /** By candidate; above 0. */
  readonly allowance: Float64Array;
  /** A candidate that must take part. */
  readonly required?: number;
  /** Only these probes are made, since other lanes make the rest. */
  readonly probes?: { readonly first: number; readonly every: number };
}

/** Whether the probe with this number, from 0, is for this lane. */
export function isOwnProbe({ probes }: Deviation, probe: number): boolean {
  return !probes || probe % probes.every === probes.first;
}

/** Is there a group in which each gains more than `factor`? */
export function deviationAt(factor: number, { present, ...rest }: Candidates): Deviation {
  const allowance = present.map((loss) => Math.max(Number.MIN_VALUE, loss / (factor * JUST_ABOVE)));
  return { ...rest, allowance };
}

/** Branch and bound that can be stopped at any time, and keeps the candidates that it ruled out. */
export interface DeviationSearch {
  /** Such a group, or undefined when it is proven that there is none. */
  run(): Task<Group | undefined>;
  /** Every such group is made of these. */
  survivors(): Int32Array;
}
