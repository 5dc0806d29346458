import type { Attribute, Category, Quantity } from '../src/core/profile/attribute';
import { fanOut } from '../src/core/projection/fanOut';
import type { View } from '../src/report/panel/model';
import { quantityText } from '../src/report/wording/phrases';
import { levelText } from '../src/report/wording/profileText';
import { markersFor, RAMP_STEPS, type Marker } from './plot/markers';

/** A view as the user has chosen to draw it. */
export interface StyledView extends View {
  readonly axisTitles?: readonly [string, string];
  /** The name of a column whose classes stand in `clusters`, and their markers. */
  readonly colouring?: { readonly name: string; readonly markers: readonly Marker[] };
}

interface Classes {
  readonly classOf: (row: number) => number;
  readonly names: readonly string[];
  readonly markers: readonly Marker[];
}

const MOST_LEVELS = 10;
const REST_MARKER: Marker = { shape: 'circle', color: 'muted' };

export function onAxes(view: View, [x, y]: readonly [Quantity, Quantity]): StyledView {
  const projection = fanOut({ method: 'columns', x: x.values, y: y.values });
  return { ...view, projection, axisTitles: [x.name, y.name] };
}

/** Noise stays noise. */
export function colouredBy(view: StyledView, attribute: Attribute): StyledView {
  const { classOf, names, markers } =
    attribute.kind === 'category' ? levelClasses(attribute) : rangeClasses(attribute);
  const labels = view.labels.map((label, row) => (label < 0 ? label : classOf(row)));
  const clusters = names.map((name) => ({ name, size: 0 }));
  for (const label of labels) if (label >= 0) clusters[label].size++;
  return { ...view, labels, clusters, colouring: { name: attribute.name, markers } };
}

function levelClasses({ codes, levels }: Category): Classes {
  const counts = levels.map(() => 0);
  for (const code of codes) counts[code]++;
  const commonest = [...levels.keys()].sort((a, b) => counts[b] - counts[a]).slice(0, MOST_LEVELS);
  const names = commonest.map((code) => levelText(levels[code]));
  return {
    classOf: (row) =>
      commonest.includes(codes[row]) ? commonest.indexOf(codes[row]) : names.length,
    names: [...names, 'all others'],
    markers: [...markersFor(names), REST_MARKER],
  };
}

/** About as many rows in each, so that a long tail does not leave all the rest in one colour. */
function rangeClasses({ values }: Quantity): Classes {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const distinct = sorted.filter((value, at) => value !== sorted[at - 1]);
  const quantiles = Array.from(
    { length: RAMP_STEPS },
    (_, step) => sorted[Math.ceil(((step + 1) * sorted.length) / RAMP_STEPS) - 1],
  );
  const tops = distinct.length <= RAMP_STEPS ? [...distinct] : [...new Set(quantiles)];
  const names = tops.map((top, at) => {
    const bottom = sorted.find((value) => at === 0 || value > tops[at - 1]) ?? top;
    const [from, to] = [bottom, top].map((end) => quantityText(end, 4));
    return from === to ? to : `${from}${bottom < 0 ? ' to ' : '–'}${to}`;
  });
  const markers = tops.map((_, at): Marker => ({
    shape: 'circle',
    color: `ramp-${Math.round((at * (RAMP_STEPS - 1)) / Math.max(1, tops.length - 1))}`,
  }));
  return {
    classOf: (row) =>
      Number.isNaN(values[row]) ? tops.length : tops.findIndex((top) => values[row] <= top),
    names: [...names, 'missing'],
    markers: [...markers, { ...REST_MARKER, shape: 'cross' }],
  };
}
