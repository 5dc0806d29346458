export const LIMITS = {
  /** Just under the longest string that V8 can hold. */
  fileBytes: 530_000_000,
  points: 1_000_000,
  dimensions: 8_192,
  /** Cells of one table. */
  cells: 50_000_000,
  /** Rows of a distance matrix, and nodes of a graph. */
  matrixSize: 7_000,
  /** A graph's nodes times its edges, which is about the work of finding all shortest paths. */
  graphWork: 1_000_000_000,
  nesting: 64,
} as const;
