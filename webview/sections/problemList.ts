import type { Audit } from '../../src/extension/panel/protocol';
import { html, link } from '../dom';
import type { Host } from '../host';

/** Each problem with a link to its place in the file. */
export function problemList(problems: Audit['problems'], host: Host): HTMLElement {
  const items = problems.map(({ message, place }, index) => {
    const reveal = () => host.post({ type: 'revealProblem', index });
    return html('li', {}, message, ' ', link(place, reveal));
  });
  return html('ul', { class: 'problems' }, ...items);
}
