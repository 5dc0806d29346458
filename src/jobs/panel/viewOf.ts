import type { Deadline } from '../../core/deadline';
import { groupDiagram } from '../../core/projection/groupDiagram';
import { project } from '../../core/projection/project';
import type { Projection } from '../../core/projection/projection';
import { allRows } from '../../core/rows';
import { NOISE, type Clustering, type Instance } from '../../formats/model';
import type { PackedTexts, View, ViewRequest } from '../../report/panel/model';
import { lossKindsOf, presentLosses } from './presentLosses';

/** Losses that take more arithmetic steps are left for the panel to ask for, row by row. */
const QUICK_STEPS = 10_000_000;

/** An edit to the labels keeps the instance, and so its picture. */
const lastProjections = new WeakMap<Instance, { key: string; projection: Projection }>();

export function viewOf(clustering: Clustering, { columns }: ViewRequest, deadline: Deadline): View {
  const { instance, labels } = clustering;
  const clusters = clustering.clusters.map(({ name }) => ({ name, size: 0 }));
  let noiseCount = 0;
  for (const label of labels) {
    if (label === NOISE) noiseCount++;
    else clusters[label].size++;
  }
  return {
    projection: projectionOf(clustering, columns, deadline),
    labels,
    clusters,
    noiseCount,
    ids: packTexts(instance.ids),
    reading: instance.reading,
    losses: quickLosses(clustering, clusters),
  };
}

function projectionOf(
  { instance, labels }: Clustering,
  columns: ViewRequest['columns'],
  deadline: Deadline,
): Projection {
  if (instance.agents.kind === 'losses') return groupDiagram(labels);
  const key = String(columns);
  const last = lastProjections.get(instance);
  if (last?.key === key) return last.projection;
  const projection = project(instance.agents, { columns, ranges: instance.columnRanges, deadline });
  lastProjections.set(instance, { key, projection });
  return projection;
}

function quickLosses(clustering: Clustering, clusters: View['clusters']): View['losses'] {
  const { agents } = clustering.instance;
  const pairs = clusters.reduce((sum, { size }) => sum + size * size, 0);
  if (pairs * (agents.kind === 'points' ? agents.dimensions : 1) > QUICK_STEPS) return undefined;
  const rows = allRows(agents.size);
  return lossKindsOf(agents).map((loss) => ({
    loss,
    values: presentLosses(clustering, rows, loss),
  }));
}

function packTexts(texts: readonly string[]): PackedTexts {
  let end = 0;
  return { text: texts.join(''), ends: Uint32Array.from(texts, (text) => (end += text.length)) };
}
