import { dropdown } from '../controls';
import { html, Region } from '../dom';
import { previewOf, type State } from '../state';
import type { Store } from '../store';
import type { Section } from './section';

export function colourPicker(store: Store): Section {
  const region = new Region(html('div', { class: 'pickers-part' }));
  const show = (state: State) => {
    // A repair is all about clusters.
    const names = previewOf(state) ? [] : (state.table?.attributes.map(({ name }) => name) ?? []);
    region.show([state.subject, ...names], () => {
      const choices = ['Colour by cluster', ...names.map((name) => `Colour by ${name}`)];
      const chosen = 1 + names.findIndex((name) => name === state.preferences.colourBy);
      const choose = (at: number) => {
        store.update({ spotlight: undefined });
        store.prefer({ colourBy: at > 0 ? names[at - 1] : undefined });
      };
      return [names.length > 0 && dropdown('Colour', choices, chosen, choose)];
    });
  };
  return { element: region.element, show };
}
