import { percentText } from '../../src/report/wording/phrases';
import type { StyledView } from '../restyle';
import { axisNamesOf } from '../rows';
import type { Layout } from './figure';

/** Data more lopsided than this would be a sliver if drawn to scale. */
const GREATEST_RATIO = 4;

/** The least height of a plot of 1-D data, in stacked points, which keeps a low stack together. */
const LEAST_STACK = 16;

/** Round a diagram of rings, in ring radii: room for the clusters' outlines and names. */
const RING_MARGIN = 0.9;

const layouts = new WeakMap<StyledView['projection'], Layout>();

export function layoutOf(view: StyledView): Layout {
  const layout = layouts.get(view.projection) ?? computeLayout(view);
  layouts.set(view.projection, layout);
  return layout;
}

/** Says whether the picture is the data itself or a projection, and how far to trust it. */
export function captionOf(view: StyledView): string {
  const { method, kept = 1, fanned, aspect } = view.projection;
  const dimensions = axisNamesOf(view).length;
  const share = percentText(kept);
  const isStretched = aspect !== undefined && layoutOf(view).aspect === undefined;
  const sentences = {
    line: 'One column. Points at about the same value are stacked.',
    columns: view.axisTitles
      ? 'Two columns of the table. Distances in the picture are not those of the audit.'
      : 'Not a projection: these are the data’s two columns.',
    map: 'Longitude and latitude. Distances are along the globe.',
    pca: `Projection: principal components of ${dimensions} columns, keeping ${share} of the variance.`,
    mds: `Projection: multidimensional scaling, keeping ${share} of the squared distances.`,
    graph: 'The graph, drawn so that near nodes are near. Distances are along its edges.',
    groups: 'A diagram of the clusters. Places have no meaning.',
  };
  return [
    sentences[method],
    isStretched && 'The axes are not to the same scale.',
    fanned && 'Coinciding points are fanned out.',
  ]
    .filter(Boolean)
    .join(' ');
}

function computeLayout(view: StyledView): Layout {
  const { method, x, y, aspect } = view.projection;
  const margin = method === 'groups' ? RING_MARGIN : 0;
  const xRange = rangeOf(x, margin);
  const yRange = rangeOf(y, margin, method === 'line' ? LEAST_STACK : 0);
  const ratio = (xRange[1] - xRange[0]) / ((yRange[1] - yRange[0]) * (aspect ?? 1));
  const isSliver = ratio > GREATEST_RATIO || ratio < 1 / GREATEST_RATIO;
  // Stretching a projection would make its lesser axis look as telling as the first.
  const isStretched = isSliver && method === 'columns';
  const [xTitle, yTitle] = titlesOf(view);
  return {
    x,
    y,
    xRange,
    yRange,
    aspect: isStretched ? undefined : aspect,
    xTitle,
    yTitle,
    isFlat: method === 'line',
  };
}

function titlesOf(view: StyledView): readonly string[] {
  const { method, columns = [] } = view.projection;
  if (view.axisTitles) return view.axisTitles;
  if (method === 'pca') return ['Component 1', 'Component 2'];
  if (method === 'mds') return ['Dimension 1', 'Dimension 2'];
  return columns.map((column) => axisNamesOf(view)[column]);
}

function rangeOf(values: Float64Array, margin: number, leastSpan = 0): [number, number] {
  const least = values.reduce((a, b) => Math.min(a, b));
  const greatest = values.reduce((a, b) => Math.max(a, b));
  const room = Math.max(margin, (leastSpan - (greatest - least)) / 2);
  return [least - room, greatest + room];
}
