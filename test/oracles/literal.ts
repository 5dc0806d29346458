// The paper's algorithms as written, with ties to the lowest row: the oracles of the tuned ones.
import { coalitionGain, presentLosses } from './definitions';

export function literalSmallestBall(distances, remaining, threshold) {
  if (remaining.length <= threshold) return remaining;
  let best;
  for (const centre of remaining) {
    const row = Float64Array.from(remaining, (other) => distances[centre][other]);
    const radius = row.sort()[threshold - 1];
    if (!best || radius < best.radius) best = { centre, radius };
  }
  const rank = (row) => (row === best.centre ? -1 : distances[best.centre][row]);
  const nearestFirst = remaining.toSorted((a, b) => rank(a) - rank(b) || a - b);
  return nearestFirst.slice(0, threshold).sort((a, b) => a - b);
}

export function literalGreedyCapture(distances, k) {
  const labels = distances.map(() => -1);
  let remaining = [...distances.keys()];
  for (let cluster = 0; remaining.length > 0; cluster++) {
    const ball = literalSmallestBall(distances, remaining, Math.ceil(distances.length / k));
    for (const row of ball) labels[row] = cluster;
    remaining = remaining.filter((row) => labels[row] < 0);
  }
  return labels;
}

export function literalAuditFjr(
  distances,
  labels,
  k,
  loss,
  present = presentLosses(distances, labels, loss),
) {
  const threshold = Math.ceil(distances.length / k);
  let theta = 0;
  for (let remaining = [...distances.keys()]; remaining.length >= threshold;) {
    const ball = literalSmallestBall(distances, remaining, threshold);
    theta = Math.max(theta, coalitionGain(distances, present, ball, 'fjr', loss));
    const leaver = ball.reduce((a, b) => (present[b] < present[a] ? b : a));
    remaining = remaining.filter((row) => row !== leaver);
  }
  return theta;
}
