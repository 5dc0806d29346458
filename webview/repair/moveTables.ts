import type { View } from '../../src/report/panel/model';
import type { RepairReport } from '../../src/report/repair/model';
import { movesOf } from '../../src/report/repair/moves';
import { moveCells } from '../../src/report/repair/repairTables';
import { numberText } from '../../src/report/wording/phrases';
import { html, link, type Child } from '../dom';
import { swatch } from '../plot/swatch';
import { idOf, markerOf } from '../rows';
import { dataTable } from '../table';
import { repairedView } from './repairFigure';

const MOST_FLOWS = 12;
const MOST_LISTED = 100;

/** The moved points, the worst hit first. Each id leads to its row. */
export function movedTable(
  view: View,
  report: RepairReport,
  reveal: (row: number) => void,
): Child[] {
  const origins = { idOf: (row: number) => idOf(view, row), labels: view.labels };
  const moves = movesOf(report, origins, MOST_LISTED);
  const [headings, ...rows] = moveCells(report, moves);
  const rest = report.moved.length - moves.length;
  const cells = rows.map(([id, ...others], at) => [
    html(
      'bdi',
      {},
      link(id, () => reveal(moves[at].row)),
    ),
    ...others.map((text) => html('bdi', { dir: 'ltr' }, text)),
  ]);
  return [
    dataTable(headings, cells),
    rest > 0 &&
      html('p', { class: 'note' }, `And ${numberText(rest)} more. The exported labels have all.`),
  ];
}

/** How many points go from which cluster to which. */
export function flowTable(view: View, report: RepairReport): Child[] {
  const moves = new Map<string, { from: number; to: number; count: number }>();
  for (const row of report.moved) {
    const [from, to] = [view.labels[row], report.labels[row]];
    const count = moves.get(`${from} ${to}`)?.count ?? 0;
    moves.set(`${from} ${to}`, { from, to, count: count + 1 });
  }
  const repaired = repairedView(view, report);
  const cluster = (label: number) => [
    swatch(markerOf(repaired, label)),
    html('bdi', {}, report.clusterNames[label]),
    label >= view.clusters.length && html('span', { class: 'aside' }, ' (new)'),
  ];
  const shown = [...moves.values()].sort((a, b) => b.count - a.count).slice(0, MOST_FLOWS);
  const rest = shown.reduce((left, { count }) => left - count, report.moved.length);
  const rows = shown.map(({ from, to, count }) => [
    html('span', {}, ...cluster(from), html('span', { class: 'aside arrow' }, '→'), ...cluster(to)),
    numberText(count),
  ]);
  return [
    dataTable(['Moves between clusters', 'Points'], rows),
    rest > 0 && html('p', { class: 'note' }, `And ${numberText(rest)} more in smaller moves.`),
  ];
}
