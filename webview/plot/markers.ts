export type Point = [x: number, y: number];

/** A CSS variable of styles/theme.css. */
export type Color = `${'cluster' | 'ramp'}-${number}` | 'ink' | 'muted' | 'grid' | 'paper';

export interface Marker {
  readonly shape: Shape;
  readonly color: Color;
  /** Ringed to stand out, faint to stand back, unlit to all but vanish, hollow for a point in no cluster. */
  readonly style?: 'ringed' | 'faint' | 'unlit' | 'hollow';
}

/** Corners at the given distances from the centre, in turn, starting `turn` of a turn from up. */
function radial(corners: number, radii: readonly number[], turn = 0): Point[] {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn);
    const radius = radii[corner % radii.length];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

/** Four arms, the first `turn` of a turn from up. */
function arms(turn: number): Point[] {
  const [left, right, inner] = [
    radial(4, [1.25], turn - 1 / 18),
    radial(4, [1.25], turn + 1 / 18),
    radial(4, [0.6], turn + 1 / 8),
  ];
  return left.flatMap((corner, arm) => [corner, right[arm], inner[arm]]);
}

/** Of about the same visual weight at radius 1. */
const OUTLINES = {
  circle: radial(20, [1]),
  triangle: radial(3, [1.35]),
  square: radial(4, [1.25], 1 / 8),
  diamond: radial(4, [1.35, 1.05]),
  wedge: radial(3, [1.35], 1 / 2),
  plus: arms(0),
  pentagon: radial(5, [1.12]),
  cross: arms(1 / 8),
  star: radial(10, [1.5, 0.7]),
};

export type Shape = keyof typeof OUTLINES;

// With eight shapes, neighbours differ in both, and no pair repeats below 56 clusters.
const COLOR_COUNT = 14;
const CLUSTER_SHAPES: readonly Shape[] = [
  'circle',
  'triangle',
  'square',
  'diamond',
  'wedge',
  'plus',
  'pentagon',
  'cross',
];

/** The colours for a column of numbers, from low to high. */
export const RAMP_STEPS = 5;

export const NEW_CLUSTER_MARKER: Marker = { shape: 'star', color: 'ink' };
export const NOISE_MARKER: Marker = { shape: 'circle', color: 'muted', style: 'hollow' };

/** Colour words by their place in the palette. */
const COLOR_WORDS = ['blue', 'orange', 'green', 'pink', undefined, 'red', 'purple'];

/** A marker for each cluster. One that is named after a colour gets it, lest "Red" be drawn blue. */
export function markersFor(names: readonly string[]): Marker[] {
  const asked = names.map((name) => COLOR_WORDS.indexOf(name.toLowerCase()));
  const all = Array.from({ length: COLOR_COUNT }, (_, color) => color);
  const free = all.filter((color) => !asked.includes(color));
  let turn = 0;
  return asked.map((color, cluster) => ({
    shape: CLUSTER_SHAPES[cluster % CLUSTER_SHAPES.length],
    color: `cluster-${color >= 0 ? color : free[turn++ % free.length]}`,
  }));
}

export function shapePath(shape: Shape, radius: number): string {
  return polygonPath(OUTLINES[shape].map(([x, y]) => [x * radius, y * radius]));
}

export function polygonPath(corners: readonly Point[]): string {
  return `M${corners.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join('L')}Z`;
}

export function rounded(pixels: number): number {
  return Math.round(pixels * 100) / 100;
}
