import { html, type Child } from '../dom';
import type { Point } from './markers';

/** Pixels between a point and its tooltip. */
const GAP = 14;

/** The rings and the tooltip. They are elements, so that hovering never repaints the canvas. */
export class Overlays {
  private readonly tooltip = html('div', { class: 'plot-tooltip idle', role: 'status' });
  private readonly pointedRing = html('div', { class: 'plot-ring', hidden: '' });
  private readonly selectedRing = html('div', { class: 'plot-ring selected', hidden: '' });
  readonly elements = [this.selectedRing, this.pointedRing, this.tooltip];

  describe(children: Child[]): void {
    const content = html('div', {}, ...children);
    // A screen reader speaks each change.
    if (content.textContent === this.tooltip.textContent) return;
    this.tooltip.replaceChildren(...content.childNodes);
  }

  /** A place is undefined when there is no such point in sight. */
  place(pointed: Point | undefined, selected: Point | undefined, plotWidth: number): void {
    moveTo(this.selectedRing, selected);
    moveTo(this.pointedRing, pointed);
    // A live region that is hidden outright says nothing when it comes back.
    this.tooltip.classList.toggle('idle', !pointed);
    if (!pointed) return;
    const [x, y] = pointed;
    const { offsetWidth: width, offsetHeight: height } = this.tooltip;
    moveTo(this.tooltip, [
      Math.round(Math.max(0, Math.min(plotWidth - width, x - width / 2))),
      Math.round(y > height + GAP ? y - height - GAP : y + GAP),
    ]);
  }
}

function moveTo(element: HTMLElement, place: Point | undefined): void {
  element.hidden = !place;
  if (place) element.style.translate = `${place[0]}px ${place[1]}px`;
}
