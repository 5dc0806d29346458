import { lowerBoundText, upperBoundText } from '../src/report/wording/factorText';
import { listed } from '../src/report/wording/phrases';
import type { Loss } from '../src/core/factor';
import type { Factor } from '../src/extension/panel/protocol';
import type { View } from '../src/report/panel/model';
import { countByCluster } from './rows';

export const LOSS_NAMES: Readonly<Record<Loss, string>> = {
  average: 'Average loss',
  maximum: 'Maximum loss',
  arbitrary: 'Loss',
};

const THREE_DIGITS = new Intl.NumberFormat('en', {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

export function lossText(loss: number): string {
  if (loss === Infinity) return '∞';
  if (loss === 0) return '0';
  if (loss < 1e-4 || loss >= 1e7) return loss.toExponential(2);
  return loss >= 100 ? Math.round(loss).toLocaleString('en') : THREE_DIGITS.format(loss);
}

/** Rounded down, so that it never overstates. Below 1 it is a change for the worse. */
export function gainText(gain: number, alpha = 1): string {
  if (gain === Infinity) return '∞';
  return `${gain < 1 ? (Math.floor(gain * 100) / 100).toFixed(2) : lowerBoundText(gain, alpha)}×`;
}

/** "1.44×", "1.20–1.52×", "≥ 1.20×" or, when nothing is known yet, "unknown". */
export function factorText({ lower, upper, exact }: Factor, alpha: number): string {
  if (exact) return gainText(lower, alpha);
  if (upper < Infinity) return `${lowerBoundText(lower, alpha)}–${upperBoundText(upper, alpha)}×`;
  return lower > 1 ? `≥ ${gainText(lower, alpha)}` : 'unknown';
}

/** "cluster 2" or "clusters 1 and 4". */
export function originText(view: View, rows: Int32Array): string {
  const counts = countByCluster(view, rows);
  const names = Array.from(counts.keys())
    .filter((cluster) => counts[cluster] > 0)
    .map((cluster) => view.clusters[cluster].name);
  return `${names.length === 1 ? 'cluster' : 'clusters'} ${listed(names, 4)}`;
}

/** For where CSS cannot cut text short: on a canvas. */
export function truncated(text: string, length: number): string {
  const characters = Array.from(text);
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}
