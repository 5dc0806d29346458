/** Theorem 9: two crowds on a line, a point that each would gladly take in, and one far off. */
export function emptyCore() {
  const crowd = (position: number) => Array<number>(12).fill(position);
  const points = [0, ...crowd(2), ...crowd(3), 1000];
  return {
    'line.instance.json': { k: 2, points },
    'halves.clustering.json': {
      instance: 'line.instance.json',
      loss: 'average',
      labels: points.map((position) => (position <= 2 ? 'left' : 'right')),
    },
  };
}
