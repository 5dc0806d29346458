import { alongAxes, principalAxes } from '../space/principalAxes';
import { rescale, type Grid } from '../space/rescale';
import type { ScaleStep } from '../space/scale';
import type { Labelling, MeanTable } from './labelling';

const MOST_PCA_COLUMNS = 100;

/**
 * The tables of a grid after each last step that mixes its columns: every number of leading
 * components, and then unit rows. Each is good until the next. It spoils the grid.
 */
export function* mixedTables(grid: Grid, labelling: Labelling): Generator<[ScaleStep, MeanTable]> {
  const { coordinates, dimensions } = grid;
  if (dimensions === 1) return;
  if (dimensions <= MOST_PCA_COLUMNS) {
    const axes = principalAxes(coordinates, dimensions);
    const probes = new Float64Array(labelling.probes.length * dimensions);
    labelling.probes.forEach((row, probe) =>
      probes.set(
        coordinates.subarray(row * dimensions, (row + 1) * dimensions),
        probe * dimensions,
      ),
    );
    const [points, means] = [probes, labelling.meansOf(grid)].map((rows) =>
      alongAxes(rows, axes, dimensions),
    );
    const table = labelling.emptyTable();
    for (let axis = 0; axis < dimensions - 1; axis++) {
      addAxis(table, points, means, axis, dimensions);
      yield [`pca(${axis + 1})`, table];
    }
  }
  yield ['unit', labelling.tabulate(rescale(grid, ['unit']))];
}

export function mixingSteps({ coordinates, dimensions }: Grid): number {
  return coordinates.length * (8 + (dimensions <= MOST_PCA_COLUMNS ? dimensions / 2 : 0));
}

function addAxis(
  table: MeanTable,
  points: Float64Array,
  means: Float64Array,
  axis: number,
  dimensions: number,
) {
  for (let point = axis, cell = 0; point < points.length; point += dimensions) {
    for (let mean = axis; mean < means.length; mean += dimensions)
      table[cell++] += (points[point] - means[mean]) ** 2;
  }
}
