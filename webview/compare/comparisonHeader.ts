import { conclusionOf } from '../../src/report/compare/conclusion';
import { omissionText, setupText, timeLeftText } from '../../src/report/compare/comparisonText';
import { readingText } from '../../src/report/wording/readingText';
import type { ComparisonView } from '../../src/extension/panel/protocol';
import { button, spinner } from '../controls';
import { html, Region } from '../dom';
import type { Host } from '../host';
import { icon } from '../icons';

/** What is compared, how far that has got, and in the end what it shows. */
export function comparisonHeader(host: Pick<Host, 'post'>) {
  const symbol = new Region(html('div', { class: 'verdict-symbol' }));
  const title = html('h1', { role: 'status' });
  const findings = new Region(html('div', { class: 'conclusion' }));
  const setup = new Region(html('div'));
  const stop = button('Stop', 'secondary', () => host.post({ type: 'stop' }));
  const actions = html('div', { class: 'verdict-actions' }, stop);
  const words = html('div', { class: 'verdict-words' }, title, findings.element, setup.element);
  const element = html('section', { class: 'verdict' }, symbol.element, words, actions);

  const show = ({ report, notes, isRunning, secondsLeft }: ComparisonView) => {
    const { instance, done, omissions, reading } = report;
    const share = `${Math.floor(done * 100)}%`;
    const left = secondsLeft === undefined ? '' : `, ${timeLeftText(secondsLeft)}`;
    const ended = done < 1 ? `Stopped at ${share} on` : 'Algorithms compared on';
    title.textContent = isRunning
      ? `Comparing on ${instance}… ${share}${left}`
      : `${ended} ${instance}`;
    actions.hidden = !isRunning;
    symbol.show([isRunning], () => [
      isRunning ? spinner() : icon(done < 1 ? 'undecided' : 'clusters'),
    ]);
    findings.show([isRunning], () => {
      const conclusion = isRunning ? undefined : conclusionOf(report);
      if (!conclusion) return [];
      const lines = conclusion.lines.map((line) => html('li', {}, line));
      return [
        html('p', {}, html('strong', {}, `${conclusion.headline}.`)),
        html('ul', {}, ...lines),
      ];
    });
    const remarks = [...omissions.map(omissionText), ...notes];
    setup.show([], () => [
      html('p', { class: 'note' }, `${setupText(report)} Distance: ${readingText(reading)}.`),
      remarks.length > 0 &&
        html('ul', { class: 'problems note' }, ...remarks.map((text) => html('li', {}, text))),
    ]);
  };
  return { element, show };
}
