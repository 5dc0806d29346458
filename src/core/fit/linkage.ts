import type { Grid } from '../space/rescale';
import type { Labelling } from './labelling';
import { nearestTo, squaresBetween } from './neighbours';

/** Lance and Williams: from `x` to the union of `a` and `b`, given the sizes of all three. */
type Update = (xa: number, xb: number, ab: number, a: number, b: number, x: number) => number;

const LINKAGES: readonly Update[] = [
  (xa, xb, ab, a, b, x) =>
    Math.sqrt(((a + x) * xa * xa + (b + x) * xb * xb - x * ab * ab) / (a + b + x)),
  (xa, xb, _, a, b) => (a * xa + b * xb) / (a + b),
  (xa, xb) => Math.max(xa, xb),
  (xa, xb) => Math.min(xa, xb),
];

/** Whether Ward's, average, complete or single linkage on these points gives exactly the labels. */
export function isLinkageCut(grid: Grid, labelling: Labelling): boolean {
  if (splitsClosePair(grid, labelling)) return false;
  const distances = new Float64Array(labelling.rows.length ** 2);
  return LINKAGES.some((update) => {
    measureAll(grid, labelling.rows, distances);
    return mergesInto(labelling, distances, update);
  });
}

/** Every linkage joins two points that are each other's nearest, which rules out most spaces cheaply. */
function splitsClosePair(grid: Grid, labelling: Labelling): boolean {
  const { rows, labels, sizes } = labelling;
  return labelling.misfits(labelling.tabulate(grid)).some((row) => {
    const nearest = nearestTo(row, grid, rows);
    const isSplit = labels[nearest] !== labels[row] && sizes[labels[nearest]] > 1;
    return (
      isSplit && isOnlyNearest(row, nearest, grid, rows) && isOnlyNearest(nearest, row, grid, rows)
    );
  });
}

function isOnlyNearest(row: number, to: number, grid: Grid, rows: Int32Array): boolean {
  const reach = squaresBetween(grid, row, to) * (1 + 1e-9);
  return rows.every(
    (other) => other === row || other === to || squaresBetween(grid, other, to) > reach,
  );
}

function measureAll(grid: Grid, rows: Int32Array, distances: Float64Array): void {
  const size = rows.length;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      distances[i * size + j] = distances[j * size + i] = Math.sqrt(
        squaresBetween(grid, rows[i], rows[j]),
      );
    }
  }
}

/** A chain of nearest neighbours, with ties broken as in SciPy. It stops at the first wrong merge. */
function mergesInto({ rows, labels, sizes }: Labelling, distances: Float64Array, update: Update) {
  const size = rows.length;
  const members = new Int32Array(size).fill(1);
  const labelOf = rows.map((row) => labels[row]);
  const isWhole = (group: number) => members[group] >= sizes[labelOf[group]];
  const chain: number[] = [];
  let [highestWithin, lowestBetween] = [0, Infinity];
  for (let left = size; left > 1;) {
    if (chain.length === 0) chain.push(members.findIndex((count) => count > 0));
    const last = chain[chain.length - 1];
    const previous = chain.at(-2) ?? -1;
    const nearest = nearestGroup(distances, members, last, previous);
    if (nearest < 0) return false;
    if (nearest !== previous) {
      chain.push(nearest);
      continue;
    }
    chain.length -= 2;
    const [a, b] = [Math.min(last, nearest), Math.max(last, nearest)];
    const height = distances[a * size + b];
    if (isWhole(a) && isWhole(b)) lowestBetween = Math.min(lowestBetween, height);
    else if (labelOf[a] === labelOf[b]) highestWithin = Math.max(highestWithin, height);
    else return false;
    for (let x = 0; x < size; x++) {
      if (members[x] === 0 || x === a || x === b) continue;
      const xa = distances[a * size + x];
      const xb = distances[b * size + x];
      const merged = update(xa, xb, height, members[a], members[b], members[x]);
      distances[b * size + x] = distances[x * size + b] = merged;
    }
    members[b] += members[a];
    members[a] = 0;
    left--;
  }
  return highestWithin <= lowestBetween;
}

function nearestGroup(distances: Float64Array, members: Int32Array, of: number, favoured: number) {
  const from = of * members.length;
  let nearest = favoured;
  let least = favoured < 0 ? Infinity : distances[from + favoured];
  for (let x = 0; x < members.length; x++) {
    if (distances[from + x] < least && members[x] > 0 && x !== of) {
      least = distances[from + x];
      nearest = x;
    }
  }
  return nearest;
}
