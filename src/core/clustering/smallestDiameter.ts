import type { PointSet } from '../agents';
import type { CohesiveSubroutine } from '../cohesion/subroutine';
import { positionOfGreatest } from '../rows';
import { greedyCohesiveClustering } from './greedyCohesive';

export function liesOnLine(points: PointSet): boolean {
  return points.dimensions === 1 && points.metric !== 'cosine';
}

/** SmallestDiameter: the narrowest window of `threshold` consecutive agents, the leftmost on ties. */
export function smallestDiameter(points: PointSet): CohesiveSubroutine {
  if (!liesOnLine(points)) {
    throw new RangeError(
      `SmallestDiameter needs points on a line; these have ${points.dimensions} coordinates and the ${points.metric} metric.`,
    );
  }
  const position = points.coordinates;
  return (remaining, threshold) => {
    const line = remaining.toSorted((a, b) => position[a] - position[b]);
    const start = positionOfGreatest(
      line.length - threshold + 1,
      (left) => position[line[left]] - position[line[left + threshold - 1]],
    );
    return line.slice(start, start + threshold).sort((a, b) => a - b);
  };
}

/** A clustering of points on a line that is in the core under the maximum loss. */
export function smallestDiameterClustering(points: PointSet, k: number): Int32Array {
  return greedyCohesiveClustering(points, k, smallestDiameter(points));
}
