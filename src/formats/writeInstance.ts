import type { Metric } from '../core/agents';
import type { Scale } from '../core/space/scale';
import type { DataDescription } from './describeData';
import { writeObject } from './write/writeObject';

export interface InstanceContent {
  /** `points` unless given. */
  readonly source?: DataDescription['source'];
  /** The path of the data file, from the new file. */
  readonly path: string;
  readonly k?: number;
  readonly columns?: readonly string[];
  /** The name of the id column. */
  readonly ids?: string;
  readonly metric?: Metric;
  readonly scale?: Scale;
  readonly confirmed?: readonly string[];
}

/** The text of an instance file that names a data file. */
export function writeInstance({
  source = 'points',
  path,
  k,
  columns,
  ids,
  metric,
  scale,
  confirmed,
}: InstanceContent): string {
  return writeObject({ k, [source]: path, columns, ids, metric, scale, confirmed });
}
