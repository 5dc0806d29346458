/** The sizes at which the search changes method. Tests shrink them to where brute force reaches. */
export interface SizeLimits {
  /** Up to these many candidates, branch and bound starts without a hunt, and without peeling. */
  readonly unhunted: number;
  readonly unpeeled: number;
  /** Peeling goes by coarse steps first where it would compute more distances than this. */
  readonly peeledAtOnce: number;
  /** Smaller parts, or smaller quotas, nearly always hold a group by chance. */
  readonly leastPart: number;
  readonly leastQuota: number;
  /** The graph of a part of this size takes 128 MB. */
  readonly greatestPart: number;
  /** Lanes for every question, in place of a number that suits its size. */
  readonly lanes?: number;
}

/** Tuned on k-means labels of 100 to 200,000 points in 2 to 128 dimensions. */
export const SIZE_LIMITS: SizeLimits = {
  unhunted: 200,
  unpeeled: 200,
  peeledAtOnce: 7e8,
  leastPart: 120,
  leastQuota: 12,
  greatestPart: 32_000,
};
