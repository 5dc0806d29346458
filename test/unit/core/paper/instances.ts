// Instances for the results of Caragiannis, Micha and Shah, "Proportional Fairness in Non-Centroid
// Clustering" (NeurIPS 2024). The tests in this folder use its numbering.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { audit } from '../../../../src/core/audit/audit';
import { pointSet } from '../../../../src/core/space/pointSet';

export const range = (length) => Array.from({ length }, (_, i) => i);

export function matrixOf(size, distance, isMetric = true) {
  const distances = Float64Array.from({ length: size * size }, (_, at) => {
    const [i, j] = [Math.floor(at / size), at % size];
    return i === j ? 0 : distance(Math.min(i, j), Math.max(i, j));
  });
  return { kind: 'matrix' as const, size, distances, isMetric };
}

/** From [place, number of agents] pairs, each agent's place. */
export const placesOf = (crowds) => crowds.flatMap(([place, count]) => Array(count).fill(place));

/** Agents on a line that may reach to infinity. */
export function lineOf(crowds) {
  const positions = placesOf(crowds);
  return matrixOf(positions.length, (i, j) => Math.abs(positions[i] - positions[j]));
}

/** The shortest-path metric of a graph given as [from, to, length] triples. */
export function graphOf(size, edges) {
  const d = range(size).map(() => Array(size).fill(Infinity));
  for (const [a, b, length = 1] of edges) d[a][b] = d[b][a] = Math.min(d[a][b], length);
  for (const via of range(size)) {
    for (const row of d)
      for (const j of range(size)) row[j] = Math.min(row[j], row[via] + d[via][j]);
  }
  return matrixOf(size, (i, j) => d[i][j]);
}

/** Every split into two clusters, up to exchanging agents of the same crowd. */
export function splitsOf([count, ...others]) {
  const rests = others.length > 0 ? splitsOf(others) : [[]];
  return range(count + 1).flatMap((inFirst) =>
    rests.map((rest) => [...range(count).map((i) => (i < inFirst ? 0 : 1)), ...rest]),
  );
}

export function exactFactor(agents, labels, criterion, loss, options) {
  const losses = loss === 'arbitrary' ? undefined : [loss];
  const [factor] = audit(agents, labels, { ...options, criteria: [criterion], losses }).factors;
  assert.ok(factor.exact);
  return factor.lower;
}

const SIZES = { minLength: 2, maxLength: 14, size: 'max' } as const;
const coordinate = fc.oneof(fc.nat(4), fc.nat(1000));

export const lines = fc.array(coordinate, SIZES).map((positions) => pointSet(positions));

const planes = fc
  .tuple(
    fc.array(fc.tuple(coordinate, coordinate), SIZES),
    fc.constantFrom('euclidean', 'manhattan', 'chebyshev'),
  )
  .map(([rows, metric]) => pointSet(rows, { metric }));

const graphs = fc.integer({ min: 2, max: 14 }).chain((size) => {
  const edge = fc.tuple(fc.nat(size - 1), fc.nat(size - 1), fc.nat(9));
  const edges = fc.array(edge, { minLength: size - 2, maxLength: 2 * size });
  return edges.map((list) => graphOf(size, list));
});

/** Small metric spaces, rich in ties, duplicates and infinite distances. */
export const metricSpaces = fc.oneof(lines, planes, graphs);

/** A random loss for every agent in every group. */
export const lossTables = fc.integer({ min: 2, max: 6 }).chain((size) => {
  const length = size * 2 ** size;
  const loss = fc.oneof({ arbitrary: fc.nat(20), weight: 9 }, fc.constant(Infinity));
  return fc.array(loss, { minLength: length, maxLength: length }).map((table) => ({
    kind: 'losses' as const,
    size,
    lossOf: (agent, group) => table[group.reduce((bits, i) => bits + 2 ** i, 0) * size + agent],
  }));
});

export const ks = fc.integer({ min: 1, max: 5 });

/** Agents from `instances`, with a k and a random clustering. */
export const clustered = (instances) =>
  fc.tuple(instances, ks).chain(([agents, k]) => {
    const labels = fc.array(fc.nat(k - 1), { minLength: agents.size, maxLength: agents.size });
    return fc.record({ agents: fc.constant(agents), k: fc.constant(k), labels });
  });

/** A subroutine that returns the least cohesive group that a λ-approximation may. */
export const worstWithin = (agents, lambda) => (remaining, threshold) => {
  const widthOf = (group) => Math.max(...group.map((agent) => agents.lossOf(agent, group)));
  const groups = range(2 ** remaining.length)
    .map((bits) => remaining.filter((_, at) => bits & (1 << at)))
    .filter((group) => group.length >= threshold);
  const allowed = lambda * Math.min(...groups.map(widthOf));
  return groups
    .filter((group) => widthOf(group) <= allowed)
    .reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
};
