import { improvement } from '../../core/factor';
import { NOISE, type Clustering } from '../../formats/model';
import type { Location, Position } from '../../formats/problem';
import { clusteredRows } from './evaluateGroup';
import { memberLosses } from './memberLosses';
import type { Inspection, InspectRequest } from '../../report/panel/model';
import { lossesOfRow } from './presentLosses';

/** Undefined when no row is under the cursor. */
export function inspect(clustering: Clustering, request: InspectRequest): Inspection | undefined {
  const { instance, labels, clusters } = clustering;
  const uri = request.documentUri ?? request.uri;
  const row = clustering.rowAt(uri, request.position);
  if (row === undefined) return undefined;

  const ofLabel = clustering.locateLabel(row);
  const location = holds(ofLabel, uri, request.position) ? ofLabel : instance.locateRow(row);
  const label = labels[row];
  const losses = lossesOfRow(clustering, row);
  const gains = request.coalitions.flatMap(({ criterion, loss, rows }) => {
    const members = clusteredRows(clustering, rows);
    const before = losses.find((present) => present.loss === loss)?.value;
    if (before === undefined || !members.includes(row)) return [];
    const [after] = memberLosses(instance.agents, members, [row], loss);
    const gain = improvement(before, after);
    return [{ criterion, loss, coalitionSize: members.length, before, after, gain }];
  });
  const cluster =
    label === NOISE
      ? undefined
      : { name: clusters[label].name, size: labels.filter((other) => other === label).length };
  return { row, id: instance.ids[row], location, cluster, losses, gains };
}

function holds({ uri, start, end }: Location, documentUri: string, position: Position): boolean {
  return uri === documentUri && !isBefore(position, start) && !isBefore(end, position);
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}
