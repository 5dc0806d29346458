import { seededRandom } from '../../src/core/random';

function gaussian(random) {
  return (
    Math.sqrt(-2 * Math.log(1 - random.fraction())) * Math.cos(2 * Math.PI * random.fraction())
  );
}

/** Overlapping Gaussian blobs of unequal size and spread. With `grid`, rounded to its multiples. */
export function blobs({ size, dimensions, seed, count = 6, grid = 0 }) {
  const random = seededRandom(seed);
  const vector = (scale) => Array.from({ length: dimensions }, () => scale * gaussian(random));
  const shapes = Array.from({ length: count }, () => ({
    centre: vector(3),
    spread: 0.5 + random.fraction(),
  }));
  const snap = (value) => (grid ? grid * Math.round(value / grid) : value);
  return Array.from({ length: size }, () => {
    const { centre, spread } = shapes[Math.floor(count * random.fraction() ** 2)];
    return vector(spread).map((offset, t) => snap(centre[t] + offset));
  });
}

/** Even density: the hardest input for pruning, as no ball is much smaller than another. */
export function uniformCube({ size, dimensions, seed }) {
  const random = seededRandom(seed);
  return Array.from({ length: size }, () =>
    Array.from({ length: dimensions }, () => random.fraction()),
  );
}

/** Whole numbers with many duplicates and two rare, huge columns, like a survey of incomes. */
export function survey({ size, seed }) {
  const random = seededRandom(seed);
  const around = (mean, deviation) => Math.round(mean + deviation * gaussian(random));
  const rarely = (chance, median) =>
    random.fraction() < chance ? 100 * Math.round((median / 100) * Math.exp(gaussian(random))) : 0;
  return Array.from({ length: size }, () => [
    Math.max(17, around(38, 13)),
    around(10, 2.5),
    rarely(0.08, 7000),
    rarely(0.05, 1500),
    random.fraction() < 0.5 ? 40 : 5 * around(8, 3),
    random.below(2),
  ]);
}
