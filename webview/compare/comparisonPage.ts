import { EXCEPTIONS_TEXT, hasExceptions, rowTitle } from '../../src/report/compare/comparisonText';
import { COST_MEASURES, FACTOR_MEASURES, MEASURES } from '../../src/report/compare/measures';
import { decode, encode } from '../../src/extension/panel/protocol';
import { statisticText } from '../../src/report/compare/comparisonText';
import type { ComparisonView, ToComparisonPage } from '../../src/extension/panel/protocol';
import type { ComparisonReport } from '../../src/report/compare/model';
import { dropdown } from '../controls';
import { html, Region, type Child } from '../dom';
import type { Host } from '../host';
import { swatch } from '../plot/swatch';
import { dataTable } from '../table';
import { chartOverK, contendersOf, tradeOffChart } from './charts';
import { ChartView } from './chartView';
import { comparisonExports } from './comparisonExports';
import { comparisonHeader } from './comparisonHeader';

const EXCEPTIONS_KEY =
  'A marker at ∞ says that some trials were infinite; the mean below it is that of the rest. A hollow marker is a lower bound: time ran out, and the mean lies on the dotted line.';

/** What outlives the page. */
export interface SavedComparison extends Partial<ToComparisonPage> {
  readonly tradeOff: TradeOff;
}

/** The places in FACTOR_MEASURES and COST_MEASURES of what is set against each other. */
interface TradeOff {
  readonly factor: number;
  readonly cost: number;
}

/** FJR under the maximum loss is where algorithms tend to differ most. */
const FIRST_TRADE_OFF: TradeOff = { factor: 1, cost: 0 };

/** A comparison's charts and numbers, which fill in as results arrive. */
export class ComparisonPage {
  readonly element: HTMLElement;
  private readonly header: ReturnType<typeof comparisonHeader>;
  private readonly legend = new Region(html('ul', { class: 'legend', 'aria-label': 'Legend' }));
  private readonly key = html('p', { class: 'note' }, EXCEPTIONS_KEY);
  private readonly tradeOffView = new ChartView();
  private readonly views = MEASURES.map(() => new ChartView());
  private readonly table = new Region(html('div', { class: 'wide-table' }));
  private readonly results: HTMLElement;
  private tradeOff: TradeOff;
  private uri?: string;
  private comparison?: ComparisonView;

  constructor(private readonly host: Host<SavedComparison>) {
    this.tradeOff = host.saved?.tradeOff ?? FIRST_TRADE_OFF;
    this.header = comparisonHeader(host);
    const exports = comparisonExports(host, () => this.comparison?.report);
    const charts = (isFactor: boolean) => {
      const views = this.views.filter((_, at) => MEASURES[at].isFactor === isFactor);
      return html('div', { class: 'charts' }, ...views.map((view) => view.element));
    };
    this.results = html(
      'div',
      { class: 'results' },
      html('div', { class: 'key' }, this.legend.element, exports),
      this.key,
      part(
        'Fairness against cost',
        'lower left is better',
        this.pickers(),
        this.tradeOffView.element,
      ),
      part('Fairness', 'mean and deviation; 1 is fair', charts(true)),
      part('Cost', 'mean and deviation; lower is better', charts(false)),
      part('Numbers', 'mean ± deviation', this.table.element),
    );
    const attributes = { class: 'comparison', hidden: '' };
    this.element = html('main', attributes, this.header.element, this.results);
  }

  receive(message: ToComparisonPage): void {
    this.uri = message.uri;
    this.comparison = message.comparison ?? this.savedComparison();
    this.show();
  }

  /** A reload of the window has ended whatever was still running. */
  private savedComparison(): ComparisonView | undefined {
    const saved = this.host.saved?.comparison;
    return saved && { ...decode(saved), isRunning: false };
  }

  private pickers(): HTMLElement {
    const picker = (axis: keyof TradeOff, label: string, measures: typeof MEASURES) => {
      const titles = measures.map(({ title }) => title);
      return dropdown(label, titles, this.tradeOff[axis], (chosen) => {
        this.tradeOff = { ...this.tradeOff, [axis]: chosen };
        this.show();
      });
    };
    const factor = picker('factor', 'Fairness factor', FACTOR_MEASURES);
    return html('div', { class: 'pickers' }, factor, picker('cost', 'Cost', COST_MEASURES));
  }

  private show(): void {
    const { comparison, tradeOff, uri } = this;
    if (!comparison) return;
    this.host.save({ uri, tradeOff, comparison: encode(comparison) });
    const { rows, ks } = comparison.report;
    this.element.hidden = false;
    this.header.show(comparison);
    this.results.hidden = rows.length === 0 && !comparison.isRunning;
    this.key.hidden = !rows.some((row) => MEASURES.some(({ of }) => hasExceptions(of(row))));

    const contenders = contendersOf(rows);
    this.legend.show([rows], () =>
      contenders.map(({ marker, title }) =>
        html(
          'li',
          {},
          html('span', {}, swatch(marker), html('bdi', { class: 'legend-name' }, title)),
        ),
      ),
    );
    const [factor, cost] = [FACTOR_MEASURES[tradeOff.factor], COST_MEASURES[tradeOff.cost]];
    this.tradeOffView.show(tradeOffChart(contenders, factor, cost));
    MEASURES.forEach((measure, at) => this.views[at].show(chartOverK(contenders, measure, ks)));
    this.table.show([rows], () => [
      resultTable(comparison.report),
      !this.key.hidden && html('p', { class: 'note' }, EXCEPTIONS_TEXT),
    ]);
  }
}

function part(title: string, aside: string, ...content: Child[]): HTMLElement {
  const heading = [html('h2', {}, title), html('span', { class: 'aside' }, aside)];
  return html('section', {}, html('div', { class: 'heading' }, ...heading), ...content);
}

function resultTable({ rows }: ComparisonReport): HTMLElement {
  const table = dataTable(
    ['Clustering', 'k', ...MEASURES.map(({ title }) => title)],
    rows.map((row) => [
      rowTitle(row),
      String(row.k),
      ...MEASURES.map((measure) => statisticText(measure, row)),
    ]),
  );
  table.querySelectorAll('tbody tr').forEach((line, at) => {
    line.classList.toggle('first-of-k', at > 0 && rows[at].k !== rows[at - 1].k);
  });
  return table;
}
