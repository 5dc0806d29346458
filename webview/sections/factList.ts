import { html } from '../dom';

/** Pairs of a name and a value. */
export function factList(facts: readonly (readonly string[])[]): HTMLElement {
  const items = facts.flatMap(([name, value]) => [html('dt', {}, name), html('dd', {}, value)]);
  return html('dl', { class: 'facts' }, ...items);
}
