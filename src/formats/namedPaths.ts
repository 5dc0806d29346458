import { labelReference } from './clustering/labelReference';
import { Fields } from './json/fields';
import type { Json } from './json/value';
import { DATA_KEYS, pathIn } from './keys';

export interface NamedPath {
  readonly path: string;
  /** The string that holds it. */
  readonly place: Json;
}

/** The paths in an instance or clustering file, in the order in which they stand. */
export function namedPaths(object: Json): NamedPath[] {
  if (!object.isObject || object.document.isSequence) return [];
  return new Fields(object)
    .present(['instance', ...DATA_KEYS, 'labels'])
    .flatMap(({ name, value }) => {
      if (name === 'instance' && value.isObject) return namedPaths(value);
      const holder = (name === 'labels' ? labelReference(value)?.path : undefined) ?? value;
      const path = pathIn(holder);
      return path === undefined ? [] : [{ path, place: holder.unboxed }];
    })
    .sort((a, b) => a.place.start - b.place.start);
}
