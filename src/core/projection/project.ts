import type { Space } from '../agents';
import type { Control } from '../deadline';
import { classicalScaling } from './classicalScaling';
import { longitudeLatitude, stackedLine, twoColumns } from './columnViews';
import { fanOut } from './fanOut';
import { graphLayout, MOST_NODES } from './graphLayout';
import { principalComponents } from './principalComponents';
import type { Extremes, Projection } from './projection';

export interface ProjectionOptions extends Control {
  /** The distances are shortest paths. */
  readonly isGraph?: boolean;
  /** Each feature's extremes before scaling. */
  readonly ranges?: readonly Extremes[];
}

/** The picture that suits a space. */
export function project(space: Space, options: ProjectionOptions = {}): Projection {
  const { ranges } = options;
  if (space.kind === 'matrix') {
    const scaled = fanOut(classicalScaling(space, options));
    const isLaidOut = options.isGraph && space.size <= MOST_NODES;
    return isLaidOut ? fanOut(graphLayout(space, scaled, options)) : scaled;
  }
  if (space.dimensions === 1) return stackedLine(space, ranges);
  if (space.metric === 'haversine') return fanOut(longitudeLatitude(space));
  if (space.dimensions === 2) return fanOut(twoColumns(space, ranges));
  return fanOut(principalComponents(space, options));
}
