import { numberText, type View } from '../src/extension/panel/protocol';
import { hullOf, middleOf } from './plot/figure';
import type { Figure, Layout, LegendEntry, Outline, Series } from './plot/figure';
import { captionOf, layoutOf } from './plot/layoutOf';
import { NEW_CLUSTER_MARKER, NOISE_MARKER, type Marker } from './plot/markers';
import { idOf, markerOf } from './rows';
import type { Group } from './state';

export interface Emphasis {
  readonly group?: Group;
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
export function groupFigure(view: View, { group, hasLeft = false, spotlight }: Emphasis): Figure {
  const layout = layoutOf(view);
  const { splits, noise } = splitRows(view, group);
  const members = splits.flatMap(({ leaving }) => leaving);
  const isApart = hasLeft && members.length > 0;
  const shown = splits.map(({ staying, leaving }) => (isApart ? staying : staying.concat(leaving)));

  const styled = (cluster: number, style: Marker['style']): Marker => ({
    ...markerOf(view, cluster),
    style: spotlight === undefined || spotlight === cluster ? style : 'faint',
  });
  const standsBack = members.length > 0 && !isApart && spotlight === undefined;
  const series: Series[] = [
    { rows: noise, marker: NOISE_MARKER },
    ...splits.map(({ staying }, cluster) => ({
      rows: staying,
      marker: styled(cluster, standsBack ? 'faint' : undefined),
    })),
    ...splits.map(({ leaving }, cluster) => ({
      rows: leaving,
      marker: isApart ? NEW_CLUSTER_MARKER : styled(cluster, 'ringed'),
    })),
  ].sort((a, b) => Number(b.marker.style === 'faint') - Number(a.marker.style === 'faint'));

  const clusters = view.clusters
    .map(({ name }, cluster) => ({ name, rows: shown[cluster] }))
    .filter(({ rows }) => rows.length > 0);
  const rings = view.projection.method === 'groups' ? clusters : [];
  return {
    layout,
    series,
    outlines: [
      ...(group && members.length > 0 ? [groupOutline(layout, group, members, isApart)] : []),
      ...rings.map(({ name, rows }): Outline => {
        return { hull: hullOf(layout, rows), style: 'faint', label: name };
      }),
    ],
    tags: clusters.map(({ name, rows }) => ({ at: middleOf(layout, rows), text: name })),
    legend: legendOf(view, shown, isApart ? members.length : 0),
    caption: captionOf(view),
    nameOf: (row) => idOf(view, row),
  };
}

function splitRows({ labels, clusters }: View, group: Group | undefined) {
  const isMember = new Uint8Array(labels.length);
  for (const row of group?.rows ?? []) isMember[row] = 1;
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
  const now = group.source === 'lasso' ? `${size} selected` : `${size} would leave`;
  return {
    hull: hullOf(layout, members),
    style: isApart ? 'solid' : 'dashed',
    label: isApart ? `New cluster of ${size}` : now,
  };
}

function legendOf(view: View, shown: readonly number[][], newSize: number): LegendEntry[] {
  const entries = view.clusters.map(({ name, size }, cluster): LegendEntry => {
    const left = shown[cluster].length;
    const sizes = left === size ? numberText(size) : `${numberText(size)} → ${numberText(left)}`;
    return { marker: markerOf(view, cluster), name, size: sizes, cluster };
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
