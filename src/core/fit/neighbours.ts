import type { Grid } from '../space/rescale';
import type { Labelling } from './labelling';

/**
 * Whether each of `rows` is in the cluster of its nearest neighbour, as where clusters follow the
 * density. A point at the same place would say nothing, so it does not count.
 */
export function followNeighbours(grid: Grid, labelling: Labelling, rows: Int32Array): boolean {
  const { labels } = labelling;
  return rows.every((row) => labels[nearestTo(row, grid, labelling.rows)] === labels[row]);
}

/** The nearest of `rows` that lies elsewhere than `row`. */
export function nearestTo(row: number, grid: Grid, rows: Int32Array): number {
  let nearest = row;
  let least = Infinity;
  for (let at = 0; at < rows.length; at++) {
    const squares = squaresBetween(grid, row, rows[at]);
    if (squares > 0 && squares < least) {
      least = squares;
      nearest = rows[at];
    }
  }
  return nearest;
}

export function squaresBetween({ coordinates, dimensions }: Grid, a: number, b: number): number {
  let squares = 0;
  for (let t = 0; t < dimensions; t++) {
    const step = coordinates[a * dimensions + t] - coordinates[b * dimensions + t];
    squares += step * step;
  }
  return squares;
}
