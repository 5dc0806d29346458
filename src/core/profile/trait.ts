/** Values of one column that are commoner in a group than among the others. */
export type Trait = RangeTrait | LevelTrait;

/** Of the group's rows, and of the others'. */
export interface Shares {
  readonly group: number;
  readonly others: number;
}

interface AnyTrait {
  readonly column: string;
  /** The rows that have the trait. */
  readonly share: Shares;
}

export interface RangeTrait extends AnyTrait {
  /** Both ends included. */
  readonly range: readonly [from: number, to: number];
  readonly median: { readonly group: number; readonly others?: number };
  /** Equal bins from `from` to `to`. The outer two also hold what lies beyond. */
  readonly histogram: { readonly from: number; readonly to: number; readonly bins: Shares[] };
}

export interface LevelTrait extends AnyTrait {
  /** A missing value is the empty text. */
  readonly levels: readonly string[];
  /** Those of the trait, then the commonest of the rest. */
  readonly frequencies: readonly ({ readonly level: string } & Shares)[];
}

/** A column's best trait. */
export interface Candidate {
  readonly trait: Trait;
  /**
   * Cliff's delta, unsigned: how much likelier a member is to lie to one side of another row than to
   * the other. A coalition is narrow in every feature, so where it lies says more than that.
   */
  readonly shift: number;
  /** Of a random group showing some trait of this column as clearly. */
  readonly logChance: number;
}

export function contrastOf({ group, others }: Shares): number {
  return group - others;
}
