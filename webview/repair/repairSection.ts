import { factorText } from '../../src/report/wording/factorText';
import { costChange, factorPairs } from '../../src/report/repair/repairText';
import { costText } from '../../src/report/wording/costText';
import { numberText } from '../../src/report/wording/phrases';
import { OBJECTIVE_NAMES, OBJECTIVES } from '../../src/report/wording/costText';
import type { View } from '../../src/report/panel/model';
import type { FactorBounds, RepairReport } from '../../src/report/repair/model';
import { html, Region, type Child } from '../dom';
import { icon } from '../icons';
import { swatch } from '../plot/swatch';
import { markerOf } from '../rows';
import { iconOf, nameOf } from '../sections/factorsSection';
import type { Section } from '../sections/section';
import { previewOf, type State } from '../state';
import { dataTable } from '../table';
import { repairedView } from './repairFigure';

const MOST_MOVES = 12;

/** The factors and costs before and after a repair, and which clusters its points leave and join. */
export function repairSection(): Section {
  const region = new Region(html('div', { class: 'repair' }));
  const show = (state: State) => {
    const report = previewOf(state);
    const { view } = state;
    region.element.hidden = !report;
    if (!report || !view) return;
    region.show([report, view], () => [
      factorTable(report),
      (report.before.objectives ?? report.after.objectives) && costTable(report),
      html('div', {}, ...moveTable(view, report)),
    ]);
  };
  return { element: region.element, show };
}

function factorTable(report: RepairReport): HTMLElement {
  const value = (factor: FactorBounds) => {
    const text = factorText(factor, report.alpha);
    const attributes = { class: 'judged', role: 'img', 'aria-label': `${text}, ${factor.verdict}` };
    return html('span', attributes, text, icon(iconOf(factor)));
  };
  return dataTable(
    ['Factors', 'Before', 'After'],
    factorPairs(report).map(({ before, after }) => [nameOf(after), value(before), value(after)]),
  );
}

function costTable(report: RepairReport): HTMLElement {
  return dataTable(
    ['Costs', 'Before', 'After', 'Change'],
    OBJECTIVES.map((key) => [
      OBJECTIVE_NAMES[key],
      ...[report.before, report.after].map(({ objectives }) =>
        objectives ? costText(objectives[key], 4) : 'unknown',
      ),
      costChange(key, report),
    ]),
  );
}

function moveTable(view: View, report: RepairReport): Child[] {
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
  const shown = [...moves.values()].sort((a, b) => b.count - a.count).slice(0, MOST_MOVES);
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
