import type { Frame, FrameColumn } from '../space/frame';
import type { Labelling } from './labelling';

export type StrayKind =
  | 'labels'
  | 'memberships'
  | 'distances'
  | 'labelling'
  | 'ids'
  | 'distance'
  | 'silhouette'
  | 'confidence';

/** A column that is no measurement, by its content. */
export interface Stray {
  readonly column: string;
  readonly kind: StrayKind;
}

/** Rounded probabilities tie now and then. */
const TIED_SHARE = 0.01;

/** The columns from which the labels can be read off. They would make any space seem to fit. */
export function leaksIn(frame: Frame, labelling: Labelling): Stray[] {
  const single = frame.filter(({ parts }) => parts.length === 1);
  const leaks = single
    .filter(({ parts }) => renames((row) => parts[0][row], labelling))
    .map(({ name }): Stray => ({ column: name, kind: 'labels' }));
  const numeric = single.filter(
    ({ levels, name }) => !levels && !leaks.some(({ column }) => column === name),
  );
  for (let from = 0; from + labelling.k <= numeric.length; from++) {
    const block = numeric.slice(from, from + labelling.k);
    const kind = kindOfBlock(block, labelling);
    if (!kind) continue;
    leaks.push(...block.map(({ name }) => ({ column: name, kind })));
    from += labelling.k - 1;
  }
  return leaks;
}

/** One column for each cluster, side by side, as from `predict_proba`, `get_dummies` or `transform`. */
function kindOfBlock(block: readonly FrameColumn[], labelling: Labelling): StrayKind | undefined {
  const valuesAt = (row: number) => block.map(({ parts }) => parts[0][row]);
  const leading = (sign: number) => (row: number) => {
    const values = valuesAt(row);
    if (values.some((value) => value < 0)) return NaN;
    const isShares = Math.abs(values.reduce((a, b) => a + b) - 1) < 0.05;
    return sign > 0 && !isShares
      ? NaN
      : values.indexOf(sign > 0 ? Math.max(...values) : Math.min(...values));
  };
  if (renames(leading(1), labelling, TIED_SHARE)) return 'memberships';
  return renames(leading(-1), labelling, TIED_SHARE) ? 'distances' : undefined;
}

/** Whether each cluster has a value of its own, which all but a `share` of the rows have. */
function renames(
  valueAt: (row: number) => number,
  { rows, labels }: Labelling,
  share = 0,
): boolean {
  const values = new Map<number, number>();
  const taken = new Set<number>();
  let faults = 0;
  for (const [seen, row] of rows.entries()) {
    const value = valueAt(row);
    if (values.get(labels[row]) === value) continue;
    if (Number.isNaN(value)) return false;
    if (values.has(labels[row]) || taken.has(value)) {
      // Judged on the way, so that most columns are done with after a few rows.
      if (++faults > share * Math.min(rows.length, 2 * seen + 200)) return false;
    } else {
      values.set(labels[row], value);
      taken.add(value);
    }
  }
  return true;
}

/** The share of the rows whose cluster is the commonest among the rows of their category. */
export function purityOf(
  { parts, levels = [] }: FrameColumn,
  { rows, labels, k }: Labelling,
): number {
  const counts = levels.map(() => new Int32Array(k));
  for (const row of rows) counts[parts[0][row]][labels[row]]++;
  return counts.reduce((sum, within) => sum + Math.max(...within), 0) / rows.length;
}
