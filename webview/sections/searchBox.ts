import type { View } from '../../src/report/panel/model';
import { numberText } from '../../src/report/wording/phrases';
import { html } from '../dom';
import { idOf } from '../rows';
import type { State } from '../state';
import type { Store } from '../store';
import type { Section } from './section';

/** Finds points by id as the user types. Enter goes to the next match. */
export function searchBox(store: Store, onFound: (row: number | undefined) => void): Section {
  const input = html('input', {
    type: 'text',
    placeholder: 'Find id',
    'aria-label': 'Find a point by id',
    spellcheck: 'false',
  });
  const tally = html('span', { class: 'aside', role: 'status' });
  let place = 0;

  const go = (wanted: number) => {
    const { view } = store.state;
    const rows = view && input.value ? rowsNamed(view, input.value) : [];
    place = (wanted + rows.length) % rows.length || 0;
    const row = rows.at(place);
    tally.textContent =
      row === undefined ? input.value && 'none' : `${place + 1}/${numberText(rows.length)}`;
    store.update({ selectedRow: row });
    onFound(row);
  };
  input.addEventListener('input', () => go(0));
  input.addEventListener('keydown', ({ key, shiftKey }) => {
    if (key === 'Escape') input.value = '';
    if (key === 'Enter' || key === 'Escape') go(place + (shiftKey ? -1 : 1));
  });
  input.addEventListener('blur', () => {
    tally.textContent = '';
    onFound(undefined);
  });
  let searched: State['subject'];
  const show = ({ subject }: State) => {
    if (subject !== searched) input.value = '';
    searched = subject;
  };
  return { element: html('label', { class: 'search' }, input, tally), show };
}

/** Whole matches first. */
export function rowsNamed(view: View, query: string): number[] {
  const wanted = query.trim().normalize().toLowerCase();
  const [whole, partial]: number[][] = [[], []];
  for (let row = 0; row < view.labels.length; row++) {
    const id = idOf(view, row).toLowerCase();
    if (id.includes(wanted)) (id === wanted ? whole : partial).push(row);
  }
  return whole.concat(partial);
}
