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

const CORE_ICONS = { passed: 'passed', violated: 'information', undecided: 'undecided' } as const;

/** The verdict in plain words, or what stands in its way, and what to do next. */
export function verdictSection(store: Store): Section {
  const symbol = new Region(html('div', { class: 'verdict-symbol' }));
  const words = new Region(html('div', { class: 'verdict-words', role: 'status' }));
  const buttons = new Region(html('div', { class: 'verdict-actions' }));
  // Apart from the verdict, which changes with each step of a search, so that no click is lost.
  const doubts = new Region(html('div', { class: 'doubts', role: 'alert' }));
  const parts = [symbol, doubts, words, buttons].map((region) => region.element);
  const element = html('section', { class: 'verdict', 'aria-label': 'Verdict' }, ...parts);

  const show = (state: State) => {
    // The last verdict stays until the picture that its words refer to has come.
    if (isReloading(state)) return;
    const { tone, headline, detail, proof, core, actions } = bannerOf(state);
    const { audit, proposal } = state;
    const problems = JSON.stringify(audit?.problems);
    const isDoubted = !!audit?.findings && audit.problems.some(({ kind }) => kind === 'doubt');
    const shownTone = isDoubted ? 'doubt' : tone;
    element.dataset.tone = shownTone;
    symbol.show([shownTone], () => [shownTone === 'searching' ? spinner() : icon(shownTone)]);
    doubts.show([problems, isDoubted], () =>
      isDoubted
        ? [html('h1', {}, 'The data may be misread'), problemList(audit, 'doubt', store.host)]
        : [],
    );
    // A verdict that may answer the wrong question gets one line.
    const isBrief = isDoubted && !proposal;
    words.show([headline, detail, proof, core?.text, problems, isBrief], () =>
      isBrief
        ? [html('p', { class: 'as-read' }, 'As it is read now: ', html('strong', {}, headline))]
        : [
            html('h1', {}, headline),
            html('p', {}, detail),
            proof && html('p', { class: 'note' }, proof),
            core && html('p', { class: 'core-line' }, icon(CORE_ICONS[core.verdict]), core.text),
            audit && problemList(audit, 'error', store.host),
          ],
    );
    const isUrged = !!proposal || !(isDoubted || tone === 'passed' || tone === 'slight');
    buttons.show([isUrged, ...actions], () => actionButtons(actions, store, isUrged));
  };
  return { element, show };
}

function bannerOf({ audit, proposal }: State): Banner {
  if (proposal && audit?.verdict !== 'invalid') return repairBanner(proposal);
  if (!audit) {
    const detail = 'Reading the files and working out the loss of every point.';
    return { tone: 'searching', headline: 'Auditing…', detail, actions: [] };
  }
  if (audit.findings) return verdictOf(audit.findings, audit.final);
  if (audit.verdict !== 'invalid') {
    const detail = 'The audit was stopped before it had a result.';
    return { tone: 'undecided', headline: 'Undecided', detail, actions: ['audit'] };
  }
  return {
    tone: 'error',
    headline: 'This clustering cannot be audited',
    detail: 'Put this right first:',
    actions: [],
  };
}
