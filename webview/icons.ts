import { svg } from './dom';

const RING = 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 1 0 0-13z';
const LENS = 'M6.8 2a4.8 4.8 0 1 0 0 9.6a4.8 4.8 0 1 0 0-9.6zM10.3 10.3L14 14M4.6 6.8H9';

/** Strokes on a 16 × 16 grid. */
const PATHS = {
  passed: `${RING}M5 8.2l2.1 2.1L11 6`,
  warning: 'M8 2l6.5 11.5h-13zM8 6.3v3.4M8 11.5v.1',
  slight: `${RING}M8 4.8v3.8M8 11v.1`,
  severe: 'M5.3 1.5h5.4l3.8 3.8v5.4l-3.8 3.8H5.3l-3.8-3.8V5.3zM8 4.6v4.2M8 11.2v.1',
  doubt: 'M8 1l7 7l-7 7l-7-7zM6.4 6.5a1.6 1.6 0 1 1 2.4 1.4c-.5.3-.8.6-.8 1.2M8 11v.1',
  information: `${RING}M8 7.4v3.8M8 5v.1`,
  undecided: `${RING}M6.2 6.3a1.8 1.8 0 1 1 2.7 1.6c-.6.3-.9.7-.9 1.4M8 11.4v.1`,
  error: `${RING}M5.7 5.7l4.6 4.6M10.3 5.7l-4.6 4.6`,
  lasso:
    'M4.3 9.7C2.9 9 2 7.9 2 6.5C2 4.3 4.7 2.5 8 2.5s6 1.8 6 4s-2.7 4-6 4h-1M5.6 9a1.4 1.4 0 1 0 0 2.8a1.4 1.4 0 1 0 0-2.8zM5.6 11.8c0 1.4-.8 2.2-2.1 2.4',
  zoomIn: `${LENS}M6.8 4.6V9`,
  zoomOut: LENS,
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  target: 'M8 4a4 4 0 1 0 0 8a4 4 0 1 0 0-8zM8 1.5v4M8 10.5v4M1.5 8h4M10.5 8h4',
  flag: 'M4 14.5V2l9 3.5L4 9',
  close: 'M4 4l8 8M12 4l-8 8',
  clusters: 'M4.5 2.5a2 2 0 1 0 0 4a2 2 0 1 0 0-4zM10 3.5h3.5V7H10zM7 9.2l2.5 4.3h-5z',
} as const;

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const attributes = { class: `icon icon-${name}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' };
  return svg('svg', attributes, svg('path', { d: PATHS[name] }));
}
