import { html } from '../dom';
import { CanvasSurface } from '../plot/canvasSurface';
import { Overlays } from '../plot/overlays';
import { swatch } from '../plot/swatch';
import { currentTheme, onThemeChange } from '../plot/theme';
import { factList } from '../sections/factList';
import type { Chart } from './charts';
import { paintChart, type Target } from './paintChart';

/** Pixels within which the pointer picks a marker. */
const REACH = 16;

/** A chart on the page, with a tooltip on its markers. */
export class ChartView {
  private readonly canvas = html('canvas', { role: 'img' });
  private readonly overlays = new Overlays();
  readonly element = html('div', { class: 'chart' }, this.canvas, ...this.overlays.elements);
  private chart?: Chart;
  private targets: readonly Target[] = [];

  constructor() {
    new ResizeObserver(() => this.paint()).observe(this.element);
    onThemeChange(() => this.paint());
    this.canvas.addEventListener('pointermove', (event) => this.point(this.targetNear(event)));
    this.canvas.addEventListener('pointerleave', () => this.point(undefined));
  }

  show(chart: Chart): void {
    this.chart = chart;
    const label = `${chart.title} against ${chart.xTitle}. The table below has the numbers.`;
    this.canvas.setAttribute('aria-label', label);
    this.paint();
  }

  private paint(): void {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!this.chart || width === 0) return;
    const size = { width, height };
    const surface = new CanvasSurface(this.canvas, size, devicePixelRatio, currentTheme());
    const box = { left: 0, top: 0, right: width, bottom: height };
    this.targets = paintChart(surface, this.chart, box);
    this.point(undefined);
  }

  private targetNear({ offsetX, offsetY }: PointerEvent): Target | undefined {
    const distance = ({ at: [x, y] }: Target) => Math.hypot(x - offsetX, y - offsetY);
    const near = this.targets.filter((target) => distance(target) <= REACH);
    return near.sort((a, b) => distance(a) - distance(b)).at(0);
  }

  private point(target: Target | undefined): void {
    if (target) {
      const { marker, title } = target.contender;
      const heading = html('strong', {}, swatch(marker), title);
      this.overlays.describe([heading, factList(target.mark.facts)]);
    }
    this.overlays.place(target?.at, undefined, this.element.clientWidth);
  }
}
