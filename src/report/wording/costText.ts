import type { Objectives } from '../../core/objectives';
import { quantityText } from './phrases';

export const OBJECTIVES = ['withinCluster', 'kMeans', 'kMedoids'] as const;

export const OBJECTIVE_NAMES: Readonly<Record<keyof Objectives, string>> = {
  withinCluster: 'Within-cluster distance',
  kMeans: 'k-means objective',
  kMedoids: 'k-medoids objective',
};

export function costText(cost: number, digits = 5): string {
  return quantityText(cost, digits);
}

/** "+4.2%" or "−0.3%". From 0 or with infinity there is no such share. */
export function changeText(before: number, after: number): string | undefined {
  const percent = 100 * (after / before - 1);
  if (!Number.isFinite(percent) || before === Infinity) return undefined;
  return `${percent < 0 ? '−' : '+'}${Math.abs(percent).toFixed(Math.abs(percent) < 100 ? 1 : 0)}%`;
}
