import type { View } from '../../src/report/panel/model';
import { counted, shortened } from '../../src/report/wording/phrases';
import { chosenAxes, chosenColour } from '../attributes';
import { iconButton } from '../controls';
import { areSame, html, Region } from '../dom';
import { groupFigure } from '../groupFigure';
import { mainOutlineOf, type Figure } from '../plot/figure';
import { ScatterPlot } from '../plot/scatterPlot';
import { WHOLE } from '../plot/viewport';
import { repairFigure } from '../repair/repairFigure';
import { colouredBy, onAxes } from '../restyle';
import { isLeftOut } from '../rows';
import { previewOf, type State } from '../state';
import type { Store } from '../store';
import { axesPicker } from './axesPicker';
import { colourPicker } from './colourPicker';
import { legendItems } from './legend';
import { pictureLinks } from './pictureLinks';
import { lassoButton, segmented, zoomButtons } from './plotToolbar';
import { searchBox } from './searchBox';
import type { Section } from './section';
import { selectionBar } from './selectionBar';
import { tooltipOf } from './tooltip';

/** The clustering and the chosen group, with the plot's tools, legend and caption. */
export class PlotSection implements Section {
  readonly element: HTMLElement;
  private readonly plot: ScatterPlot;
  private readonly lasso: ReturnType<typeof lassoButton>;
  private readonly sides: ReturnType<typeof segmented>;
  private readonly repairSides: ReturnType<typeof segmented>;
  private readonly parts: readonly Section[];
  private readonly legend = new Region(html('ul', { class: 'legend' }));
  private readonly caption = html('span', { class: 'caption' });
  private readonly placeholder = html('p', { class: 'plot-placeholder' });
  private readonly toGroup = iconButton('target', 'Zoom to the group (G)', () =>
    this.plot.zoomToOutline(),
  );
  private drawn: readonly unknown[] = [];
  private placed?: { readonly inputs: readonly unknown[]; readonly view: View };

  constructor(private readonly store: Store) {
    this.plot = new ScatterPlot({
      describe: (row) => tooltipOf(store.state, row),
      onPoint: (row) => store.askForLosses(row),
      onActivate: (row) => store.reveal(row),
      onToggle: (row) => this.toggle(row),
      onLasso: (rows) => this.selectRows(rows),
      onEscape: () => this.selectRows([]),
      onCamera: (camera) => store.prefer({ camera }),
    });
    this.lasso = lassoButton(this.plot);
    this.sides = segmented('Show the clusters', ['Now', 'If they left'], (side) =>
      store.prefer({ hasLeft: side === 1 }),
    );
    this.repairSides = segmented('Show the repair', ['Before', 'After'], (side) =>
      store.update({ showsBefore: side === 0, spotlight: undefined }),
    );
    const [search, axes, colour, selection] = (this.parts = [
      searchBox(store, (row) => this.plot.pointOut(row)),
      axesPicker(store),
      colourPicker(store),
      selectionBar(store),
    ]);
    const tools = html(
      'div',
      { class: 'tools' },
      this.lasso.element,
      ...zoomButtons(this.plot),
      this.toGroup,
    );
    this.element = html(
      'section',
      { class: 'picture', 'aria-label': 'Plot' },
      html(
        'div',
        { class: 'toolbar' },
        this.sides.element,
        this.repairSides.element,
        search.element,
        tools,
        html('div', { class: 'plot-pickers' }, axes.element, colour.element),
      ),
      html('div', { class: 'stage' }, this.plot.element, this.placeholder),
      selection.element,
      this.legend.element,
      html('p', { class: 'note footer' }, this.caption, pictureLinks(this.plot, store.host)),
    );
  }

  show(state: State): void {
    const { view, viewFailure, spotlight, preferences, audit, showsBefore = false } = state;
    const repair = previewOf(state);
    const group = repair ? undefined : state.group;
    this.element.hidden = !view && audit?.verdict === 'invalid';
    this.element.classList.toggle('blank', !view);
    this.placeholder.hidden = view !== undefined && (!viewFailure || audit?.verdict === 'invalid');
    this.placeholder.textContent = viewFailure ?? 'Drawing the points…';
    for (const part of this.parts) part.show({ ...state, group });
    this.repairSides.element.hidden = !repair;
    for (const tool of [this.sides.element, this.lasso.element, this.toGroup]) {
      tool.hidden = repair !== undefined;
    }
    if (this.store.host.isReport) this.lasso.element.hidden = true;
    if (!view) return;

    const hasLeft = group !== undefined && preferences.hasLeft === true;
    this.sides.show(hasLeft ? 1 : 0, group !== undefined);
    this.repairSides.show(showsBefore ? 0 : 1, true);
    this.toGroup.toggleAttribute('disabled', !group);
    const placed = this.place(view, state);
    const colour = chosenColour(state);
    const inputs = [placed, colour, group, hasLeft, spotlight, repair, showsBefore];
    if (!areSame(inputs, this.drawn)) {
      this.drawn = inputs;
      const figure = repair
        ? repairFigure(placed, repair, { showsBefore, spotlight })
        : groupFigure(colour ? colouredBy(placed, colour) : placed, { group, hasLeft, spotlight });
      this.draw(view, figure, spotlight);
    }
    this.plot.select(state.selectedRow);
  }

  /** Another file or other axes bring their own camera. An edit finds it as the user left it. */
  private place(view: View, state: State): View {
    const axes = chosenAxes(state);
    const inputs = [view, ...(axes ?? [])];
    if (!this.placed || !areSame(inputs, this.placed.inputs)) {
      this.placed = { inputs, view: axes ? onAxes(view, axes) : view };
      this.plot.panZoom.place(state.preferences.camera ?? WHOLE);
    }
    return this.placed.view;
  }

  private draw(view: View, figure: Figure, spotlight: number | undefined): void {
    const points = counted(view.labels.length, 'point');
    const outlined = mainOutlineOf(figure)?.label;
    const summary = `${points} in ${counted(view.clusters.length, 'cluster')}`;
    this.plot.show(figure, outlined ? `${summary}. Outlined: ${outlined}` : summary);
    this.legend.element.dataset.title = shortened(figure.legendTitle ?? 'Clusters');
    this.legend.element.ariaLabel = figure.legendTitle ?? 'Clusters';
    this.caption.textContent = figure.caption;
    this.legend.show([figure], () =>
      legendItems(figure.legend, spotlight, (lit) => this.store.update({ spotlight: lit })),
    );
  }

  /** Adds a row to the group that is shown, or takes it out. */
  private toggle(row: number): void {
    const rows = new Set(this.store.state.group?.rows);
    if (!rows.delete(row)) rows.add(row);
    this.selectRows([...rows]);
  }

  private selectRows(rows: readonly number[]): void {
    if (previewOf(this.store.state) || this.store.host.isReport) return;
    const { view } = this.store.state;
    const lasso = rows.filter((row) => view && !isLeftOut(view, row));
    this.lasso.set(false);
    this.store.prefer({ lasso: lasso.length > 0 ? lasso : undefined });
  }
}
