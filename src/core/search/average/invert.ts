const SINGULAR = 1e-13;

/** Inverts a small row-major matrix in place by Gauss-Jordan elimination; false if singular. */
export function invert(matrix: Float64Array, order: number, pivotRows: Int32Array): boolean {
  for (let column = 0; column < order; column++) {
    let pivotRow = column;
    for (let row = column + 1; row < order; row++) {
      const size = Math.abs(matrix[row * order + column]);
      if (size > Math.abs(matrix[pivotRow * order + column])) pivotRow = row;
    }
    pivotRows[column] = pivotRow;
    swap(matrix, column * order, pivotRow * order, 1, order);
    const own = column * order;
    const pivot = matrix[own + column];
    if (!(Math.abs(pivot) > SINGULAR)) return false;
    matrix[own + column] = 1;
    for (let j = 0; j < order; j++) matrix[own + j] /= pivot;
    for (let row = 0; row < order; row++) {
      if (row === column) continue;
      const factor = matrix[row * order + column];
      matrix[row * order + column] = 0;
      for (let j = 0; j < order; j++) matrix[row * order + j] -= factor * matrix[own + j];
    }
  }
  for (let column = order - 1; column >= 0; column--) {
    swap(matrix, column, pivotRows[column], order, order);
  }
  return true;
}

function swap(matrix: Float64Array, a: number, b: number, stride: number, count: number): void {
  if (a === b) return;
  for (let offset = 0; offset < count * stride; offset += stride) {
    const kept = matrix[a + offset];
    matrix[a + offset] = matrix[b + offset];
    matrix[b + offset] = kept;
  }
}
