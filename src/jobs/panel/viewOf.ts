import type { Deadline } from '../../core/deadline';
import { groupDiagram } from '../../core/projection/groupDiagram';
import { project } from '../../core/projection/project';
import type { Projection } from '../../core/projection/projection';
import { allRows } from '../../core/rows';
import { NOISE, type Clustering, type Instance } from '../../formats/model';
import type { PackedTexts, View } from '../../report/panel/model';
import { lossKindsOf, presentLosses } from './presentLosses';
import { tableStampOf } from './tableOf';

/** Losses that take more arithmetic steps are left for the panel to ask for, row by row. */
const QUICK_STEPS = 10_000_000;

/** An edit to the labels keeps the instance, and so its picture. */
const projections = new WeakMap<Instance, Projection>();

/** More would be a grey blot. */
const MOST_EDGES = 5000;

export function viewOf(clustering: Clustering, deadline: Deadline): View {
  const { instance, labels } = clustering;
  const clusters = clustering.clusters.map(({ name }) => ({ name, size: 0 }));
  const { edges } = clustering.origin.loaded;
  let noiseCount = 0;
  for (const label of labels) {
    if (label === NOISE) noiseCount++;
    else clusters[label].size++;
  }
  return {
    projection: projectionOf(clustering, deadline),
    labels,
    clusters,
    noiseCount,
    ids: packTexts(instance.ids),
    reading: instance.reading,
    losses: quickLosses(clustering, clusters),
    edges:
      edges && edges.length <= MOST_EDGES
        ? Int32Array.from(edges.flatMap(([from, to]) => [from, to]))
        : undefined,
    tableStamp: tableStampOf(clustering),
  };
}

function projectionOf({ instance, labels }: Clustering, deadline: Deadline): Projection {
  if (instance.agents.kind === 'losses') return groupDiagram(labels);
  const projection =
    projections.get(instance) ??
    project(instance.agents, {
      ranges: instance.columnRanges,
      isGraph: instance.reading.source === 'edges',
      deadline,
    });
  projections.set(instance, projection);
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
