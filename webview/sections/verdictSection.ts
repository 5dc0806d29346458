import { spinner } from '../controls';
import { html, Region } from '../dom';
import { icon } from '../icons';
import { repairBanner } from '../repair/repairBanner';
import { isReloading, type State } from '../state';
import type { Store } from '../store';
import { verdictOf, type Verdict } from '../verdict';
import { actionButtons } from './actionButtons';
import { problemList } from './problemList';
import type { Section } from './section';

interface Banner extends Omit<Verdict, 'tone'> {
  readonly tone: Verdict['tone'] | 'error';
}

/** The verdict in plain words, or what stands in its way, and what to do next. */
export function verdictSection(store: Store): Section {
  const symbol = new Region(html('div', { class: 'verdict-symbol' }));
  const words = new Region(html('div', { class: 'verdict-words', role: 'status' }));
  const buttons = new Region(html('div', { class: 'verdict-actions' }));
  const parts = [symbol, words, buttons].map((region) => region.element);
  const element = html('section', { class: 'verdict', 'aria-label': 'Verdict' }, ...parts);

  const show = (state: State) => {
    // The last verdict stays until the picture that its words refer to has come.
    if (isReloading(state)) return;
    const { tone, headline, detail, actions } = bannerOf(state);
    const { audit } = state;
    element.dataset.tone = tone;
    symbol.show([tone], () => [tone === 'searching' ? spinner() : icon(tone)]);
    words.show([headline, detail, JSON.stringify(audit?.problems)], () => [
      html('h1', {}, headline),
      html('p', {}, detail),
      audit && problemList(audit, true, store.host),
    ]);
    buttons.show(actions, () => actionButtons(actions, store));
  };
  return { element, show };
}

function bannerOf({ audit, view, proposal }: State): Banner {
  if (proposal && audit?.verdict !== 'invalid') return repairBanner(proposal);
  if (!audit) {
    const detail = 'Reading the files and working out the loss of every point.';
    return { tone: 'searching', headline: 'Auditing…', detail, actions: [] };
  }
  if (audit.findings) return verdictOf(audit, audit.findings, view);
  if (audit.verdict !== 'invalid') {
    const detail = 'The audit was stopped before it had a result.';
    return { tone: 'undecided', headline: 'Undecided', detail, actions: ['audit'] };
  }
  return {
    tone: 'error',
    headline: 'This clustering cannot be audited',
    detail: 'Put this right, and the panel will update:',
    actions: [],
  };
}
