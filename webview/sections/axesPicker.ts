import type { View } from '../../src/report/panel/model';
import { dropdown } from '../controls';
import { html, Region } from '../dom';
import { columnNamesOf } from '../rows';
import type { State } from '../state';
import type { Store } from '../store';
import type { Section } from './section';

/** For more than two columns: principal components, or any two of them. */
export function axesPicker(store: Store): Section {
  const region = new Region(html('div', { class: 'axes' }));
  const shownColumns = () => {
    const { view, preferences } = store.state;
    const count = view ? columnNamesOf(view).length : 0;
    return preferences.columns?.every((column) => column < count) ? preferences.columns : undefined;
  };
  const columnPicker = (view: View, axis: 0 | 1, chosen: number) => {
    const label = axis === 0 ? 'Horizontal axis' : 'Vertical axis';
    const picker = dropdown(label, columnNamesOf(view), chosen, (column) => {
      const [x, y] = shownColumns() ?? [0, 1];
      store.showColumns(axis === 0 ? [column, y] : [x, column]);
    });
    const arrow = html('span', { class: 'aside', 'aria-hidden': 'true' }, axis === 0 ? 'x' : 'y');
    return html('div', { class: 'axis' }, arrow, picker);
  };

  const show = ({ subject, view }: State) => {
    const names = view ? columnNamesOf(view) : [];
    const columns = shownColumns();
    region.element.hidden = names.length <= 2;
    region.show([subject, columns === undefined, ...names], () => {
      if (!view || names.length <= 2) return [];
      const methods = ['Principal components', 'Two columns'];
      const method = dropdown('Projection', methods, columns ? 1 : 0, (chosen) =>
        store.showColumns(chosen === 1 ? [0, 1] : undefined),
      );
      if (!columns) return [method];
      return [method, columnPicker(view, 0, columns[0]), columnPicker(view, 1, columns[1])];
    });
  };
  return { element: region.element, show };
}
