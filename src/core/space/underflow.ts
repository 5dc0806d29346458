/** Below this, numbers soon lose digits, and a mean of them can round to 0. */
export const MIN_LENGTH = 1e-300;

/** Coordinates of this size or more, if they differ, do so by an amount with a full square. */
const TINY_COORDINATE = 1e-130;
/** In a longer Euclidean distance, what underflowed is far below the last digit. */
const TINY_DISTANCE = 1e-140;
/** Brings any tiny number, the least there is included, to where its square is in range. */
const MAGNIFICATION = 2 ** 600;

export function greatestMagnitude(values: Float64Array): number {
  let greatest = 0;
  for (let at = 0; at < values.length; at++) greatest = Math.max(greatest, Math.abs(values[at]));
  return greatest;
}

/** The power of two at or next to `magnitude`. Dividing by it changes no digit of a result. */
export function unitNear(magnitude: number): number {
  return magnitude === 0 ? 1 : 2 ** Math.floor(Math.log2(magnitude));
}

/** The coordinates, brought to about 1 if all are so small that their squares could underflow. */
export function magnified(coordinates: Float64Array): Float64Array {
  const unit = unitNear(greatestMagnitude(coordinates));
  return unit < TINY_COORDINATE ? coordinates.map((value) => value / unit) : coordinates;
}

type Remeasure = (i: number, targets: Int32Array, count: number, lengths: Float64Array) => void;

/** Corrects the Euclidean lengths whose squares underflowed. Undefined where none can. */
export function underflowCorrection(
  coordinates: Float64Array,
  dimensions: number,
): Remeasure | undefined {
  if (!coordinates.some((value) => value !== 0 && Math.abs(value) < TINY_COORDINATE)) {
    return undefined;
  }
  return (i, targets, count, lengths) => {
    for (let place = 0; place < count; place++) {
      if (lengths[place] >= TINY_DISTANCE) continue;
      const [from, to] = [i * dimensions, targets[place] * dimensions];
      let squares = 0;
      for (let t = 0; t < dimensions; t++) {
        squares += ((coordinates[from + t] - coordinates[to + t]) * MAGNIFICATION) ** 2;
      }
      lengths[place] = Math.sqrt(squares) / MAGNIFICATION;
    }
  };
}
