import { lossRatio, worstHarm } from '../../core/repair/effects';
import { costText, OBJECTIVE_NAMES, OBJECTIVES } from '../wording/costText';
import { LOSS_NAMES } from '../wording/factorText';
import { numberText, quantityText, shortened } from '../wording/phrases';
import { costChange, effectsOf, ratioText } from './harmText';
import type { FactorBounds, Move, RepairReport } from './model';
import { requiredFactorText } from './repairText';

/** The first row holds the headings. The panel and the terminal show the same cells. */
export type Cells = readonly (readonly string[])[];

/** A row for each rung. Harm is the figure that `--max-harm` limits. */
export function ladderCells(report: RepairReport): Cells {
  const hasCosts = report.before.objectives !== undefined;
  const costs = hasCosts ? (['withinCluster', 'kMeans'] as const) : [];
  return [
    ['Factor', 'Moved', ...(hasCosts ? ['Distance', 'k-means'] : []), 'Worst harm'],
    ...report.ladder.map((rung) => [
      requiredFactorText(report, rung.after),
      numberText(rung.moved.length),
      ...costs.map((key) => costChange(key, { before: report.before, after: rung.after }) ?? ''),
      ratioText(worstHarm(rung)),
    ]),
  ];
}

export function effectCells({ effects }: RepairReport): Cells {
  return [
    ['Who pays', 'Gain', 'Lose', 'Over 2×', 'Worst hit'],
    ...effectsOf(effects).map(([loss, { better, worse, doubled, worst, worstRatio }]) => [
      LOSS_NAMES[loss],
      ...[better, worse, doubled].map(numberText),
      worst ? `${ratioText(worstRatio)} (${shortened(worst.id, 16)})` : 'nobody',
    ]),
  ];
}

/** Undefined where there are no costs. */
export function costCells(report: RepairReport): Cells | undefined {
  const sides = [report.before.objectives, report.after.objectives];
  if (!sides.some(Boolean)) return undefined;
  return [
    ['Costs', 'Before', 'After', 'Change'],
    ...OBJECTIVES.map((key) => [
      OBJECTIVE_NAMES[key],
      ...sides.map((objectives) => (objectives ? costText(objectives[key], 4) : 'not known')),
      (report.moved.length > 0 && costChange(key, report)) || '',
    ]),
  ];
}

export function moveCells({ effects }: RepairReport, moves: readonly Move[]): Cells {
  return [
    ['Moved point', 'Cluster', LOSS_NAMES[effects.average ? 'average' : 'arbitrary'], 'Change'],
    ...moves.map(({ id, from, to, lossBefore, lossAfter }) => [
      shortened(id),
      `${shortened(from, 16)} → ${shortened(to, 16)}`,
      `${quantityText(lossBefore)} → ${quantityText(lossAfter)}`,
      ratioText(lossRatio(lossBefore, lossAfter)),
    ]),
  ];
}

/** Each factor of the result, with the same factor of the input. */
export function factorPairs({
  before,
  after,
}: RepairReport): { before: FactorBounds; after: FactorBounds }[] {
  return after.factors.flatMap((factor) =>
    before.factors
      .filter(({ criterion, loss }) => criterion === factor.criterion && loss === factor.loss)
      .map((earlier) => ({ before: earlier, after: factor })),
  );
}
