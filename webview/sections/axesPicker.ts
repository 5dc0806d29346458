import { tellingPair } from '../../src/core/projection/tellingPair';
import { axesOf, chosenAxes } from '../attributes';
import { dropdown } from '../controls';
import { html, Region } from '../dom';
import { previewOf, type State } from '../state';
import type { Store } from '../store';
import type { Section } from './section';

/** For more than two columns of numbers: the picture of the audited space, or any two of them. */
export function axesPicker(store: Store): Section {
  const region = new Region(html('div', { class: 'pickers-part' }));
  const choose = (columns?: readonly [string, string]) =>
    store.prefer({ columns, camera: undefined });
  const columnPicker = (names: string[], axis: 0 | 1, chosen: string) => {
    const label = axis === 0 ? 'Horizontal axis' : 'Vertical axis';
    const picker = dropdown(label, names, names.indexOf(chosen), (at) => {
      const [x, y] = store.state.preferences.columns ?? names;
      choose(axis === 0 ? [names[at], y] : [x, names[at]]);
    });
    const letter = html('span', { class: 'aside', 'aria-hidden': 'true' }, axis === 0 ? 'x' : 'y');
    return html('div', { class: 'axis' }, letter, picker);
  };

  const show = (state: State) => {
    const names = axesOf(state).map(({ name }) => name);
    const axes = chosenAxes(state);
    const own = state.view?.projection.method === 'pca' ? 'Principal components' : 'As audited';
    region.show([state.subject, own, axes === undefined, ...names], () => {
      if (names.length <= 2 && !axes) return [];
      const method = dropdown('Projection', [own, 'Two columns'], axes ? 1 : 0, (chosen) =>
        choose(chosen === 1 ? firstPair(store.state) : undefined),
      );
      if (!axes) return [method];
      return [
        method,
        html(
          'div',
          { class: 'axes' },
          columnPicker(names, 0, axes[0].name),
          columnPicker(names, 1, axes[1].name),
        ),
      ];
    });
  };
  return { element: region.element, show };
}

/** The pair that shows the group, or the points that a repair moves, best. */
function firstPair(state: State): [string, string] {
  const axes = axesOf(state);
  const rows = previewOf(state)?.moved ?? state.group?.rows;
  const [x, y] = rows
    ? tellingPair(
        axes.map(({ values }) => values),
        rows,
      )
    : [0, 1];
  return [axes[x].name, axes[y].name];
}
