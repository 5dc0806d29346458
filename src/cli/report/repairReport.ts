import type { RepairReport } from '../../report/repair/model';
import { movesOf, type Origins } from '../../report/repair/moves';
import * as tables from '../../report/repair/repairTables';
import { repairText } from '../../report/repair/repairText';
import { CRITERION_NAMES, intervalText } from '../../report/wording/factorText';
import { numberText } from '../../report/wording/phrases';
import { profileText } from '../../report/wording/profileText';
import type { Style } from '../terminal/style';
import { paragraphText, tableText } from './layout';

const COLOURS = {
  passed: 'green',
  warning: 'yellow',
  information: 'yellow',
  undecided: 'cyan',
} as const;
const MOST_MOVES = 10;

/** The outcome in words, then the factors and costs, who pays, who moves, and the other choices. */
export function repairReport(report: RepairReport, origins: Origins, style: Style): string {
  const { tone, headline, detail, proof } = repairText(report);
  const table = (cells: tables.Cells | undefined) =>
    cells
      ? tableText(
          cells.map((row) => [...row]),
          style,
        )
      : '';
  const words = [proof, detail, adviceOn(report)].filter(Boolean).join(' ');
  const blocks = [
    `${style.paint(COLOURS[tone], headline)}\n${paragraphText(words, style)}`,
    table(factorCells(report)),
    table(tables.costCells(report)),
  ];
  const { moved, ladder, rung, profile } = report;
  if (moved.length > 0) {
    const rest = moved.length - MOST_MOVES;
    const notes = [
      rest > 0 && `And ${numberText(rest)} more; --report FILE lists all.`,
      profile?.traits.length && `Who moves: ${profileText(profile)}`,
    ].filter((note) => typeof note === 'string');
    blocks.push(
      table(tables.effectCells(report)),
      table(tables.moveCells(report, movesOf(report, origins, MOST_MOVES))) +
        notes.map((note) => paragraphText(note, style)).join(''),
    );
  }
  if (ladder.length > (rung === undefined ? 0 : 1)) {
    const rows = tables
      .ladderCells(report)
      .map((row, at) => [at === 0 ? 'Rung' : String(at), ...row, at - 1 === rung ? 'written' : '']);
    blocks.push(table(rows) + paragraphText('--rung N takes another.', style));
  }
  return blocks.filter(Boolean).join('\n');
}

function adviceOn(report: RepairReport): string {
  const { after, maxHarm, rung, ladder } = report;
  if (after.verdict === 'passed') {
    const isHarmful = repairText(report).tone === 'warning' && maxHarm === undefined;
    return isHarmful ? '--max-harm sets a limit on what any point loses.' : '';
  }
  if (rung !== undefined && rung < ladder.length - 1) return '';
  return `A larger --budget${maxHarm === undefined ? '' : ', --max-harm'} or --alpha, or one --loss, may help.`;
}

function factorCells(report: RepairReport): tables.Cells {
  return [
    ['Factors', 'Before', 'After'],
    ...tables
      .factorPairs(report)
      .map(({ before, after }) => [
        `${CRITERION_NAMES[after.criterion]}, ${after.loss} loss`,
        intervalText(before, report.alpha),
        intervalText(after, report.alpha),
      ]),
  ];
}
