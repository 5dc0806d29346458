import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { addTable, type Labelling } from './labelling';
import type { Share } from './shares';

const NEWTON_STEPS = 8;
/** Keeps the weights finite where they explain every label. */
const RIDGE = 1e-3;
/** A cluster that is less likely than this hardly moves the weights. */
const LEAST_CHANCE = 1e-3;

/**
 * The weights under which a sum of tables best predicts the labels, by logistic regression of each
 * probe's own cluster against its rivals. A column that was not clustered gets a weight near 0, even
 * where two such columns mask each other, so that leaving out one at a time would gain nothing.
 */
export function fitWeights(shares: readonly Share[], labelling: Labelling): Float64Array {
  const { probes, labels, k } = labelling;
  const weights = new Float64Array(shares.length);
  const gaps = new Float64Array(shares.length);
  const total = labelling.emptyTable();
  for (let step = 0; step < NEWTON_STEPS; step++) {
    total.fill(0);
    // The first rivals are the nearest under equal weights.
    shares.forEach(({ table, weight }, at) =>
      addTable(total, table, weight * (step === 0 ? 1 : weights[at])),
    );
    const slope = weights.map((weight) => -RIDGE * weight);
    const curvature = Array.from(weights, (_, at) =>
      new Float64Array(shares.length).with(at, RIDGE),
    );
    for (let probe = 0; probe < probes.length; probe++) {
      const own = probe * k + labels[probes[probe]];
      let rival = -1;
      for (let cell = probe * k; cell < (probe + 1) * k; cell++) {
        if (cell !== own && (rival < 0 || total[cell] < total[rival])) rival = cell;
      }
      const chance = step === 0 ? 0.5 : 1 / (1 + Math.exp(total[rival] - total[own]));
      if (chance < LEAST_CHANCE) continue;
      const bend = chance * Math.max(1 - chance, 0.5);
      for (let s = 0; s < gaps.length; s++) {
        const { table, weight } = shares[s];
        gaps[s] = weight * (table[rival] - table[own]);
        slope[s] += chance * gaps[s];
        const row = curvature[s];
        for (let t = 0; t <= s; t++) row[t] += bend * gaps[s] * gaps[t];
      }
    }
    curvature.forEach((row, s) =>
      row.subarray(0, s).forEach((value, t) => (curvature[t][s] = value)),
    );
    const change = newtonStep(curvature, slope);
    if (!change) break;
    change.forEach((amount, at) => (weights[at] += amount));
  }
  return weights;
}

export function weighingSteps(columns: number, { probes, k }: Labelling): number {
  return NEWTON_STEPS * columns * probes.length * (k + columns / 4);
}

function newtonStep(curvature: Float64Array[], slope: Float64Array): number[] | undefined {
  const decomposition = new CholeskyDecomposition(new Matrix(curvature));
  return decomposition.isPositiveDefinite()
    ? decomposition.solve(Matrix.columnVector([...slope])).getColumn(0)
    : undefined;
}
