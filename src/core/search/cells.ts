import { greatest, groupRows, placeOfGreatest, valuesAt } from '../rows';
import type { Task } from '../task';
import { sitesOfKinds, type Population } from './population';

/** Kinds of one cluster that lie within `radius` of the site `centre`. */
export interface Cell {
  readonly kinds: Int32Array;
  readonly centre: number;
  readonly radius: number;
}

interface Divisible extends Cell {
  /** Whether each kind is nearer to the first of two far-apart ones. */
  readonly sides: Uint8Array;
  readonly urgency: number;
}

/** Covers `kinds` with about `count` cells, by halving the widest and heaviest again and again. */
export function* coverWithCells(
  population: Population,
  kinds: Int32Array,
  count: number,
): Task<Cell[]> {
  const byCluster = groupRows(valuesAt(population.clusters, kinds));
  const starts =
    byCluster.length > count / 2
      ? [kinds]
      : byCluster.map((places) => Int32Array.from(places, (place) => kinds[place]));
  const cells = starts.map((start) => describe(population, start));
  while (cells.length < count) {
    const place = placeOfGreatest(cells.length, (i) => cells[i].urgency);
    const { kinds: members, sides, urgency } = cells[place];
    if (urgency === 0) break;
    cells[place] = describe(
      population,
      members.filter((_, i) => sides[i] === 1),
    );
    cells.push(
      describe(
        population,
        members.filter((_, i) => sides[i] === 0),
      ),
    );
    yield cells.length + 4 * members.length * (population.places.distances.cost + 10);
  }
  return cells;
}

function describe(population: Population, kinds: Int32Array): Divisible {
  const sites = sitesOfKinds(population, kinds);
  const count = kinds.length;
  const from = (place: number) => {
    const row = new Float64Array(count);
    population.places.distances.gather(sites[place], sites, count, row);
    return row;
  };
  const farthest = (row: Float64Array) => placeOfGreatest(count, (place) => row[place]);
  const toOnePole = from(farthest(from(0)));
  const otherPole = farthest(toOnePole);
  const toOtherPole = from(otherPole);
  const middle = placeOfGreatest(count, (place) => -Math.max(toOnePole[place], toOtherPole[place]));
  const radius = greatest(from(middle));
  const sides = Uint8Array.from(kinds, (_, place) => +(toOnePole[place] < toOtherPole[place]));
  const weight = kinds.reduce((total, kind) => total + population.weights[kind], 0);
  const urgency = toOnePole[otherPole] > 0 ? toOnePole[otherPole] * Math.sqrt(weight) : 0;
  return { kinds, centre: sites[middle], radius, sides, urgency };
}
