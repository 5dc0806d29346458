import { html, type Child } from '../dom';
import { CanvasSurface } from './canvasSurface';
import { mainOutlineOf, type Figure } from './figure';
import { attachLasso } from './lasso';
import type { Point } from './markers';
import { Overlays } from './overlays';
import { paintFigure } from './paintFigure';
import { CLICK_DISTANCE, PanZoom } from './panZoom';
import { rowNear, rowsWithin } from './picking';
import { currentTheme, onThemeChange } from './theme';
import {
  cameraOn,
  contains,
  viewportOf,
  WHOLE,
  type Camera,
  type Size,
  type Viewport,
} from './viewport';

export interface PlotListener {
  /** The content of a row's tooltip. */
  describe(row: number): Child[];
  onPoint(row: number): void;
  onActivate(row: number): void;
  onToggle(row: number): void;
  onLasso(rows: number[]): void;
  onEscape(): void;
  onCamera(camera: Camera): void;
}

export const ZOOM_STEP = 1.5;
const PAN_STEP = 40;

const KEYS =
  'Arrow keys pan, plus and minus zoom, 0 fits, G zooms to the group. N and P go to the next and previous point; ' +
  'Enter reveals it in the file, and Space adds it to your selection. Escape clears that.';

/** Draws any figure on a canvas, with pan, zoom, hover, lasso and the keyboard. */
export class ScatterPlot {
  readonly element: HTMLElement;
  readonly panZoom: PanZoom;
  figure?: Figure;
  size: Size = { width: 0, height: 0 };
  /** Dragging draws a lasso, as it always does with Shift. */
  isLassoing = false;

  private readonly canvas = html('canvas', {
    tabindex: 0,
    role: 'application',
    'aria-roledescription': 'scatter plot',
    'aria-description': KEYS,
  });
  private readonly overlays = new Overlays();
  private surface?: CanvasSurface;
  private pointed?: number;
  private selected?: number;
  private isFrameDue = false;

  constructor(private readonly listener: PlotListener) {
    const startsLasso = (event: MouseEvent) => this.isLassoing || event.shiftKey;
    const lasso = attachLasso(this.canvas, startsLasso, (loop) => {
      const scene = this.scene();
      if (scene) listener.onLasso(rowsWithin(scene.figure.layout, scene.viewport, loop));
    });
    this.panZoom = new PanZoom(this.canvas, {
      pans: (event) => !startsLasso(event),
      onMove: () => this.repaint(),
      onRest: (camera) => listener.onCamera(camera),
    });
    this.element = html('div', { class: 'plot' }, this.canvas, lasso, ...this.overlays.elements);
    this.listenToUser();
    new ResizeObserver(() => this.resize()).observe(this.element);
    onThemeChange(() => this.resize());
  }

  /** `summary` stands for the picture with a screen reader. */
  show(figure: Figure, summary: string): void {
    if (figure.layout !== this.figure?.layout) this.pointed = undefined;
    this.figure = figure;
    this.canvas.setAttribute('aria-label', summary);
    this.repaint();
  }

  /** Rings a row, and pans to it if it is out of sight. Also brings the tooltip up to date. */
  select(row: number | undefined): void {
    const isNew = row !== this.selected;
    this.selected = row;
    if (isNew && row !== undefined) this.bringIntoSight(row);
    this.point(this.pointed);
  }

  /** Shows a row's tooltip, as if it were hovered. */
  pointOut(row: number | undefined): void {
    if (row !== undefined) this.bringIntoSight(row);
    this.point(row);
  }

  zoomToOutline(): void {
    const outline = this.figure && mainOutlineOf(this.figure);
    if (!this.figure || !outline) return;
    this.panZoom.moveTo(cameraOn(outline.hull, this.figure.layout, this.size));
  }

  private scene(): { figure: Figure; viewport: Viewport } | undefined {
    const { figure, size } = this;
    if (!figure || size.width === 0 || size.height === 0) return undefined;
    return { figure, viewport: viewportOf(figure.layout, size, this.panZoom.camera) };
  }

  private resize(): void {
    this.size = { width: this.element.clientWidth, height: this.element.clientHeight };
    if (this.size.width === 0 || this.size.height === 0) return;
    this.surface = new CanvasSurface(this.canvas, this.size, devicePixelRatio, currentTheme());
    this.panZoom.place(this.panZoom.camera, this.size);
    // Sizing a canvas blanks it, so waiting for the next frame would flicker.
    this.paint();
  }

  private repaint(): void {
    if (this.isFrameDue) return;
    this.isFrameDue = true;
    requestAnimationFrame(() => {
      this.isFrameDue = false;
      this.paint();
    });
  }

  private paint(): void {
    const scene = this.scene();
    if (scene && this.surface) paintFigure(this.surface, scene.figure, scene.viewport, this.size);
    this.placeOverlays();
  }

  private listenToUser(): void {
    const { canvas, listener } = this;
    const rowAt = ({ offsetX, offsetY }: MouseEvent) => {
      const scene = this.scene();
      return scene && rowNear(scene.figure.layout, scene.viewport, [offsetX, offsetY]);
    };
    let pressedAt: Point = [0, 0];
    let isDrag = false;
    canvas.addEventListener('pointerdown', ({ offsetX, offsetY }) => {
      pressedAt = [offsetX, offsetY];
      isDrag = false;
    });
    canvas.addEventListener('pointermove', (event) => {
      const travel = Math.hypot(event.offsetX - pressedAt[0], event.offsetY - pressedAt[1]);
      isDrag = event.buttons !== 0 && (isDrag || travel > CLICK_DISTANCE);
      const row = isDrag ? undefined : rowAt(event);
      if (row !== this.pointed) this.point(row);
    });
    canvas.addEventListener('pointerleave', () => this.point(undefined));
    canvas.addEventListener('blur', () => this.point(undefined));
    canvas.addEventListener('click', (event) => {
      const row = rowAt(event);
      if (row === undefined || isDrag) return;
      if (event.ctrlKey || event.metaKey) listener.onToggle(row);
      else listener.onActivate(row);
    });
    canvas.addEventListener('keydown', (event) => {
      const act =
        event.ctrlKey || event.metaKey || event.altKey ? undefined : this.actOf(event.key);
      if (!act) return;
      event.preventDefault();
      act();
    });
  }

  private actOf(key: string): (() => void) | undefined {
    const { panZoom, listener, pointed } = this;
    const acts: Partial<Record<string, () => void>> = {
      arrowleft: () => panZoom.panBy(PAN_STEP, 0),
      arrowright: () => panZoom.panBy(-PAN_STEP, 0),
      arrowup: () => panZoom.panBy(0, PAN_STEP),
      arrowdown: () => panZoom.panBy(0, -PAN_STEP),
      '+': () => panZoom.zoomBy(ZOOM_STEP),
      '=': () => panZoom.zoomBy(ZOOM_STEP),
      '-': () => panZoom.zoomBy(1 / ZOOM_STEP),
      '0': () => panZoom.moveTo(WHOLE),
      g: () => this.zoomToOutline(),
      n: () => this.step(1),
      p: () => this.step(-1),
      enter: () => pointed !== undefined && listener.onActivate(pointed),
      ' ': () => pointed !== undefined && listener.onToggle(pointed),
      escape: () => listener.onEscape(),
    };
    return acts[key.toLowerCase()];
  }

  private step(by: 1 | -1): void {
    if (!this.figure) return;
    const count = this.figure.layout.x.length;
    const from = this.pointed ?? this.selected ?? (by === 1 ? -1 : 0);
    const row = (from + by + count) % count;
    this.pointOut(row);
  }

  private bringIntoSight(row: number): void {
    const scene = this.scene();
    if (!scene || row >= scene.figure.layout.x.length || this.placeOf(row)) return;
    const { figure, viewport } = scene;
    const [x, y] = [viewport.x(figure.layout.x[row]), viewport.y(figure.layout.y[row])];
    this.panZoom.panBy(this.size.width / 2 - x, this.size.height / 2 - y);
  }

  private point(row: number | undefined): void {
    if (row !== undefined && row !== this.pointed) this.listener.onPoint(row);
    this.pointed = row;
    this.overlays.describe(row === undefined ? [] : this.listener.describe(row));
    this.placeOverlays();
  }

  /** Undefined when the row is out of sight. */
  private placeOf(row: number | undefined): Point | undefined {
    const scene = this.scene();
    if (!scene || row === undefined) return undefined;
    const { figure, viewport } = scene;
    const place: Point = [viewport.x(figure.layout.x[row]), viewport.y(figure.layout.y[row])];
    return contains(viewport.frame, ...place) ? place : undefined;
  }

  private placeOverlays(): void {
    this.overlays.place(this.placeOf(this.pointed), this.placeOf(this.selected), this.size.width);
  }
}
