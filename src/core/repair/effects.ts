import { exceeds, type Loss } from '../factor';

/** What a change of clustering does to the agents, under one loss. */
export interface Effect {
  /** How many agents' loss fell, and rose, by more than rounding. */
  readonly better: number;
  readonly worse: number;
  /** How many agents' loss more than doubled. */
  readonly doubled: number;
  /** The greatest loss after over loss before. */
  readonly worstRatio: number;
  /** The agent with that ratio, if anyone is worse off. */
  readonly worst?: { readonly row: number; readonly before: number; readonly after: number };
}

/** For the average and the maximum loss, or for arbitrary losses. */
export type Effects = Partial<Record<Loss, Effect>>;

/** Equal losses have the ratio 1, even two of 0 or two infinite ones. */
export function lossRatio(before: number, after: number): number {
  return before === after ? 1 : after / before;
}

export function effectOf(before: Float64Array, after: Float64Array): Effect {
  let [better, worse, doubled, worstRatio, row] = [0, 0, 0, 0, 0];
  for (let agent = 0; agent < before.length; agent++) {
    const ratio = lossRatio(before[agent], after[agent]);
    if (exceeds(1, ratio)) better++;
    if (exceeds(ratio, 1)) worse++;
    if (exceeds(ratio, 2)) doubled++;
    // Of several infinite ratios, the one with the greatest loss is the worst.
    if (ratio > worstRatio || (ratio === worstRatio && after[agent] > after[row])) {
      [worstRatio, row] = [ratio, agent];
    }
  }
  const worst = worse > 0 && { worst: { row, before: before[row], after: after[row] } };
  return { better, worse, doubled, worstRatio, ...worst };
}

/** The effect that `maxHarm` limits. */
export function harmOf(effects: Effects): Effect | undefined {
  return effects.average ?? effects.arbitrary;
}

/** The greatest ratio by which an agent's average or arbitrary loss grows. */
export function worstHarm({ effects }: { readonly effects: Effects }): number {
  return harmOf(effects)?.worstRatio ?? 1;
}
