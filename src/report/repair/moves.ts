import { lossRatio } from '../../core/repair/effects';
import type { Move, RungReport } from './model';

/** What a report leaves to whoever has the clustering at hand. */
export interface Origins {
  readonly idOf: (row: number) => string;
  /** The labels before the repair. */
  readonly labels: Int32Array;
}

/** The moved points, the worst hit first. */
export function movesOf(rung: RungReport, origins: Origins, limit = Infinity): Move[] {
  const { moved, movedLosses, labels, clusterNames } = rung;
  const ratios = movedLosses.before.map((before, at) => lossRatio(before, movedLosses.after[at]));
  return [...moved.keys()]
    .sort((a, b) => ratios[b] - ratios[a] || 0)
    .slice(0, limit)
    .map((at) => ({
      row: moved[at],
      id: origins.idOf(moved[at]),
      from: clusterNames[origins.labels[moved[at]]],
      to: clusterNames[labels[moved[at]]],
      lossBefore: movedLosses.before[at],
      lossAfter: movedLosses.after[at],
    }));
}
