import { extremesOf, spanOf, type Projection } from './projection';

/** In a larger set single points cannot be told apart anyway. */
const MAX_POINTS = 1000;

/** As shares of the picture: nearer points coincide; a fan's spacing; its greatest radius. */
const COINCIDENT = 1e-6;
const SPACING = 0.016;
const GREATEST_RADIUS = 0.06;

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Arranges points that coincide like a sunflower's seeds, round the place they share. */
export function fanOut(projection: Projection): Projection {
  if (projection.x.length > MAX_POINTS) return projection;
  const [width, height] = sizeOf(projection);
  const piles = pilesOf(projection, width * COINCIDENT, height * COINCIDENT);
  if (piles.length === 0) return projection;

  const x = projection.x.slice();
  const y = projection.y.slice();
  for (const pile of piles) {
    const spacing = Math.min(SPACING, GREATEST_RADIUS / Math.sqrt(pile.length));
    pile.forEach((row, seed) => {
      const radius = spacing * Math.sqrt(seed + 0.5);
      x[row] += width * radius * Math.cos(seed * GOLDEN_ANGLE);
      y[row] += height * radius * Math.sin(seed * GOLDEN_ANGLE);
    });
  }
  return { ...projection, x, y, fanned: true };
}

/** An axis with a single value borrows its length from the other. */
function sizeOf({ x, y, aspect }: Projection): [number, number] {
  const [width, height] = [x, y].map((values) => spanOf(extremesOf(values)));
  if (aspect === undefined) return [width || 1, height || 1];
  const side = Math.max(width, height * aspect) || 1;
  // A set many times wider than high is drawn stretched, and so must its fans be.
  return [Math.min(side, 4 * width) || side, Math.min(side / aspect, 4 * height) || side / aspect];
}

function pilesOf({ x, y }: Projection, reachX: number, reachY: number): number[][] {
  const piles: number[][] = [];
  for (let row = 0; row < x.length; row++) {
    const pile = piles.find(
      ([first]) => Math.abs(x[first] - x[row]) <= reachX && Math.abs(y[first] - y[row]) <= reachY,
    );
    if (pile) pile.push(row);
    else piles.push([row]);
  }
  return piles.filter((pile) => pile.length > 1);
}
