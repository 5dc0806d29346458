import type { Space } from '../agents';
import type { Control } from '../deadline';
import { classicalScaling } from './classicalScaling';
import { longitudeLatitude, stackedLine, twoColumns } from './columnViews';
import { fanOut } from './fanOut';
import { principalComponents } from './principalComponents';
import type { Extremes, Projection } from './projection';

export interface ProjectionOptions extends Control {
  /** For three or more dimensions: two features to show in place of the principal components. */
  readonly columns?: readonly [number, number];
  /** Each feature's extremes before scaling. */
  readonly ranges?: readonly Extremes[];
}

/** The picture that suits a space. Columns that it does not have are ignored. */
export function project(space: Space, options: ProjectionOptions = {}): Projection {
  const { columns, ranges } = options;
  if (space.kind === 'matrix') return fanOut(classicalScaling(space, options));
  if (space.dimensions === 1) return stackedLine(space, ranges);
  if (space.metric === 'haversine') return fanOut(longitudeLatitude(space));
  if (space.dimensions === 2) return fanOut(twoColumns(space, [0, 1], ranges));
  return fanOut(
    columns?.every((column) => column < space.dimensions)
      ? twoColumns(space, columns, ranges)
      : principalComponents(space, options),
  );
}
