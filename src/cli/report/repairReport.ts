import type { RepairReport } from '../../report/repair/model';
import { costChange, factorPairs, repairText } from '../../report/repair/repairText';
import { costText, OBJECTIVE_NAMES, OBJECTIVES } from '../../report/wording/costText';
import { CRITERION_NAMES, intervalText } from '../../report/wording/factorText';
import type { Style } from '../terminal/style';
import { paragraphText, tableText } from './layout';
import { VERDICTS } from './textReport';

/** The outcome in words, and the factors and costs before and after. */
export function repairReport(report: RepairReport, style: Style): string {
  const { headline, detail } = repairText(report);
  const { verdict } = report.after;
  const [colour] = VERDICTS[verdict];
  const advice =
    verdict === 'passed' ? '' : ' A larger --budget or --alpha, or one --loss, may help.';
  const rows = [['', 'Before', 'After', ''], ...factorRows(report), ...costRows(report)];
  return `${style.paint(colour, headline)}\n${paragraphText(detail + advice, style)}\n${tableText(rows, style)}`;
}

function factorRows(report: RepairReport): string[][] {
  return factorPairs(report).map(({ before, after }) => [
    `${CRITERION_NAMES[after.criterion]}, ${after.loss} loss`,
    intervalText(before, report.alpha),
    intervalText(after, report.alpha),
  ]);
}

function costRows(report: RepairReport): string[][] {
  const sides = [report.before.objectives, report.after.objectives];
  if (!sides.some(Boolean)) return [];
  return OBJECTIVES.map((key) => [
    OBJECTIVE_NAMES[key],
    ...sides.map((objectives) => (objectives ? costText(objectives[key]) : 'not known')),
    (report.moved.length > 0 && costChange(key, report)) || '',
  ]);
}
