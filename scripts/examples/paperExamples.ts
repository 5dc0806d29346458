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

/** Theorem 1: each of three would most like to share with the next, and none with the fourth. */
export function roommates() {
  const circle = ['Ann', 'Bo', 'Cy'];
  const rulesOf = (name: string, at: number) => [
    { group: [name, circle[(at + 1) % 3]], loss: 0 },
    { group: [name, circle[(at + 2) % 3]], loss: 1 },
    { loss: 'Infinity' },
  ];
  const losses = Object.fromEntries(circle.map((name, at) => [name, rulesOf(name, at)]));
  return {
    'roommates.instance.json': { k: 2, losses: { ...losses, Di: [{ loss: 1 }] } },
    'pairs.clustering.json': {
      instance: 'roommates.instance.json',
      clusters: { Upstairs: ['Ann', 'Bo'], Downstairs: ['Cy', 'Di'] },
    },
  };
}
