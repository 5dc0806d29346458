import { unitNear } from './underflow';

export const SCALES = ['none', 'standard', 'minmax'] as const;
export type Scale = (typeof SCALES)[number];

/** Rescales each column of row-major `coordinates` in place. A constant column becomes 0. */
export function scaleColumns(coordinates: Float64Array, dimensions: number, scale: Scale): void {
  if (scale === 'none') return;
  const size = coordinates.length / dimensions;
  for (let column = 0; column < dimensions; column++) {
    let least = Infinity;
    let greatest = -Infinity;
    let sum = 0;
    for (let at = column; at < coordinates.length; at += dimensions) {
      least = Math.min(least, coordinates[at]);
      greatest = Math.max(greatest, coordinates[at]);
      sum += coordinates[at];
    }
    let origin = least;
    let unit = greatest - least;
    if (scale === 'standard') {
      origin = sum / size;
      // In units of the range, no square that matters underflows or overflows.
      const range = unitNear(unit);
      let squares = 0;
      for (let at = column; at < coordinates.length; at += dimensions) {
        squares += ((coordinates[at] - origin) / range) ** 2;
      }
      unit = range * Math.sqrt(squares / size);
    }
    // The extremes tell a constant column; its deviation can round to just above 0.
    const isConstant = least === greatest || unit === 0;
    for (let at = column; at < coordinates.length; at += dimensions) {
      coordinates[at] = isConstant ? 0 : (coordinates[at] - origin) / unit;
    }
  }
}
