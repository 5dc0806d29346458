import { exceeds, TOLERANCE, type Criterion, type Factor, type Loss } from '../../core/factor';

type Bounds = Pick<Factor, 'lower' | 'upper' | 'exact'>;

export const CRITERION_NAMES: Readonly<Record<Criterion, string>> = { fjr: 'FJR', core: 'Core' };

export const LOSS_MEANINGS: Readonly<Record<Loss, string>> = {
  average: 'average distance to cluster-mates',
  maximum: 'largest distance to a cluster-mate',
  arbitrary: 'the losses in the table',
};

export const LOSS_NAMES: Readonly<Record<Loss, string>> = {
  average: 'Average loss',
  maximum: 'Maximum loss',
  arbitrary: 'Loss',
};

const MOST_DECIMALS = 10;

/** Rounded down, so that "at least" stays true. */
export function lowerBoundText(factor: number, alpha = 1): string {
  return boundText(factor, alpha, (scaled) => Math.floor(scaled * (1 + TOLERANCE / 1000)));
}

/** Rounded up, so that "at most" stays true. */
export function upperBoundText(factor: number, alpha = 1): string {
  return boundText(factor, alpha, (scaled) => Math.ceil(scaled * (1 - TOLERANCE / 1000)));
}

/** Two decimals, and more where two would put the number on the wrong side of 1 or of alpha. */
function boundText(factor: number, alpha: number, round: (scaled: number) => number): string {
  if (factor === Infinity) return '∞';
  if (!exceeds(factor, 1)) return '1';
  if (factor >= 1e6) {
    const exponent = Math.floor(Math.log10(factor));
    return `${(round(factor / 10 ** (exponent - 2)) / 100).toFixed(2)}e${exponent}`;
  }
  for (let decimals = 2; ; decimals++) {
    const rounded = round(factor * 10 ** decimals) / 10 ** decimals;
    const isFaithful = exceeds(rounded, 1) && exceeds(rounded, alpha) === exceeds(factor, alpha);
    if (isFaithful || decimals === MOST_DECIMALS) return rounded.toFixed(decimals);
  }
}

/** All that is proven: "1.44, exact", "between 1.20 and 1.52", "at least 1.20" or "not known". */
export function intervalText({ lower, upper, exact }: Bounds, alpha = 1): string {
  const least = lowerBoundText(lower, alpha);
  if (exact) return `${least}, exact`;
  if (upper < Infinity) return `between ${least} and ${upperBoundText(upper, alpha)}`;
  return exceeds(lower, 1) ? `at least ${least}` : 'not known';
}

/** Rounded down, so that it never overstates. Below 1 it is a change for the worse. */
export function gainText(gain: number, alpha = 1): string {
  if (gain === Infinity) return '∞';
  return `${gain < 1 ? (Math.floor(gain * 100) / 100).toFixed(2) : lowerBoundText(gain, alpha)}×`;
}

/** The same as `intervalText` where room is short: "1.44×", "1.20–1.52×", "≥ 1.20×" or "unknown". */
export function factorText({ lower, upper, exact }: Bounds, alpha: number): string {
  if (exact) return gainText(lower, alpha);
  if (upper < Infinity) return `${lowerBoundText(lower, alpha)}–${upperBoundText(upper, alpha)}×`;
  return exceeds(lower, 1) ? `≥ ${gainText(lower, alpha)}` : 'unknown';
}
