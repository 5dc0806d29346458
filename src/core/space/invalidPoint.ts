/** A point that no distance can be computed for. */
export class InvalidPointError extends RangeError {
  constructor(
    readonly row: number,
    readonly column: number | undefined,
    /** Completes "The point …". */
    readonly reason: string,
  ) {
    super(`The point in row ${row} ${reason}.`);
    this.name = 'InvalidPointError';
  }
}
