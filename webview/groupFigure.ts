import type { View } from '../src/report/panel/model';
import { numberText } from '../src/report/wording/phrases';
import { hullOf, interleaved, middleOf } from './plot/figure';
import type { Figure, Layout, LegendEntry, Outline, Series } from './plot/figure';
import { captionOf, layoutOf } from './plot/layoutOf';
import { NEW_CLUSTER_MARKER, NOISE_MARKER, type Marker } from './plot/markers';
import type { StyledView } from './restyle';
import { idOf, markerOf } from './rows';
import type { Group } from './state';

export interface Emphasis {
  readonly group?: Group;
  /** Rows to pick out in place of a group's, without an outline. */
  readonly ringed?: Int32Array;
  /** Shows the group as a cluster of its own. */
  readonly hasLeft?: boolean;
  /** The one cluster that is not to be faint. */
  readonly spotlight?: number;
}

/** A cluster's rows: those outside the group and those in it. */
interface Split {
  readonly staying: number[];
  readonly leaving: number[];
}

/** A clustering, with a group picked out in it. */
export function groupFigure(view: StyledView, emphasis: Emphasis): Figure {
  const { group, hasLeft = false, spotlight } = emphasis;
  const layout = layoutOf(view);
  const { splits, noise } = splitRows(view, emphasis.ringed ?? group?.rows);
  const members = splits.flatMap(({ leaving }) => leaving);
  const isApart = hasLeft && members.length > 0;
  const shown = splits.map(({ staying, leaving }) => (isApart ? staying : staying.concat(leaving)));
  const clusters = view.clusters
    .map(({ name }, cluster) => ({ name, rows: shown[cluster] }))
    .filter(({ rows }) => rows.length > 0);

  const outlines: Outline[] = [];
  if (group && members.length > 0) outlines.push(groupOutline(layout, group, members, isApart));
  for (const { name, rows } of view.projection.method === 'groups' ? clusters : []) {
    outlines.push({ hull: hullOf(layout, rows), style: 'faint', label: name });
  }
  return {
    layout,
    series: [{ rows: noise, marker: NOISE_MARKER }, ...seriesOf(view, splits, isApart, spotlight)],
    links: view.edges,
    outlines,
    tags: (view.colouring ? [] : clusters).map(({ name, rows }) => ({
      at: middleOf(layout, rows),
      text: name,
    })),
    legendTitle: view.colouring?.name,
    legend: legendOf(view, shown, isApart ? members.length : 0),
    caption: captionOf(view),
    nameOf: (row) => idOf(view, row),
  };
}

/** From back to front: the faint points, the plain ones, the group. */
function seriesOf(view: View, splits: readonly Split[], isApart: boolean, spotlight?: number) {
  const isGroupRinged = !isApart && splits.some(({ leaving }) => leaving.length > 0);
  const layers: Record<'faint' | 'plain' | 'group', Series[]> = { faint: [], plain: [], group: [] };
  splits.forEach(({ staying, leaving }, cluster) => {
    const marker = markerOf(view, cluster);
    const isUnlit = spotlight !== undefined && spotlight !== cluster;
    const faint: Marker = { ...marker, style: isUnlit ? 'unlit' : 'faint' };
    const standsBack = isUnlit || (isGroupRinged && spotlight === undefined);
    if (standsBack) layers.faint.push({ rows: staying, marker: faint });
    else layers.plain.push({ rows: staying, marker });

    if (isApart) layers.group.push({ rows: leaving, marker: NEW_CLUSTER_MARKER });
    else if (isUnlit) layers.faint.push({ rows: leaving, marker: faint });
    else layers.group.push({ rows: leaving, marker: { ...marker, style: 'ringed' } });
  });
  return Object.values(layers).flatMap(interleaved);
}

function splitRows({ labels, clusters }: View, picked: Int32Array | undefined) {
  const isMember = new Uint8Array(labels.length);
  for (const row of picked ?? []) isMember[row] = 1;
  const splits = clusters.map((): Split => ({ staying: [], leaving: [] }));
  const noise: number[] = [];
  labels.forEach((label, row) => {
    if (label < 0) noise.push(row);
    else splits[label][isMember[row] ? 'leaving' : 'staying'].push(row);
  });
  return { splits, noise };
}

function groupOutline(layout: Layout, group: Group, members: number[], isApart: boolean): Outline {
  const size = numberText(members.length);
  // The core's group can stand under a banner that calls the clustering fair.
  const leaving = `A group of ${size} that would leave${group.criterion === 'core' ? ' (core)' : ''}`;
  const now = group.source === 'lasso' ? `${size} selected` : leaving;
  return {
    hull: hullOf(layout, members),
    style: isApart ? 'solid' : 'dashed',
    label: isApart ? `New cluster of ${size}` : now,
  };
}

function legendOf(view: View, shown: readonly number[][], newSize: number): LegendEntry[] {
  const entries = view.clusters.flatMap(({ name, size }, cluster): LegendEntry[] => {
    const left = shown[cluster].length;
    if (size + left === 0) return [];
    const sizes = left === size ? numberText(size) : `${numberText(size)} → ${numberText(left)}`;
    return [{ marker: markerOf(view, cluster), name, size: sizes, cluster }];
  });
  if (newSize > 0) {
    entries.unshift({ marker: NEW_CLUSTER_MARKER, name: 'New cluster', size: numberText(newSize) });
  }
  if (view.noiseCount > 0) {
    entries.push({
      marker: NOISE_MARKER,
      name: 'Noise, left out',
      size: numberText(view.noiseCount),
    });
  }
  return entries;
}
