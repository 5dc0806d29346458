/** A column of the user's table, in the user's own units, whether or not it is a feature. */
export type Attribute = Quantity | Category;

export interface Quantity {
  readonly kind: 'quantity';
  readonly name: string;
  /** NaN where a value is missing. */
  readonly values: Float64Array;
}

export interface Category {
  readonly kind: 'category';
  readonly name: string;
  /** For each row, an index into `levels`. */
  readonly codes: Int32Array;
  /** A missing value is the empty text. */
  readonly levels: readonly string[];
}
