import { selectLeast } from '../kernels/selection';
import { unitNear } from './underflow';

/** The steps that shift and stretch each column by itself. */
export const SCALERS = ['none', 'standard', 'minmax', 'robust'] as const;
export type Scaler = (typeof SCALERS)[number];

export const NAMED_STEPS = [...SCALERS, 'log1p', 'unit'] as const;
export type ScaleStep = (typeof NAMED_STEPS)[number] | `pca(${number})`;

/** One step, or several that are taken in turn, as in a scikit-learn pipeline. */
export type Scale = ScaleStep | readonly ScaleStep[];

export const STEP_FORMS = `${NAMED_STEPS.join(', ')} or pca(N)`;

export function parseStep(text: string): ScaleStep | undefined {
  const word = text.replace(/\s/g, '').toLowerCase();
  const count = componentCount(word);
  return count === undefined ? NAMED_STEPS.find((step) => step === word) : `pca(${count})`;
}

/** The N of `pca(N)`. */
export function componentCount(step: string): number | undefined {
  const digits = /^pca\(([1-9]\d{0,5})\)$/.exec(step)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function isScaler(step: ScaleStep): step is Scaler {
  return SCALERS.some((scaler) => scaler === step);
}

/** The steps that do something. */
export function stepsOf(scale: Scale = 'none'): ScaleStep[] {
  return (typeof scale === 'string' ? [scale] : scale).filter((step) => step !== 'none');
}

/** A lone step stands without its list. */
export function scaleOf(steps: readonly ScaleStep[]): Scale {
  return steps.length > 1 ? steps : (steps.at(0) ?? 'none');
}

/** A scaler takes a value to (value − origin) / unit. */
export interface Scaling {
  readonly origin: number;
  readonly unit: number;
}

/** As scikit-learn's scalers, which only shift a column that has no spread. */
export function scalingOf(values: Float64Array, scaler: Scaler): Scaling {
  if (scaler === 'none') return { origin: 0, unit: 1 };
  if (scaler === 'robust') {
    const [lower, origin, upper] = quartilesOf(values);
    return { origin, unit: upper - lower || 1 };
  }
  let least = Infinity;
  let greatest = -Infinity;
  let sum = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value < least) least = value;
    if (value > greatest) greatest = value;
    sum += value;
  }
  // The extremes tell a constant column; its deviation can round to just above 0.
  if (scaler === 'minmax' || least === greatest)
    return { origin: least, unit: greatest - least || 1 };
  const origin = sum / values.length;
  // In units of the range, no square that matters underflows or overflows.
  const range = unitNear(greatest - least);
  let squares = 0;
  for (let row = 0; row < values.length; row++) squares += ((values[row] - origin) / range) ** 2;
  return { origin, unit: range * Math.sqrt(squares / values.length) || 1 };
}

/** Interpolates linearly, as NumPy does. */
function quartilesOf(values: Float64Array): number[] {
  const ones = new Float64Array(values.length).fill(1);
  const ranked = (rank: number) => selectLeast(values, ones, values.length, rank + 1).rim;
  return [0.25, 0.5, 0.75].map((share) => {
    const place = share * (values.length - 1);
    const below = ranked(Math.floor(place));
    return place % 1 === 0 ? below : below + (ranked(Math.ceil(place)) - below) * (place % 1);
  });
}
