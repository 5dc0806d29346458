import type { ComparisonRow, Statistic } from '../../core/compare/summary';
import { CRITERIA, DISTANCE_LOSSES } from '../../core/factor';
import { OBJECTIVE_NAMES, OBJECTIVES } from '../wording/costText';
import { CRITERION_NAMES } from '../wording/factorText';

/** One of the seven things that a comparison measures. */
export interface Measure {
  /** As the CSV names it. */
  readonly key: string;
  readonly title: string;
  readonly isFactor: boolean;
  readonly of: (row: ComparisonRow) => Statistic;
}

const NO_TRIALS: Statistic = { finite: 0, infinite: 0, unproven: 0 };

export const FACTOR_MEASURES = CRITERIA.flatMap((criterion) =>
  DISTANCE_LOSSES.map((loss): Measure => ({
    key: `${criterion}/${loss}`,
    title: `${CRITERION_NAMES[criterion]}, ${loss} loss`,
    isFactor: true,
    of: ({ factors }) =>
      factors.find((factor) => factor.criterion === criterion && factor.loss === loss) ?? NO_TRIALS,
  })),
);

export const COST_MEASURES = OBJECTIVES.map((key): Measure => ({
  key,
  title: OBJECTIVE_NAMES[key],
  isFactor: false,
  of: ({ objectives }) => objectives[key],
}));

export const MEASURES = [...FACTOR_MEASURES, ...COST_MEASURES];
