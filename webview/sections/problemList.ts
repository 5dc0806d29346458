import type { Audit } from '../../src/extension/panel/protocol';
import { html, link } from '../dom';
import type { Host } from '../host';

/** The grave problems, or else the others, each with a link to its place in the file. */
export function problemList({ problems }: Audit, grave: boolean, host: Host) {
  const items = problems.flatMap(({ message, place, isGrave }, index) => {
    const reveal = () => host.post({ type: 'revealProblem', index });
    return isGrave === grave ? [html('li', {}, message, ' ', link(place, reveal))] : [];
  });
  return items.length > 0 && html('ul', { class: 'problems' }, ...items);
}
