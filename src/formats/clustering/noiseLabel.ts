import type { Space } from '../../core/agents';
import { distancesOf } from '../../core/space/distances';
import type { Fields } from '../json/fields';
import type { LabelValue } from '../model';
import { jsonCell } from '../table/jsonCells';
import { count, fileName, quote } from '../wording';
import type { Assignment, LabelContext } from './assignment';

const MARKS_NOISE_ZERO = /dbscan|optics|snnclust/i;
const NOISE_WORD = /^(noise|outliers?|unassigned|unclustered)$/i;
const PROBES = 60;
const REFERENCES = 1500;
/** Density is judged by the distance to this neighbour. */
const NEIGHBOUR = 3;

export function noiseLabelIn(fields: Fields): LabelValue | undefined {
  const value = fields.value('noiseLabel');
  if (!value) return undefined;
  const cell = jsonCell(value);
  if (cell.kind === 'nested') throw value.invalid('"noiseLabel"', 'a label, such as 0');
  return cell.kind === 'number' && !cell.isQuoted ? cell.value : cell.text.normalize();
}

export function withNoise(assignment: Assignment, label: LabelValue | undefined): Assignment {
  if (label === undefined) return assignment;
  const groups = assignment.groups.map((group) =>
    group.name === String(label) ? { ...group, isNoise: true } : group,
  );
  return { ...assignment, groups };
}

/** R's dbscan marks noise with 0, which in Python is the first cluster. */
export function doubtNoise(assignment: Assignment, { fields, loaded, anchor }: LabelContext): void {
  const { groups, groupOf } = assignment;
  const title = `${fileName(anchor.source.uri)} ${assignment.title ?? ''}`;
  if (fields.present(['noise', 'noiseLabel']).length > 0 || groups.length < 2) return;
  if (groups.some(({ isNoise }) => isNoise)) return;
  const named = groups.findIndex(({ name }) => NOISE_WORD.test(name));
  const suspect = named >= 0 ? named : groups.findIndex(({ name }) => name === '0');
  const size = groupOf.reduce((sum, group) => sum + Number(group === suspect), 0);
  const { agents } = loaded.instance;
  if (size === 0 || (named < 0 && agents.kind === 'losses')) return;

  let evidence = 'are named like noise';
  if (named < 0 && agents.kind !== 'losses') {
    const { sparseness, scatter } = shapeOf(agents, groupOf, suspect);
    // scikit-learn numbers clusters as it meets them, so its cluster 0 begins at the top.
    const isNamed = MARKS_NOISE_ZERO.test(title) && (scatter > 0.3 || groupOf[0] !== suspect);
    if (isNamed && sparseness > 1.2) evidence = 'lie apart, and R marks the noise of DBSCAN with 0';
    else if (size >= 3 && sparseness > 2 && scatter > 0.5)
      evidence = 'lie scattered around the other clusters, as noise does';
    else return;
  }
  const { name, value } = groups[suspect];
  const message = `The ${count(size, 'point')} labelled ${quote(name)} ${evidence}, yet were audited as a cluster. To leave them out, set "noiseLabel" to ${JSON.stringify(value)}.`;
  anchor.source.warn('possible-noise', message, anchor, {
    title: `Leave out the points labelled ${quote(name)}`,
    keys: { noiseLabel: value },
  });
}

/**
 * `sparseness` is how many times farther a group's points are from their neighbours than other
 * points are. `scatter` is the share of them that is on average nearer to another group than to its own.
 */
function shapeOf(space: Space, groupOf: Int32Array, group: number) {
  const rows = [...groupOf.keys()];
  const members = spread(
    rows.filter((row) => groupOf[row] === group),
    PROBES,
  );
  const others = spread(
    rows.filter((row) => groupOf[row] !== group),
    PROBES,
  );
  const references = spread(rows, REFERENCES);
  const distances = distancesOf(space);
  const measure = (row: number, targets: readonly number[]) => {
    const rest = Int32Array.from(targets.filter((other) => other !== row));
    const found = new Float64Array(rest.length);
    distances.gather(row, rest, rest.length, found);
    return { rest, found };
  };
  const isStray = (row: number) => {
    const sums = new Map<number, [total: number, count: number]>();
    const { rest, found } = measure(row, references);
    rest.forEach((other, at) => {
      const [total, seen] = sums.get(groupOf[other]) ?? [0, 0];
      if (groupOf[other] !== group) sums.set(groupOf[other], [total + found[at], seen + 1]);
    });
    const own = measure(row, members).found;
    const mean = own.length > 0 ? own.reduce((sum, next) => sum + next) / own.length : Infinity;
    return [...sums.values()].some(([total, seen]) => total / seen < mean);
  };
  const reach = (probes: readonly number[]) =>
    Float64Array.from(probes, (row) => nthLeast(measure(row, references).found, NEIGHBOUR)).sort()[
      probes.length >> 1
    ];
  return {
    sparseness: reach(members) / reach(others),
    scatter: members.filter(isStray).length / members.length,
  };
}

function nthLeast(values: Float64Array, nth: number): number {
  let least: number[] = [];
  for (const value of values) {
    if (least.length < nth || value < least[nth - 1]) {
      least = [...least, value].sort((a, b) => a - b).slice(0, nth);
    }
  }
  return least.at(-1) ?? NaN;
}

/** At most `most` of `rows`, evenly spaced. */
function spread(rows: readonly number[], most: number): readonly number[] {
  if (rows.length <= most) return rows;
  return Array.from({ length: most }, (_, at) => rows[Math.floor((at * rows.length) / most)]);
}
