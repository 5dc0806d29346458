import type { Scaler } from '../space/scale';
import { componentCount } from '../space/scale';
import type { Choice, Slot } from './slots';

// Among many spaces some fit by chance, so each is charged the bits that it takes to describe as
// a change to the declared one. The figures were tuned on scripts/spaces, with seed 1.

const SCALER_BITS: Readonly<Record<Scaler, number>> = {
  standard: 1,
  none: 1.5,
  minmax: 2.5,
  robust: 4,
};
const STEP_BITS = 3;
const BITS_PER_HALVING = 8;

/** k-means stops at a tolerance, and so may leave this share of the rows nearer another mean. */
const UNSETTLED_SHARE = 0.001;

export function priceOf(slots: readonly Slot[], choice: Choice, declaredScaler: Scaler): number {
  const { encodings, scaler, last } = choice;
  const count = (test: (slot: Slot, at: number) => unknown) => slots.filter(test).length;
  const taken = count(({ declared }) => declared);
  const dropped = count(({ declared }, at) => declared && !encodings[at]);
  const added = count(({ declared }, at) => !declared && encodings[at]);
  const loggable = count((slot, at) => encodings[at] && slot.encodings.includes('log1p'));
  const relogged = count(
    ({ declared }, at) => encodings[at] && (encodings[at] === 'log1p') !== (declared === 'log1p'),
  );
  const unusual = slots.reduce((sum, slot, at) => {
    const encoding = encodings[at];
    const isNew = encoding && slot.columns[0].levels && encoding !== slot.declared;
    return sum + (isNew ? slot.encodings.indexOf(encoding) : 0);
  }, 0);
  return (
    (scaler === declaredScaler ? 0 : SCALER_BITS[scaler]) +
    subsetBits(dropped, taken) +
    subsetBits(added, slots.length - taken) +
    (relogged === 0
      ? 0
      : relogged === loggable
        ? STEP_BITS
        : STEP_BITS + subsetBits(relogged, loggable)) +
    unusual +
    (last ? STEP_BITS + Math.log2(componentCount(last) ?? 1) : 0)
  );
}

/** To say how many of `total` are meant, and which. */
function subsetBits(size: number, total: number): number {
  if (size === 0) return 0;
  let bits = 2 + Math.log2(size);
  for (let at = 0; at < size; at++) bits += Math.log2((total - at) / (at + 1));
  return bits;
}

/** It goes by ratios: a perfect fit says much, and otherwise only several times fewer misfits do. */
export function misfitBits(misfits: number, size: number): number {
  return BITS_PER_HALVING * Math.log2(1 + misfits / (1 + UNSETTLED_SHARE * size));
}
