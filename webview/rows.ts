import type { View } from '../src/report/panel/model';
import { columnTitle } from '../src/report/wording/readingText';
import { markersFor, NOISE_MARKER, type Marker } from './plot/markers';
import type { StyledView } from './restyle';

const markers = new WeakMap<View, readonly Marker[]>();

export function markerOf(view: StyledView, label: number): Marker {
  const known =
    view.colouring?.markers ??
    markers.get(view) ??
    markersFor(view.clusters.map(({ name }) => name));
  markers.set(view, known);
  return label < 0 ? NOISE_MARKER : known[label];
}

export function idOf({ ids }: View, row: number): string {
  return ids.text.slice(row === 0 ? 0 : ids.ends[row - 1], ids.ends[row]);
}

export function isLeftOut({ labels }: View, row: number): boolean {
  return labels[row] < 0;
}

/** Empty for a row that is left out as noise. */
export function clusterNameOf(view: View, row: number): string {
  return isLeftOut(view, row) ? '' : view.clusters[view.labels[row]].name;
}

/** How many of `rows` each cluster holds. */
export function countByCluster(view: View, rows: Int32Array): number[] {
  const counts = view.clusters.map(() => 0);
  for (const row of rows) if (view.labels[row] >= 0) counts[view.labels[row]]++;
  return counts;
}

/** One for each coordinate. */
export function axisNamesOf({ reading }: View): readonly string[] {
  return (reading.axes ?? reading.columns ?? []).map(columnTitle);
}
