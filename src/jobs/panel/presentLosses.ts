import type { Agents } from '../../core/agents';
import type { Control } from '../../core/deadline';
import { DISTANCE_LOSSES, type Loss } from '../../core/factor';
import { NOISE, type Clustering } from '../../formats/model';
import { memberLosses } from './memberLosses';
import type { RowLoss } from '../../report/panel/model';

export function lossKindsOf(agents: Agents): readonly Loss[] {
  return agents.kind === 'losses' ? ['arbitrary'] : DISTANCE_LOSSES;
}

/** The losses of `rows` in their present clusters. A row left out as noise has NaN. */
export function presentLosses(
  { instance, labels, clusters }: Clustering,
  rows: Int32Array,
  loss: Loss,
  control: Control = {},
): Float64Array {
  const members = clusters.map((): number[] => []);
  labels.forEach((label, row) => label !== NOISE && members[label].push(row));
  const places = clusters.map((): number[] => []);
  rows.forEach((row, place) => labels[row] !== NOISE && places[labels[row]].push(place));

  const losses = new Float64Array(rows.length).fill(NaN);
  places.forEach((asked, cluster) => {
    if (asked.length === 0) return;
    const askedRows = asked.map((place) => rows[place]);
    const found = memberLosses(instance.agents, members[cluster], askedRows, loss, control);
    asked.forEach((place, i) => (losses[place] = found[i]));
  });
  return losses;
}

/** Every kind of loss that the row has in its cluster: none if it is left out as noise. */
export function lossesOfRow(clustering: Clustering, row: number): RowLoss[] {
  if (clustering.labels[row] === NOISE) return [];
  return lossKindsOf(clustering.instance.agents).map((loss) => ({
    loss,
    value: presentLosses(clustering, Int32Array.of(row), loss)[0],
  }));
}
