import { valuesAt } from '../rows';
import type { FrameColumn, Recipe } from '../space/frame';
import { columnOf, type Grid } from '../space/rescale';
import { Labelling, type MeanTable } from './labelling';
import type { Stray, StrayKind } from './leaks';
import { rankCorrelation, ranksOf } from './ranks';
import { without, type Trial } from './trial';

// What a column is, judged in the space of the other columns. Thresholds were tuned on scripts/spaces.

/** The rank correlation from which a column is taken for each measure. */
const LIKENESS = { distance: 0.97, silhouette: 0.9, confidence: 0.6 } as const;
type Measure = keyof typeof LIKENESS;

/** Derived columns blur the space in which each other is tested, so at first less likeness will do. */
const BLURRED_LIKENESS = 0.5;
/** In few dimensions a true feature is much like the distance to an outlying centre. */
const EXACT_LIKENESS = 0.995;
const MOST_DERIVED = 4;
/** They are added at the end of a table. */
const MOST_TESTED = 40;
const MOST_CODES = 60;
const FEWEST_ROWS = 12;

/** Columns that were computed from the clustering: a distance to the centre, and the like. */
export function derivedColumns(
  columns: readonly FrameColumn[],
  recipe: Recipe,
  trial: Trial,
): Stray[] {
  const { glance } = trial;
  if (glance.probes.length < FEWEST_ROWS || trial.allowance.isSpent()) return [];
  const tested = columns
    .filter(({ parts }) => !parts[0].every(Number.isInteger))
    .slice(-MOST_TESTED);
  const likenessesIn = (table: MeanTable, column: FrameColumn) => {
    const values = valuesAt(column.parts[0], glance.probes);
    const measures = measuresOf(table, glance);
    const ranks = ranksOf(values);
    return measuresFor(values, glance.k).map((kind) => ({
      column: column.name,
      kind,
      likeness: rankCorrelation(ranks, ranksOf(measures[kind === 'distance' ? 0 : 1])),
    }));
  };
  const suspects = tested
    .map((column) => {
      const table = trial.glanceWithout(recipe, column.name);
      const likenesses = table ? likenessesIn(table, column) : [];
      return { column, likeness: Math.max(0, ...likenesses.map(({ likeness }) => likeness)) };
    })
    .filter(({ likeness }) => likeness >= BLURRED_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ column }) => column);
  for (let count = Math.min(MOST_DERIVED, suspects.length); count > 0; count--) {
    const group = suspects.slice(0, count);
    const rest = trial.gridOf(
      without(
        recipe,
        group.map(({ name }) => name),
      ),
    );
    if (!rest) continue;
    const table = glance.tabulate(rest);
    const found = group.flatMap(
      (column) =>
        likenessesIn(table, column).find(({ kind, likeness }) => likeness >= LIKENESS[kind]) ?? [],
    );
    if (found.length === count) return found.map(({ column, kind }) => ({ column, kind }));
  }
  return [];
}

function measuresFor(values: Float64Array, k: number): Measure[] {
  const sorted = values.toSorted();
  const [least, median, greatest] = [0, 0.5, 1].map(
    (share) => sorted[Math.floor(share * (sorted.length - 1))],
  );
  const fits: Record<Measure, boolean> = {
    distance: least >= 0,
    confidence: least >= 1 / k && median >= 0.9 && greatest <= 1,
    silhouette: least >= -1 && greatest <= 1,
  };
  return (['distance', 'confidence', 'silhouette'] as const).filter((kind) => fits[kind]);
}

/** Each probe's squared distance to its own mean, and how much farther the next one is. */
function measuresOf(table: MeanTable, { probes, labels, k }: Labelling): Float64Array[] {
  const own = Float64Array.from(probes, (row, probe) => table[probe * k + labels[row]]);
  const margin = own.map((squares, probe) => {
    let next = Infinity;
    for (let cluster = 0; cluster < k; cluster++) {
      if (cluster !== labels[probes[probe]]) next = Math.min(next, table[probe * k + cluster]);
    }
    return (next - squares) / (next + squares) || 0;
  });
  return [own, margin];
}

/** Whether the column holds the distances to one of the means. */
export function areDistances({ parts }: FrameColumn, grid: Grid, glance: Labelling): boolean {
  const table = { coordinates: glance.tabulate(grid), dimensions: glance.k };
  const ranks = ranksOf(valuesAt(parts[0], glance.probes));
  return glance.sizes.some(
    (_, cluster) => rankCorrelation(ranks, ranksOf(columnOf(table, cluster))) >= EXACT_LIKENESS,
  );
}

/** Columns of codes whose groups are compact in the other columns, as only a clustering's are. */
export function otherLabellings(
  columns: readonly FrameColumn[],
  recipe: Recipe,
  trial: Trial,
): Stray[] {
  const coded = columns.filter(({ parts }) => areCodes(parts[0])).slice(-MOST_TESTED);
  const withoutAny =
    coded.length > 1
      ? trial.gridOf(
          without(
            recipe,
            coded.map(({ name }) => name),
          ),
        )
      : undefined;
  return coded.flatMap(({ name, parts: [codes] }) => {
    if (trial.allowance.isSpent()) return [];
    const rest = withoutAny ?? trial.gridOf(without(recipe, [name]));
    const groups = Labelling.of(codes).probedAt(trial.glance.probes.length);
    if (!rest) return [];
    trial.allowance.spend(rest.coordinates.length);
    return areCompact(groups, rest) && !areSteps(codes, rest, groups)
      ? stray(name, 'labelling')
      : [];
  });
}

/** Three or more whole numbers without a gap, from −1, 0 or 1. */
function areCodes(values: Float64Array): boolean {
  if (!values.every((value) => Number.isInteger(value) && value >= -1 && value <= MOST_CODES))
    return false;
  const codes = [...new Set(values)];
  const [least, greatest] = [Math.min(...codes), Math.max(...codes)];
  return (
    least <= 1 &&
    greatest - least === codes.length - 1 &&
    greatest - Math.max(0, least) >= 2 &&
    2 * codes.length <= values.length
  );
}

function areCompact(groups: Labelling, grid: Grid): boolean {
  const { probes, labels, sizes, k } = groups;
  const table = groups.tabulate(grid);
  const misfits = groups.strain(table).count;
  // A point draws its own mean towards it, which in many dimensions makes any groups seem compact.
  probes.forEach((row, probe) => {
    const size = sizes[labels[row]];
    if (size > 1) table[probe * k + labels[row]] *= (size / (size - 1)) ** 2;
  });
  return misfits <= 0.1 * probes.length && groups.strain(table).count <= 0.25 * probes.length;
}

/** Whether the codes rise or fall with another column, as brackets and grades do. */
function areSteps(codes: Float64Array, grid: Grid, { probes }: Labelling): boolean {
  const { coordinates, dimensions } = grid;
  const ranks = ranksOf(valuesAt(codes, probes));
  const ceiling = rankCorrelation(
    ranks,
    ranksOf(ranks.map((rank, at) => rank + at / ranks.length / 4)),
  );
  for (let t = 0; t < Math.min(dimensions, MOST_TESTED); t++) {
    const other = ranksOf(Float64Array.from(probes, (row) => coordinates[row * dimensions + t]));
    if (Math.abs(rankCorrelation(ranks, other)) >= 0.98 * ceiling) return true;
  }
  return false;
}

/** Whole numbers, no two alike, that count the rows, or are of one length and tell nothing of the labels. */
export function idColumns(columns: readonly FrameColumn[], labelling: Labelling): Stray[] {
  return columns.flatMap(({ name, parts: [values] }) => {
    if (
      values.length < FEWEST_ROWS ||
      !values.every((value) => Number.isInteger(value) && value >= 0)
    )
      return [];
    const sorted = values.toSorted();
    if (sorted.some((value, at) => value === sorted[at - 1])) return [];
    const [least, greatest] = [sorted[0], sorted[sorted.length - 1]];
    const step = sorted.reduce(
      (least, value, at) => (at > 0 ? Math.min(least, value - sorted[at - 1]) : least),
      Infinity,
    );
    const isSerial = greatest - least < 1.25 * step * values.length;
    const isOneLength = String(least).length === String(greatest).length;
    return isSerial || (isOneLength && varianceRatio(values, labelling) < 3)
      ? stray(name, 'ids')
      : [];
  });
}

/** Fisher's F: about 1 for values that have nothing to do with the clusters. */
function varianceRatio(values: Float64Array, labelling: Labelling): number {
  const { rows, labels, sizes, k } = labelling;
  const means = labelling.meansOf({ coordinates: values, dimensions: 1 });
  const mean = means.reduce((sum, one, cluster) => sum + one * sizes[cluster], 0) / rows.length;
  const between = means.reduce((sum, one, cluster) => sum + sizes[cluster] * (one - mean) ** 2, 0);
  const within = rows.reduce((sum, row) => sum + (values[row] - means[labels[row]]) ** 2, 0);
  return between / (k - 1) / (within / (rows.length - k));
}

function stray(column: string, kind: StrayKind): Stray {
  return { column, kind };
}
