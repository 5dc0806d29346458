import type { View } from '../../src/report/panel/model';
import type { FactorBounds, RepairReport } from '../../src/report/repair/model';
import * as tables from '../../src/report/repair/repairTables';
import { factorText } from '../../src/report/wording/factorText';
import { dropdown } from '../controls';
import { html, Region, type Child } from '../dom';
import { icon } from '../icons';
import { iconOf, nameOf } from '../sections/factorsSection';
import { profileView } from '../sections/profileView';
import type { Section } from '../sections/section';
import { previewOf, type State } from '../state';
import type { Store } from '../store';
import { dataTable } from '../table';
import { ladderView } from './ladderView';
import { flowTable, movedTable } from './moveTables';

const HARM_LIMITS = [undefined, 10, 5, 3, 2, 1.5, 1.25, 1.1];

/** The repairs to choose from, and for the chosen one who pays, what it costs and who moves. */
export function repairSection(store: Store): Section {
  const [limit, ladder, account] = [0, 1, 2].map(() => new Region(html('div')));
  const heading = html('div', { class: 'heading' }, html('h2', {}, 'Repairs'), limit.element);
  const choices = html('section', { class: 'ladder' }, heading, ladder.element);
  const element = html('div', { class: 'repair' }, choices, account.element);
  account.element.className = 'repair';

  const show = (state: State) => {
    const { proposal, view } = state;
    element.hidden = !proposal || proposal.isOutdated;
    if (!proposal) return;
    const { report, maxHarm } = proposal;
    limit.show([maxHarm], () => [harmLimit(maxHarm, store)]);
    ladder.show([report], () =>
      report?.ladder.length
        ? ladderView(report, (rung) => store.host.post({ type: 'chooseRung', rung }))
        : [html('p', { class: 'note' }, report?.ending ? 'None was found.' : 'None so far.')],
    );
    const preview = previewOf(state);
    account.show([preview, view], () => (preview && view ? accountOf(preview, view, store) : []));
  };
  return { element, show };
}

function harmLimit(maxHarm: number | undefined, store: Store): HTMLElement {
  const limits = [...new Set([...HARM_LIMITS, maxHarm])];
  return dropdown(
    'Limit on harm: how many times any point’s average loss may grow',
    limits.map((limit) => (limit === undefined ? 'Any harm' : `Harm up to ${limit}×`)),
    limits.indexOf(maxHarm),
    (chosen) => {
      if (limits[chosen] !== maxHarm)
        store.host.post({ type: 'limitHarm', maxHarm: limits[chosen] });
    },
  );
}

function accountOf(report: RepairReport, view: View, store: Store): Child[] {
  const table = (cells: tables.Cells | undefined) =>
    cells &&
    dataTable(
      cells[0],
      cells.slice(1).map((row) => [...row]),
    );
  return [
    table(tables.effectCells(report)),
    table(tables.costCells(report)),
    factorTable(report),
    report.profile &&
      html(
        'section',
        { class: 'who' },
        html('div', { class: 'heading' }, html('h2', {}, 'Who moves')),
        ...profileView(report.profile, 'Moved'),
      ),
    html('div', {}, ...flowTable(view, report)),
    html('div', {}, ...movedTable(view, report, (row) => store.reveal(row))),
  ];
}

function factorTable(report: RepairReport): HTMLElement {
  const value = (factor: FactorBounds) => {
    const text = factorText(factor, report.alpha);
    // A failed mark beside a factor that was not aimed at would read as a failed repair.
    if (report.require === 'fjr' && factor.criterion === 'core') return text;
    const attributes = { class: 'judged', role: 'img', 'aria-label': `${text}, ${factor.verdict}` };
    return html('span', attributes, text, icon(iconOf(factor)));
  };
  return dataTable(
    ['Factors', 'Before', 'After'],
    tables
      .factorPairs(report)
      .map(({ before, after }) => [nameOf(after), value(before), value(after)]),
  );
}
