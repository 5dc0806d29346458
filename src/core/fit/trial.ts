import { termText, type Frame, type Recipe } from '../space/frame';
import type { Grid } from '../space/rescale';
import { componentCount, stepsOf } from '../space/scale';
import { magnified } from '../space/underflow';
import type { Allowance } from './allowance';
import { ColumnCache } from './columnCache';
import { Labelling, type MeanTable } from './labelling';

/** Probes times clusters times columns: about 15 ms for the fit that is reported. */
const MOST_MEASURED = 6e6;
/** Probes times clusters in the search, at which one row in a hundred still shows. */
const SEARCH_CELLS = 8000;
/** The same times the columns. */
const MOST_SEARCHED = 130_000;
const FEWEST_SEARCH_PROBES = 300;
const GLANCED_ROWS = 150;

/** Measures spaces against labels, on the points that an instance with that recipe would have. */
export class Trial {
  /** The same labels, with ever fewer probes. */
  readonly all: Labelling;
  readonly sample: Labelling;
  readonly glance: Labelling;
  readonly columns: ColumnCache;
  private readonly known = new Map<string, Int32Array | undefined>();
  private last?: { key: string; grid?: Grid; glanced?: { table: MeanTable; means: Float64Array } };

  constructor(
    readonly frame: Frame,
    labels: ArrayLike<number>,
    readonly allowance: Allowance,
  ) {
    const width = frame.reduce((sum, { parts }) => sum + parts.length, 0);
    const labelling = Labelling.of(labels);
    const { k } = labelling;
    const measured = MOST_MEASURED / width / k;
    this.columns = new ColumnCache(frame);
    this.all = labelling.probedAt(measured);
    this.sample = labelling.probedAt(
      Math.min(
        measured,
        Math.max(Math.min(SEARCH_CELLS, MOST_SEARCHED / frame.length) / k, FEWEST_SEARCH_PROBES),
      ),
    );
    this.glance = labelling.probedAt(GLANCED_ROWS);
  }

  /** Coordinates in which the metric is a norm. Undefined if the recipe does not suit the data. */
  gridOf(recipe: Recipe): Grid | undefined {
    const key = keyOf(recipe);
    if (this.last?.key !== key) this.last = { key, grid: this.newGrid(recipe) };
    return this.last.grid;
  }

  /** The probes that are not nearest their own cluster's mean: all, where there is no such space. */
  misfitsOf(recipe: Recipe): Int32Array {
    const key = keyOf(recipe);
    if (!this.known.has(key)) {
      const grid = this.gridOf(recipe);
      this.allowance.spend(this.all.probes.length * this.all.k * (grid?.dimensions ?? 0));
      this.known.set(key, grid && this.all.misfits(this.all.tabulate(grid)));
    }
    return this.known.get(key) ?? this.all.probes;
  }

  fitOf(recipe: Recipe): number {
    return 1 - this.misfitsOf(recipe).length / this.all.probes.length;
  }

  /** The table of `glance` less one numeric column's share, unless principal components hide that. */
  glanceWithout(recipe: Recipe, name: string): MeanTable | undefined {
    const grid = this.gridOf(recipe);
    if (!grid || !this.last) return undefined;
    const { glance, columns } = this;
    const glanced = (this.last.glanced ??= {
      table: glance.tabulate(grid),
      means: glance.meansOf(grid),
    });
    const { table } = glanced;
    const place = recipe.terms.findIndex(({ column }) => column === name);
    if (place < 0) return table;
    if (recipe.terms.length === 1 || stepsOf(recipe.scale).some(componentCount)) return undefined;
    const { coordinates, dimensions } = grid;
    const axis = recipe.terms
      .slice(place)
      .reduce(
        (end, { column, encoding }) =>
          end - columns.partsOf(columns.column(column), encoding).length,
        dimensions,
      );
    return table.map((squares, cell) => {
      const row = glance.probes[Math.floor(cell / glance.k)];
      return (
        squares -
        (coordinates[row * dimensions + axis] -
          glanced.means[(cell % glance.k) * dimensions + axis]) **
          2
      );
    });
  }

  /** As `gridOf`, but the caller's own to change. */
  newGrid(recipe: Recipe): Grid | undefined {
    try {
      const { coordinates, dimensions } = this.columns.gridOf(recipe);
      this.allowance.spend(4 * coordinates.length);
      return { coordinates: magnified(coordinates), dimensions };
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }
}

export function keyOf({ terms, scale, metric }: Recipe): string {
  return JSON.stringify([terms.map(termText), stepsOf(scale), metric]);
}

export function without(recipe: Recipe, names: readonly string[]): Recipe {
  return { ...recipe, terms: recipe.terms.filter(({ column }) => !names.includes(column)) };
}
