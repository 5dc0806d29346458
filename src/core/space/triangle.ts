/** Going from `from` to `to` by way of `via` is shorter than going straight. */
export interface Shortcut {
  readonly from: number;
  readonly via: number;
  readonly to: number;
  /** The straight distance over the detour's: above 1. */
  readonly ratio: number;
}

export interface TriangleCheck {
  /** True only when every triangle was checked and none is broken. */
  readonly isMetric: boolean;
  /** The greatest among the triangles checked. */
  readonly shortcut?: Shortcut;
}

/** Up to this size every triangle is checked. Larger matrices get the same number of steps. */
export const MAX_PROVEN_SIZE = 400;
const STEPS = MAX_PROVEN_SIZE ** 3 / 2;
/** Collinear points break the inequality in their last bits, far below what a factor resolves. */
const ROUNDING = 1e-12;

/** Checks the triangle inequality on a symmetric, row-major matrix. */
export function checkTriangles(distances: Float64Array, size: number): TriangleCheck {
  const pairs = (size * (size - 1)) / 2;
  const stride = size <= MAX_PROVEN_SIZE ? 1 : Math.ceil((pairs * size) / STEPS);
  let shortcut: Shortcut | undefined;
  let skip = 0;
  for (let from = 0; from < size; from++) {
    let to = from + 1 + skip;
    for (; to < size; to += stride) {
      const via = shortestDetour(distances, size, from, to);
      const detour = distances[from * size + via] + distances[to * size + via];
      const ratio = distances[from * size + to] / detour;
      if (ratio > (shortcut?.ratio ?? 1 + ROUNDING)) shortcut = { from, via, to, ratio };
    }
    skip = to - size;
  }
  return { isMetric: stride === 1 && !shortcut, shortcut };
}

function shortestDetour(distances: Float64Array, size: number, from: number, to: number): number {
  let best = from;
  let least = Infinity;
  for (let via = 0; via < size; via++) {
    const detour = distances[from * size + via] + distances[to * size + via];
    if (detour < least) {
      least = detour;
      best = via;
    }
  }
  return best;
}
