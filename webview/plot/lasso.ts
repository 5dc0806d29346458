import { svg } from '../dom';
import { polygonPath, type Point } from './markers';

/** Pixels between a loop's corners: fewer corners make testing 100,000 points quicker. */
const STEP = 5;

/** Lets the user draw a loop over `target`, and returns the layer that shows it meanwhile. */
export function attachLasso(
  target: HTMLElement,
  startsLasso: (event: PointerEvent) => boolean,
  onLoop: (loop: Point[]) => void,
): SVGElement {
  const path = svg('path');
  let loop: Point[] | undefined;
  const end = () => {
    loop = undefined;
    path.removeAttribute('d');
  };
  target.addEventListener('pointerdown', (event) => {
    if (event.button !== 0 || !startsLasso(event)) return;
    target.setPointerCapture(event.pointerId);
    loop = [[event.offsetX, event.offsetY]];
  });
  target.addEventListener('pointermove', ({ offsetX, offsetY }) => {
    if (!loop) return;
    const [lastX, lastY] = loop[loop.length - 1];
    if (Math.hypot(offsetX - lastX, offsetY - lastY) < STEP) return;
    loop.push([offsetX, offsetY]);
    path.setAttribute('d', polygonPath(loop));
  });
  target.addEventListener('pointerup', () => {
    if (loop && loop.length > 2) onLoop(loop);
    end();
  });
  target.addEventListener('pointercancel', end);
  target.addEventListener('keydown', ({ key }) => key === 'Escape' && end());
  return svg('svg', { class: 'plot-lasso', 'aria-hidden': 'true' }, path);
}
