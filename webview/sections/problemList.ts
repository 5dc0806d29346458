import type { ShownAudit, ShownProblem } from '../../src/report/panel/shownAudit';
import { button } from '../controls';
import { html, link } from '../dom';
import type { Host } from '../host';

/** The problems of one kind, each with a link to its place in the file, and its remedies. */
export function problemList({ problems }: ShownAudit, wanted: ShownProblem['kind'], host: Host) {
  const first = problems.findIndex(({ kind }) => kind === wanted);
  const items = problems.flatMap(({ kind, message, place, remedies }, index) => {
    if (kind !== wanted) return [];
    if (host.isReport) return html('li', {}, message, ' ', html('span', { class: 'aside' }, place));
    const controls = remedies.map((title, at) => {
      const apply = () => host.post({ type: 'remedy', index, title });
      if (kind === 'note') return link(title, apply);
      return button(title, index === first && at === 0 ? 'primary' : 'secondary', apply);
    });
    const reveal = link(place, () => host.post({ type: 'revealProblem', index }));
    return html('li', {}, message, ' ', reveal, html('div', { class: 'remedies' }, ...controls));
  });
  return items.length > 0 && html('ul', { class: 'problems' }, ...items);
}
