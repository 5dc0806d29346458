import {
  CATEGORY_ENCODINGS,
  type Encoding,
  type Frame,
  type FrameColumn,
  type Recipe,
} from '../space/frame';
import { isScaler, scaleOf, SCALERS, stepsOf, type Scaler, type ScaleStep } from '../space/scale';

/** Columns that a space takes or leaves together: one, unless the table is very wide. */
export interface Slot {
  readonly columns: readonly FrameColumn[];
  /** The ways to take it, the most usual first. */
  readonly encodings: readonly Encoding[];
  readonly declared?: Encoding;
}

/** A space as the search sees it. */
export interface Choice {
  /** For each slot; undefined leaves it out. */
  readonly encodings: readonly (Encoding | undefined)[];
  readonly scaler: Scaler;
  /** Unit rows, or principal components. */
  readonly last?: ScaleStep;
}

/** Nobody picks among more columns by hand: they are an embedding or an image. */
const MOST_SLOTS = 64;

/** A slot for each column that `declared` has, in its order, and then for the frame's others. */
export function slotsOf(frame: Frame, declared: Recipe): Slot[] {
  const isLogged = stepsOf(declared.scale)[0] === 'log1p';
  const byName = new Map(frame.map((column) => [column.name, column]));
  const taken = declared.terms.flatMap(({ column: name, encoding }): Slot[] => {
    const column = byName.get(name);
    byName.delete(name);
    const inEffect = encoding === 'plain' && isLogged ? 'log1p' : encoding;
    return column ? [slotOf([column], inEffect)] : [];
  });
  const others = [...byName.values()].map((column) => slotOf([column]));
  return [...bundled(taken), ...bundled(others)];
}

function slotOf(columns: readonly FrameColumn[], declared?: Encoding): Slot {
  const { levels } = columns[0];
  if (levels) {
    // Two values are usually 0 and 1, and scaled with the rest.
    const encodings =
      levels.length === 2 ? (['ordinal', 'onehot', 'dummies'] as const) : CATEGORY_ENCODINGS;
    return { columns, encodings, declared };
  }
  const mayLog = columns.every(({ parts }) => parts.every(suitsLogarithm));
  return {
    columns,
    encodings: mayLog || declared === 'log1p' ? ['plain', 'log1p'] : ['plain'],
    declared,
  };
}

function suitsLogarithm(values: Float64Array): boolean {
  for (let row = 0; row < values.length; row++) if (values[row] < 0) return false;
  return true;
}

/** In a wide table, all columns of fractions make one slot. */
function bundled(slots: readonly Slot[]): readonly Slot[] {
  if (slots.length <= MOST_SLOTS) return slots;
  const numeric = slots.filter(({ columns }) => !columns[0].levels);
  const fractional = numeric.filter(({ columns }) => !columns[0].parts[0].every(Number.isInteger));
  const bundle = new Set(slots.length - fractional.length < MOST_SLOTS ? fractional : numeric);
  if (bundle.size === 0) return slots;
  const [{ declared }] = bundle;
  const columns = [...bundle].flatMap((slot) => slot.columns);
  return [slotOf(columns, declared), ...slots.filter((slot) => !bundle.has(slot))];
}

/** The declared columns, each vector alone, all numbers, and the logarithms, each under every scaler. */
export function usualChoices(slots: readonly Slot[]): Choice[] {
  const declared = slots.map((slot) => slot.declared);
  const vectors = slots
    .filter(({ columns }) => columns.length > 1 || columns[0].parts.length > 1)
    .map((vector) => slots.map((slot) => (slot === vector ? ('plain' as const) : undefined)));
  const numbers = slots.map((slot) =>
    slot.columns[0].levels ? slot.declared : ('plain' as const),
  );
  const logged = slots.map((slot) =>
    slot.declared && slot.encodings.includes('log1p') ? 'log1p' : slot.declared,
  );
  const sets = new Map([declared, ...vectors, numbers, logged].map((set) => [String(set), set]));
  return [...sets.values()].flatMap((encodings) =>
    SCALERS.map((scaler) => ({ encodings, scaler })),
  );
}

export function scalerOf({ scale }: Recipe): Scaler {
  return stepsOf(scale).find(isScaler) ?? 'none';
}

export function recipeOf(slots: readonly Slot[], choice: Choice, declared: Recipe): Recipe {
  const { encodings, scaler, last } = choice;
  // The step would reach every column but indicators.
  const isLogged =
    encodings.includes('log1p') &&
    encodings.every((encoding) => !encoding || encoding === 'log1p' || encoding === 'onehot');
  const terms = slots.flatMap(({ columns }, at) => {
    const encoding = isLogged && encodings[at] === 'log1p' ? 'plain' : encodings[at];
    return encoding ? columns.map(({ name }) => ({ column: name, encoding })) : [];
  });
  const places = new Map(declared.terms.map(({ column }, at) => [column, at]));
  const placeOf = (column: string) => places.get(column) ?? places.size;
  terms.sort((a, b) => placeOf(a.column) - placeOf(b.column));
  // The cosine sees only directions, which is to say unit rows.
  const isCosine = declared.metric === 'cosine';
  const keepsCosine = isCosine && last === 'unit';
  const steps = stepsOf([
    isLogged ? 'log1p' : 'none',
    scaler,
    keepsCosine || !last ? 'none' : last,
  ]);
  return {
    terms,
    scale: scaleOf(steps),
    metric: isCosine && !keepsCosine ? 'euclidean' : declared.metric,
  };
}
