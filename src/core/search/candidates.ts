import { valuesAt } from '../rows';

/** Bundles that might be in a coalition, as an order receives them. Each is known by its index. */
export interface Candidates {
  readonly sites: Int32Array;
  /** How many agents each stands for. */
  readonly weights: Float64Array;
  /** The loss that each must beat. */
  readonly present: Float64Array;
  /** The agents that a coalition needs. */
  readonly threshold: number;
}

/** `counts[i]` agents of the candidate, or bundle, `members[i]`. */
export interface Group {
  readonly members: Int32Array;
  readonly counts: Float64Array;
}

/** What a distance counts for. The real cost would make results depend on what is cached. */
export const STEPS_PER_DISTANCE = 2;

export function selectCandidates(from: Candidates, chosen: Int32Array): Candidates {
  return {
    sites: chosen.map((index) => from.sites[index]),
    weights: valuesAt(from.weights, chosen),
    present: valuesAt(from.present, chosen),
    threshold: from.threshold,
  };
}

/** The same group, by the numbers that `chosen` was picked with. */
export function renumbered({ members, counts }: Group, chosen: Int32Array): Group {
  return { members: members.map((member) => chosen[member]), counts };
}

/** The group that has `amounts[i]` agents of each candidate `i`. */
export function groupOf(amounts: Float64Array): Group {
  const members: number[] = [];
  amounts.forEach((amount, index) => amount > 0 && members.push(index));
  return { members: Int32Array.from(members), counts: valuesAt(amounts, members) };
}
