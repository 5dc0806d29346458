import { improvement } from '../../core/factor';
import { NOISE, type Clustering } from '../../formats/model';
import type { Location, Position } from '../../formats/problem';
import { clusteredRows } from './evaluateGroup';
import { memberLosses } from './memberLosses';
import type { Inspection, InspectRequest } from './model';
import { lossesOfRow } from './presentLosses';

/** Undefined when no row is under the cursor. */
export function inspect(clustering: Clustering, request: InspectRequest): Inspection | undefined {
  const { instance, labels, clusters } = clustering;
  const uri = request.documentUri ?? request.uri;
  const found =
    rowAt(uri, request.position, labels.length, (row) => clustering.locateLabel(row)) ??
    rowAt(uri, request.position, labels.length, (row) => instance.locateRow(row));
  if (!found) return undefined;

  const { row, location } = found;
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

/** A place that several rows share, such as the path of a binary file, stands for none of them. */
function rowAt(uri: string, position: Position, size: number, locate: (row: number) => Location) {
  if (locate(0).uri !== uri) return undefined;
  let found: { row: number; location: Location } | undefined;
  for (let row = 0; row < size; row++) {
    const location = locate(row);
    if (isBefore(position, location.start) || isBefore(location.end, position)) continue;
    if (found) return undefined;
    found = { row, location };
  }
  return found;
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.column < b.column);
}
