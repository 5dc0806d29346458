import { omissionText, setupText } from '../../src/report/compare/comparisonText';
import { readingText } from '../../src/report/wording/readingText';
import type { ComparisonView } from '../../src/extension/panel/protocol';
import { button, spinner } from '../controls';
import { html, Region } from '../dom';
import type { Host } from '../host';
import { icon } from '../icons';

/** What is compared, and how far that has got. */
export function comparisonHeader(host: Pick<Host, 'post'>) {
  const symbol = new Region(html('div', { class: 'verdict-symbol' }));
  const title = html('h1', { role: 'status' });
  const setup = new Region(html('div'));
  const stop = button('Stop', 'secondary', () => host.post({ type: 'stop' }));
  const actions = html('div', { class: 'verdict-actions' }, stop);
  const words = html('div', { class: 'verdict-words' }, title, setup.element);
  const element = html('section', { class: 'verdict' }, symbol.element, words, actions);

  const show = ({ report, notes, isRunning }: ComparisonView) => {
    const { instance, done, omissions, reading } = report;
    const share = `${Math.floor(done * 100)}%`;
    const ended = done < 1 ? `Stopped at ${share} on` : 'Algorithms compared on';
    title.textContent = isRunning ? `Comparing on ${instance}… ${share}` : `${ended} ${instance}`;
    actions.hidden = !isRunning;
    symbol.show([isRunning], () => [
      isRunning ? spinner() : icon(done < 1 ? 'undecided' : 'clusters'),
    ]);
    const remarks = [...omissions.map(omissionText), ...notes];
    setup.show([], () => [
      html('p', {}, `${setupText(report)} Distance: ${readingText(reading)}.`),
      remarks.length > 0 &&
        html('ul', { class: 'problems note' }, ...remarks.map((text) => html('li', {}, text))),
    ]);
  };
  return { element, show };
}
