import { NO_DEADLINE } from '../deadline';
import type { Frame, Recipe } from '../space/frame';
import type { Grid } from '../space/rescale';
import { Allowance } from './allowance';
import type { Labelling, MeanTable } from './labelling';
import { Trial } from './trial';

/**
 * For each recipe, the share of the points whose nearest cluster mean, under its metric, is their
 * own. Undefined for one that does not suit the data, as unit rows do not suit the globe.
 */
export function fitsOf(
  frame: Frame,
  labels: ArrayLike<number>,
  recipes: readonly Recipe[],
): (number | undefined)[] {
  const trial = new Trial(frame, labels, new Allowance(NO_DEADLINE));
  const { all } = trial;
  return recipes.map((recipe) => {
    const grid = trial.gridOf(recipe);
    if (!grid) return undefined;
    if (recipe.metric !== 'manhattan' && recipe.metric !== 'chebyshev') return trial.fitOf(recipe);
    const table = tabulate(grid, all, recipe.metric === 'manhattan' ? (a, b) => a + b : Math.max);
    return 1 - all.misfits(table).length / all.probes.length;
  });
}

function tabulate(
  grid: Grid,
  labelling: Labelling,
  combine: (a: number, b: number) => number,
): MeanTable {
  const { coordinates, dimensions } = grid;
  const { probes, k } = labelling;
  const means = labelling.meansOf(grid);
  return labelling.emptyTable().map((_, cell) => {
    const from = probes[Math.floor(cell / k)] * dimensions;
    const to = (cell % k) * dimensions;
    let length = 0;
    for (let t = 0; t < dimensions; t++)
      length = combine(length, Math.abs(coordinates[from + t] - means[to + t]));
    return length;
  });
}
