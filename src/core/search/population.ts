import type { Space } from '../agents';
import { groupRows } from '../rows';
import { sitesOf, type Sites } from '../space/sites';

/** The agents of a search, with those that share both a site and a cluster merged into one kind. */
export interface Population {
  readonly places: Sites;
  readonly threshold: number;
  /** By kind. */
  readonly rows: readonly (readonly number[])[];
  readonly sites: Int32Array;
  readonly weights: Float64Array;
  readonly clusters: Int32Array;
}

export function populationOf(
  space: Space,
  clusters: readonly (readonly number[])[],
  threshold: number,
): Population {
  const places = sitesOf(space);
  const kinds = clusters.flatMap((members, cluster) =>
    groupRows(members.map((row) => places.siteOf[row])).map((kind) => ({
      cluster,
      rows: kind.map((place) => members[place]),
    })),
  );
  return {
    places,
    threshold,
    rows: kinds.map(({ rows }) => rows),
    sites: Int32Array.from(kinds, ({ rows }) => places.siteOf[rows[0]]),
    weights: Float64Array.from(kinds, ({ rows }) => rows.length),
    clusters: Int32Array.from(kinds, ({ cluster }) => cluster),
  };
}

export function sitesOfKinds({ sites }: Population, kinds: Int32Array): Int32Array {
  return kinds.map((kind) => sites[kind]);
}
