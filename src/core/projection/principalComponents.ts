import type { PointSet } from '../agents';
import type { Control } from '../deadline';
import { sampleRows, seededRandom } from '../random';
import { addMultiple } from '../rows';
import { CentredPoints } from './centredPoints';
import { dot, twoLeadingEigenpairs } from './eigenpairs';
import type { Projection } from './projection';

/** The axes are fitted to a sample of about this many numbers; `kept` is measured on all. */
const SAMPLE_VALUES = 1_000_000;
const SAMPLE_ROWS = 20_000;

export function principalComponents(points: PointSet, control: Control = {}): Projection {
  const centred = new CentredPoints(points);
  const { dimensions, unit } = centred;
  const sampleSize = Math.min(SAMPLE_ROWS, Math.ceil(SAMPLE_VALUES / dimensions));
  const rows = sampleRows(points.size, sampleSize, seededRandom());
  const sample = Array.from(rows, (row) => centred.read(row));
  const byCovariance = (vector: Float64Array) => {
    const product = new Float64Array(dimensions);
    for (const point of sample) addMultiple(product, point, dot(point, vector));
    return product;
  };
  const [first, second] = twoLeadingEigenpairs(byCovariance, dimensions, control);

  const x = new Float64Array(points.size);
  const y = new Float64Array(points.size);
  const kept = centred.shareOfVariance((point, row) => {
    const across = dot(point, first.vector);
    const up = dot(point, second.vector);
    x[row] = across * unit;
    y[row] = up * unit;
    return across * across + up * up;
  });
  return { method: 'pca', x, y, aspect: 1, kept };
}
