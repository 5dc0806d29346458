import { gainText, LOSS_NAMES } from '../../src/report/wording/factorText';
import type { GroupEvaluation, View } from '../../src/report/panel/model';
import { numberText, quantityText, shortened } from '../../src/report/wording/phrases';
import { tellingFirst } from '../attributes';
import { html, link, Region, type Child } from '../dom';
import { groupCsv } from '../export/csv';
import { icon } from '../icons';
import { NEW_CLUSTER_MARKER } from '../plot/markers';
import { swatch } from '../plot/swatch';
import { countByCluster, idOf, markerOf } from '../rows';
import { chosenFactor, type State } from '../state';
import type { Store } from '../store';
import { lossChart } from './lossChart';
import { memberTable } from './memberTable';
import type { Section } from './section';

const FIRST_PAGE = 10;
const NEXT_PAGE = 100;

/** Of the table's own. The export has them all. */
const MOST_COLUMNS = 12;

/** Why the group would leave: each member's loss now against its loss in the group. */
export class ReasonsSection implements Section {
  readonly element: HTMLElement;
  private readonly title = html('h2');
  private readonly chart = new Region(html('div'));
  private readonly table = new Region(html('div'));
  private readonly exportLink = link('Export CSV', () => this.saveCsv());
  private length = FIRST_PAGE;
  private width = 320;

  constructor(private readonly store: Store) {
    const heading = html('div', { class: 'heading' }, this.title, this.exportLink);
    const parts = [heading, this.chart.element, this.table.element];
    this.element = html('section', { class: 'reasons' }, ...parts);
    this.element.addEventListener('click', ({ target }) => {
      const member = target instanceof Element ? target.closest('[data-row]') : null;
      if (member) store.reveal(Number(member.getAttribute('data-row')));
    });
    new ResizeObserver(() => {
      // A hidden section has no width.
      this.width = this.element.clientWidth || this.width;
      requestAnimationFrame(() => this.show(store.state));
    }).observe(this.element);
  }

  show(state: State): void {
    const { view, group, evaluation, preferences, audit } = state;
    this.element.hidden = !view || !audit?.findings;
    this.element.classList.toggle('outdated', state.awaitsEvaluation === true && !!evaluation);
    this.title.textContent = titleOf(state);
    this.exportLink.hidden = !evaluation;
    this.exportLink.disabled = state.awaitsEvaluation === true;
    if (!view || !group || !evaluation) {
      const text = absenceText(state, !this.store.host.isReport);
      this.length = FIRST_PAGE;
      this.chart.show([text], () => [html('p', { class: 'note' }, text)]);
      this.table.show([], () => []);
      return;
    }
    const { sort } = preferences;
    this.chart.show([evaluation, this.width], () => this.chartOf(view, evaluation));
    this.table.show([evaluation, state.table, sort, this.length], () =>
      memberTable(view, evaluation, {
        attributes: tellingFirst(state).slice(0, MOST_COLUMNS),
        sort,
        length: this.length,
        onSort: (chosen) => this.store.prefer({ sort: chosen }),
        onMore: () => this.lengthen(),
      }),
    );
    for (const member of this.element.querySelectorAll('[data-row]')) {
      const isSelected = member.getAttribute('data-row') === String(state.selectedRow);
      member.classList.toggle('selected', isSelected);
    }
  }

  private chartOf(view: View, evaluation: GroupEvaluation): Child[] {
    const { element, shown, isLogarithmic } = lossChart(view, evaluation, this.width);
    const size = evaluation.rows.length;
    const origins = countByCluster(view, evaluation.rows)
      .flatMap((count, cluster) => (count > 0 ? [swatch(markerOf(view, cluster))] : []))
      .slice(0, 3);
    const key = html(
      'p',
      { class: 'note chart-key' },
      html('span', {}, ...origins, ` ${LOSS_NAMES[evaluation.loss]} now`),
      html('span', {}, swatch(NEW_CLUSTER_MARKER), ' In the group'),
      isLogarithmic && html('span', {}, 'Log scale'),
      shown < size && html('span', {}, `${shown} of ${numberText(size)} drawn`),
    );
    return [
      key,
      element,
      html('p', { class: 'note' }, icon('flag'), ...limitText(view, evaluation)),
    ];
  }

  private lengthen(): void {
    this.length += NEXT_PAGE;
    this.show(this.store.state);
  }

  private saveCsv(): void {
    const { view, evaluation, table } = this.store.state;
    if (!view || !evaluation) return;
    const bytes = new TextEncoder().encode(groupCsv(view, evaluation, table?.attributes));
    this.store.host.post({ type: 'save', format: 'csv', bytes });
  }
}

function titleOf({ group }: State): string {
  if (!group) return 'Who would leave';
  return group.source === 'lasso' ? 'If your selection left' : 'Why they would leave';
}

function absenceText(state: State, hasLasso: boolean): string {
  if (state.group) return state.groupFailure ?? 'Working out each member’s losses…';
  const finding = chosenFactor(state)?.exact
    ? 'Nobody: by this measure no group gains from leaving.'
    : 'No group that gains has been found so far.';
  return hasLasso ? `${finding} To test a group of your own, lasso it in the plot.` : finding;
}

function limitText(view: View, evaluation: GroupEvaluation): Child[] {
  const { criterion, rows, before, after, gain, limiting } = evaluation;
  const name = (place: number) => html('bdi', {}, shortened(idOf(view, rows[place]), 30));
  const [now, then] = [quantityText(before[limiting.before]), quantityText(after[limiting.after])];
  if (gain === Infinity) {
    return ['Nothing limits the gain: losses fall to 0, or from infinity.'];
  }
  const start = `The gain of ${gainText(gain)} is limited by point `;
  if (criterion === 'core') {
    return [start, name(limiting.before), `, which gains least: ${now} → ${then}.`];
  }
  const other = limiting.before === limiting.after ? [] : ['point ', name(limiting.after), ', '];
  return [
    start,
    name(limiting.before),
    `, best off now (${now}), and `,
    ...other,
    `worst off in the group (${then}).`,
  ];
}
