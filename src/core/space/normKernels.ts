export type Norm = 'euclidean' | 'manhattan' | 'chebyshev';

type PairKernel = (x: Float64Array, dimensions: number, i: number, j: number) => number;

interface NormKernel {
  readonly pair: PairKernel;
  readonly row: (
    x: Float64Array,
    dimensions: number,
    i: number,
    out: Float64Array,
    start: number,
    end: number,
  ) => void;
}

const euclidean: PairKernel = (x, dimensions, i, j) => {
  let sum = 0;
  for (let t = 0; t < dimensions; t++) {
    const difference = x[i * dimensions + t] - x[j * dimensions + t];
    sum += difference * difference;
  }
  return Math.sqrt(sum);
};

const manhattan: PairKernel = (x, dimensions, i, j) => {
  let sum = 0;
  for (let t = 0; t < dimensions; t++)
    sum += Math.abs(x[i * dimensions + t] - x[j * dimensions + t]);
  return sum;
};

const chebyshev: PairKernel = (x, dimensions, i, j) => {
  let greatest = 0;
  for (let t = 0; t < dimensions; t++) {
    const difference = Math.abs(x[i * dimensions + t] - x[j * dimensions + t]);
    if (difference > greatest) greatest = difference;
  }
  return greatest;
};

// Each norm has a loop of its own, so that the engine inlines its pair kernel there.
export const NORM_KERNELS: Record<Norm, NormKernel> = {
  euclidean: {
    pair: euclidean,
    row(x, dimensions, i, out, start, end) {
      for (let j = start; j < end; j++) out[j] = euclidean(x, dimensions, i, j);
    },
  },
  manhattan: {
    pair: manhattan,
    row(x, dimensions, i, out, start, end) {
      for (let j = start; j < end; j++) out[j] = manhattan(x, dimensions, i, j);
    },
  },
  chebyshev: {
    pair: chebyshev,
    row(x, dimensions, i, out, start, end) {
      for (let j = start; j < end; j++) out[j] = chebyshev(x, dimensions, i, j);
    },
  },
};
