// The definitions, word for word, on a full distance matrix. Nothing here imports the product.

export function lossIn(distances, agent, group, loss) {
  const row = group.map((member) => distances[agent][member]);
  return loss === 'average'
    ? row.reduce((a, b) => a + b) / group.length
    : row.reduce((a, b) => Math.max(a, b));
}

export function presentLosses(distances, labels, loss) {
  const rows = [...distances.keys()];
  const clusterOf = (agent) => rows.filter((row) => labels[row] === labels[agent]);
  return rows.map((agent) => lossIn(distances, agent, clusterOf(agent), loss));
}

const ratio = (before, after) => (before === 0 || after === Infinity ? 0 : before / after);

export function gain(criterion, before, after) {
  return criterion === 'fjr'
    ? ratio(Math.min(...before), Math.max(...after))
    : Math.min(...before.map((loss, i) => ratio(loss, after[i])));
}

export function coalitionGain(distances, present, group, criterion, loss) {
  const after = group.map((agent) => lossIn(distances, agent, group, loss));
  return gain(
    criterion,
    group.map((agent) => present[agent]),
    after,
  );
}

export function* groupsOf(rows, leastSize) {
  for (let members = 1; members < 2 ** rows.length; members++) {
    const group = rows.filter((_, place) => (members >> place) & 1);
    if (group.length >= leastSize) yield group;
  }
}

/** The factor, by trying groups of every size from the threshold up. */
export function bruteForceFactor(distances, labels, threshold, criterion, loss) {
  const present = presentLosses(distances, labels, loss);
  let factor = 1;
  for (const group of groupsOf([...distances.keys()], threshold)) {
    factor = Math.max(factor, coalitionGain(distances, present, group, criterion, loss));
  }
  return factor;
}

export const worstLoss = (distances, group, loss) =>
  Math.max(...group.map((agent) => lossIn(distances, agent, group, loss)));

const dot = (a, b) => a.reduce((total, x, t) => total + x * b[t], 0);
const radians = (degrees) => (degrees * Math.PI) / 180;

export const FORMULAS = {
  euclidean: (a, b) => Math.sqrt(a.reduce((total, x, t) => total + (x - b[t]) * (x - b[t]), 0)),
  manhattan: (a, b) => a.reduce((total, x, t) => total + Math.abs(x - b[t]), 0),
  chebyshev: (a, b) => Math.max(...a.map((x, t) => Math.abs(x - b[t]))),
  cosine: (a, b) => 1 - dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b)),
  haversine(a, b) {
    const half = (t) => Math.sin(radians(a[t] - b[t]) / 2) ** 2;
    const across = Math.cos(radians(a[0])) * Math.cos(radians(b[0]));
    return 2 * 6371.0088 * Math.asin(Math.sqrt(half(0) + across * half(1)));
  },
};

export const distancesBetween = (points, metric = 'euclidean') =>
  points.map((a) => points.map((b) => FORMULAS[metric](a, b)));
