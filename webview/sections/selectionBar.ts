import type { GroupEvaluation } from '../../src/report/panel/model';
import { counted, numberText } from '../../src/report/wording/phrases';
import { CRITERION_NAMES, gainText, LOSS_NAMES } from '../../src/report/wording/factorText';
import { iconButton, spinner } from '../controls';
import { html, Region } from '../dom';
import { icon } from '../icons';
import type { State } from '../state';
import type { Store } from '../store';
import type { Section } from './section';

/** Whether the group that the user has lassoed is large enough, and what it would gain. */
export function selectionBar(store: Store): Section {
  const words = new Region(html('div', { class: 'selection-words', role: 'status' }));
  const clear = iconButton('close', 'Clear the selection (Esc)', () =>
    store.prefer({ lasso: undefined }),
  );
  const element = html('div', { class: 'selection' }, words.element, clear);

  const show = ({ group, evaluation, awaitsEvaluation, groupFailure, audit }: State) => {
    element.hidden = group?.source !== 'lasso';
    words.show([group, evaluation, awaitsEvaluation], () => {
      if (group?.source !== 'lasso' || !audit?.findings) return [];
      if (awaitsEvaluation) {
        return [spinner(), html('p', {}, `Measuring ${counted(group.rows.length, 'point')}…`)];
      }
      if (!evaluation)
        return [icon('error'), html('p', {}, groupFailure ?? 'These points are gone.')];
      const { threshold, alpha } = audit.findings;
      const size = html('strong', {}, sizeText(evaluation, threshold));
      const symbol = icon(evaluation.isViolation ? 'warning' : 'information');
      return [symbol, html('p', {}, size, ' ', outcomeText(evaluation, alpha))];
    });
  };
  return { element, show };
}

function sizeText({ rows, shortfall }: GroupEvaluation, threshold: number): string {
  const points = counted(rows.length, 'point');
  return shortfall === 0
    ? `${points}: large enough for a cluster.`
    : `${points}: ${numberText(shortfall)} short of the ${numberText(threshold)} a cluster takes.`;
}

function outcomeText(evaluation: GroupEvaluation, alpha: number): string {
  const { rows, gainers, gain, criterion, loss, isViolation } = evaluation;
  const who = gainers === rows.length ? 'All' : gainers === 0 ? 'None' : numberText(gainers);
  const measure = `${CRITERION_NAMES[criterion]} gain ${gainText(gain, alpha)}`;
  const outcome = isViolation ? 'a violation' : 'not a violation';
  return `${who} would be better off. ${measure} (${LOSS_NAMES[loss].toLowerCase()}): ${outcome}.`;
}
