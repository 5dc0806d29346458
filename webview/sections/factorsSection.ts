import {
  CRITERION_NAMES,
  factorText,
  LOSS_MEANINGS,
  LOSS_NAMES,
} from '../../src/report/wording/factorText';
import type { Criterion } from '../../src/core/factor';
import type { Finding } from '../../src/report/audit/model';
import type { FactorKey, ShownAudit } from '../../src/report/panel/shownAudit';
import { html, Region } from '../dom';
import { icon, type IconName } from '../icons';
import { chosenFactor, isSameFactor, type State } from '../state';
import type { Store } from '../store';
import type { Section } from './section';

const MEANINGS: Readonly<Record<Criterion, string>> = {
  fjr: 'FJR (fully justified representation): the most that a group could gain by leaving, from its best-off member now to its worst-off member after.',
  core: 'Core: the most that a group could gain by leaving, with each member’s loss now set against its own loss after. Stricter than FJR.',
};

/** The factors as radio buttons. Choosing one shows its coalition. */
export function factorsSection(store: Store): Section {
  const grid = new Region(html('div', { class: 'factor-grid', role: 'radiogroup' }));
  grid.element.setAttribute('aria-label', 'Fairness factors');
  const goal = html('span', { class: 'aside' });
  const meaning = html('p', { class: 'note' });
  const heading = html('div', { class: 'heading' }, html('h2', {}, 'Factors'), goal);
  const element = html('section', { class: 'factors' }, heading, grid.element, meaning);
  let cards: ReturnType<typeof factorCard>[] = [];

  const show = (state: State) => {
    const { audit } = state;
    const chosen = chosenFactor(state);
    element.hidden = !audit?.findings || !chosen;
    if (!audit?.findings || !chosen) return;
    const { audits: factors, alpha } = audit.findings;
    // The cards outlive the search's updates, or a click that straddled one would be lost.
    grid.show(factors.map(nameOf), () => {
      cards = factors.map(({ criterion, loss }) => factorCard({ criterion, loss }, store));
      const losses = [...new Set(factors.map(({ loss }) => loss))];
      return losses.map((loss) => {
        const own = cards.filter((_, i) => factors[i].loss === loss).map((card) => card.element);
        const title = html('h3', { title: LOSS_MEANINGS[loss] }, LOSS_NAMES[loss]);
        return html('div', { class: 'factor-column' }, loss !== 'arbitrary' && title, ...own);
      });
    });
    cards.forEach((card, i) => card.show(factors[i], audit, isSameFactor(factors[i], chosen)));
    goal.textContent = alpha === 1 ? '1× is fair' : `up to ${alpha}× is tolerated`;
    meaning.textContent = MEANINGS[chosen.criterion];
  };
  return { element, show };
}

function factorCard(key: FactorKey, store: Store) {
  const input = html('input', { type: 'radio', name: 'factor', 'data-key': nameOf(key) });
  // A click on the factor that is already chosen also ends a selection, and fires no change.
  input.addEventListener('click', () => store.prefer({ factor: key, lasso: undefined }));
  const value = new Region(html('span', { class: 'factor-value' }));
  const name = html('span', { class: 'factor-name' }, CRITERION_NAMES[key.criterion]);
  const progress = html('span', { class: 'aside' });
  const element = html('label', { class: 'factor' }, input, name, progress, value.element);

  const show = (factor: Finding, { final, findings }: ShownAudit, isChosen: boolean) => {
    const text = factorText(factor, findings?.alpha ?? 1);
    const status = statusOf(factor, final);
    const { verdict } = factor;
    input.checked = isChosen;
    input.setAttribute('aria-label', `${nameOf(key)}: ${text}, ${status}, ${verdict}`);
    progress.textContent = status;
    value.show([text, verdict], () => [icon(iconOf(factor)), html('strong', {}, text)]);
  };
  return { element, show };
}

function statusOf({ exact, upper }: Finding, isFinal: boolean): string {
  if (exact) return 'exact';
  if (!isFinal) return 'searching…';
  return upper < Infinity ? 'interval' : 'no bound';
}

export function nameOf({ criterion, loss }: FactorKey): string {
  const name = CRITERION_NAMES[criterion];
  return loss === 'arbitrary' ? name : `${name} · ${LOSS_NAMES[loss].toLowerCase()}`;
}

export function iconOf({ verdict, criterion }: Finding): IconName {
  if (verdict !== 'violated') return verdict;
  return criterion === 'fjr' ? 'warning' : 'information';
}
