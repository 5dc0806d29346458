import type { Factor } from '../factor';
import type { Objectives } from '../objectives';
import type { Trial } from './trials';

/** One measure over a row's trials, each of which is counted as `finite`, `infinite` or `unproven`. */
export interface Statistic {
  /** Trials whose value is known and finite. Only these are in `mean` and `deviation`. */
  readonly finite: number;
  readonly infinite: number;
  /** Trials for which time ran out, leaving an interval. */
  readonly unproven: number;
  readonly mean?: number;
  /** The sample standard deviation; 0 for a single value. */
  readonly deviation?: number;
  /** If some are unproven: where the mean of the finite and unproven trials together must lie. */
  readonly meanBounds?: Interval;
}

type Interval = Pick<Factor, 'lower' | 'upper'>;
type Measurement = Interval & Pick<Factor, 'exact'>;

/** One algorithm, or one of the user's clusterings, at one k. */
export interface ComparisonRow extends Pick<Trial, 'name' | 'isOwn' | 'k'> {
  readonly trials: number;
  readonly factors: readonly (Pick<Factor, 'criterion' | 'loss'> & Statistic)[];
  readonly objectives: Record<keyof Objectives, Statistic>;
}

/** Rows by k, then algorithm. The order in which the trials arrived makes no difference. */
export function summariseTrials(trials: readonly Trial[]): ComparisonRow[] {
  const groups = new Map<string, Trial[]>();
  const sorted = trials.toSorted(
    (a, b) => a.k - b.k || a.series - b.series || a.sample - b.sample || a.run - b.run,
  );
  for (const trial of sorted) {
    const key = `${trial.k} ${trial.series}`;
    const group = groups.get(key) ?? [];
    group.push(trial);
    groups.set(key, group);
  }
  return [...groups.values()].map(rowOf);
}

function rowOf(trials: Trial[]): ComparisonRow {
  const [{ name, isOwn, k, factors }] = trials;
  const objective = (key: keyof Objectives) =>
    statisticOf(
      trials.map(({ objectives }) =>
        objectives
          ? { lower: objectives[key], upper: objectives[key], exact: true }
          : { lower: 0, upper: Infinity, exact: false },
      ),
    );
  return {
    name,
    isOwn,
    k,
    trials: trials.length,
    factors: factors.map(({ criterion, loss }, at) => ({
      criterion,
      loss,
      ...statisticOf(trials.map((trial) => trial.factors[at])),
    })),
    objectives: {
      withinCluster: objective('withinCluster'),
      kMeans: objective('kMeans'),
      kMedoids: objective('kMedoids'),
    },
  };
}

function statisticOf(measurements: Measurement[]): Statistic {
  const possiblyFinite = measurements.filter(({ lower }) => lower < Infinity);
  const values = possiblyFinite.filter(({ exact }) => exact).map(({ lower }) => lower);
  const unproven = possiblyFinite.length - values.length;
  const meanOfBound = (bound: keyof Interval) => meanOf(possiblyFinite.map((m) => m[bound]));
  return {
    finite: values.length,
    infinite: measurements.length - possiblyFinite.length,
    unproven,
    ...(values.length > 0 && { mean: meanOf(values), deviation: deviationOf(values) }),
    ...(unproven > 0 && {
      meanBounds: { lower: meanOfBound('lower'), upper: meanOfBound('upper') },
    }),
  };
}

function meanOf(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function deviationOf(values: number[]): number {
  // Measured from the first value, so that equal values give exactly 0.
  const offsets = values.map((value) => value - values[0]);
  const mean = meanOf(offsets);
  const squares = offsets.reduce((sum, offset) => sum + (offset - mean) ** 2, 0);
  return Math.sqrt(squares / Math.max(1, values.length - 1));
}
