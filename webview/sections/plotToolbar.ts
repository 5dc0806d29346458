import { iconButton } from '../controls';
import { html, onClick } from '../dom';
import { ZOOM_STEP, type ScatterPlot } from '../plot/scatterPlot';
import { WHOLE } from '../plot/viewport';

/** Buttons side by side, of which one is pressed. */
export function segmented(label: string, choices: readonly string[], choose: (i: number) => void) {
  const buttons = choices.map((text, i) => onClick(html('button', {}, text), () => choose(i)));
  const element = html('div', { class: 'segmented', role: 'group' }, ...buttons);
  element.setAttribute('aria-label', label);
  const show = (chosen: number, isEnabled: boolean) => {
    buttons.forEach((button, i) => {
      button.setAttribute('aria-pressed', String(i === chosen));
      button.disabled = !isEnabled;
    });
  };
  return { element, show };
}

export function zoomButtons({ panZoom }: ScatterPlot): HTMLElement[] {
  return [
    iconButton('zoomIn', 'Zoom in (+)', () => panZoom.zoomBy(ZOOM_STEP)),
    iconButton('zoomOut', 'Zoom out (−)', () => panZoom.zoomBy(1 / ZOOM_STEP)),
    iconButton('fit', 'Fit all points (0)', () => panZoom.moveTo(WHOLE)),
  ];
}

export function lassoButton(plot: ScatterPlot) {
  const element = iconButton('lasso', 'Lasso a group (Shift+drag)', () => set(!plot.isLassoing));
  const set = (isOn: boolean) => {
    plot.isLassoing = isOn;
    plot.element.classList.toggle('lassoing', isOn);
    element.setAttribute('aria-pressed', String(isOn));
  };
  set(false);
  return { element, set };
}
