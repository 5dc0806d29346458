import type { View } from '../../src/report/panel/model';
import type { RepairReport } from '../../src/report/repair/model';
import { counted } from '../../src/report/wording/phrases';
import { groupFigure } from '../groupFigure';
import { middleOf, type Figure, type Layout } from '../plot/figure';

const MOST_LINKED = 300;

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
  const key = `Highlighted: ${counted(report.moved.length, 'point')} that the repair moves`;
  // A graph's own edges are lines too, and many lines are a blot.
  if (figure.links || report.moved.length > MOST_LINKED) {
    return { ...figure, caption: `${key}. ${figure.caption}` };
  }
  return {
    ...figure,
    links: linksToClusters(figure.layout, shown.labels, report.moved),
    caption: `${key}, each with a line to its cluster. ${figure.caption}`,
  };
}

/** From each of `rows` to the middlemost member of its cluster, of those that stay if any do. */
function linksToClusters(layout: Layout, labels: Int32Array, rows: Int32Array): Int32Array {
  const moved = new Set(rows);
  const centreOf = (cluster: number) => {
    const all = [...labels.keys()].filter((row) => labels[row] === cluster);
    const staying = all.filter((row) => !moved.has(row));
    const members = staying.length > 0 ? staying : all;
    const [x, y] = middleOf(layout, members);
    const gap = (row: number) => Math.hypot(layout.x[row] - x, layout.y[row] - y);
    return members.reduce((nearest, row) => (gap(row) < gap(nearest) ? row : nearest));
  };
  const clusters = new Set(rows.map((row) => labels[row]));
  const centres = new Map([...clusters].map((cluster) => [cluster, centreOf(cluster)]));
  return Int32Array.from([...rows].flatMap((row) => [row, centres.get(labels[row]) ?? row]));
}
