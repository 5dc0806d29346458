import type { Space } from './agents';
import { measureClusters, type Objectives } from './clusterDistances';
import type { Control } from './deadline';
import { finish } from './task';

export type { Objectives };

export function objectivesOf(
  space: Space,
  labels: ArrayLike<number>,
  control?: Control,
): Objectives {
  return finish(measureClusters(space, labels), control).objectives;
}
