import type { Objectives } from '../../core/objectives';

export const OBJECTIVES = ['withinCluster', 'kMeans', 'kMedoids'] as const;

export const OBJECTIVE_NAMES: Readonly<Record<keyof Objectives, string>> = {
  withinCluster: 'Within-cluster distance',
  kMeans: 'k-means objective',
  kMedoids: 'k-medoids objective',
};

export function costText(cost: number, digits = 5): string {
  if (cost === Infinity) return '∞';
  const rounded = Number(cost.toPrecision(digits));
  return rounded >= 1e7 ? rounded.toExponential().replace('+', '') : String(rounded);
}

/** "+4.2%" or "−0.3%". From 0 or with infinity there is no such share. */
export function changeText(before: number, after: number): string | undefined {
  const percent = 100 * (after / before - 1);
  if (!Number.isFinite(percent) || before === Infinity) return undefined;
  return `${percent < 0 ? '−' : '+'}${Math.abs(percent).toFixed(Math.abs(percent) < 100 ? 1 : 0)}%`;
}
