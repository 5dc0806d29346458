import type { View } from '../../src/report/panel/model';
import type { RepairReport } from '../../src/report/repair/model';
import { counted } from '../../src/report/wording/phrases';
import { groupFigure } from '../groupFigure';
import type { Figure } from '../plot/figure';

/** The view with the repaired labels. Clusters keep their old sizes, so the legend shows the change. */
export function repairedView(view: View, { labels, clusterNames }: RepairReport): View {
  const clusters = clusterNames.map((name, at) => ({
    name,
    size: view.clusters.at(at)?.size ?? 0,
  }));
  return { ...view, labels, clusters };
}

/** The clustering before or after a repair, with the points that move ringed. */
export function repairFigure(
  view: View,
  report: RepairReport,
  { showsBefore, spotlight }: { readonly showsBefore: boolean; readonly spotlight?: number },
): Figure {
  const shown = showsBefore ? view : repairedView(view, report);
  const figure = groupFigure(shown, { ringed: report.moved, spotlight });
  const key = `Highlighted: ${counted(report.moved.length, 'point')} that the repair moves.`;
  return { ...figure, caption: `${key} ${figure.caption}` };
}
