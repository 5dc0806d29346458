import { Block, copy, machine, type Norm } from './machine';

/** Targets to a call: few enough for them and their distances to stay in the nearest cache. */
const CHUNK = 2048;
const TARGETS = 0;
const DISTANCES = 4 * CHUNK;

/** Points whose distances are the plain norms of their differences. */
export interface NormedPoints {
  readonly norm: Norm;
  readonly dimensions: number;
  readonly coordinates: Float64Array;
}

/** Distances under a norm, computed by the SIMD kernels on a copy of the coordinates. */
export class NormKernel {
  private readonly norm: Norm;
  /** An odd number of coordinates is padded with a 0, which changes no distance. */
  private readonly width: number;
  private readonly points: Block;

  constructor({ norm, coordinates, dimensions }: NormedPoints) {
    const size = coordinates.length / dimensions;
    const width = dimensions + (dimensions % 2);
    this.norm = norm;
    this.width = width;
    this.points = new Block(8 * size * width, (address) => {
      const { doubles } = machine();
      doubles.fill(0, address / 8, address / 8 + size * width);
      for (let row = 0; row < size; row++) {
        copy(coordinates, row * dimensions, doubles, address / 8 + row * width, dimensions);
      }
    });
  }

  gather(i: number, targets: Int32Array, count: number, out: Float64Array): void {
    const { address } = this.points;
    const { integers, doubles, kernels } = machine();
    const kernel = kernels[this.norm];
    for (let start = 0; start < count; start += CHUNK) {
      const length = Math.min(CHUNK, count - start);
      copy(targets, start, integers, TARGETS / 4, length);
      for (let spare = length; spare % 4 !== 0; spare++) integers[TARGETS / 4 + spare] = i;
      kernel(address, 8 * this.width, i, TARGETS, length, DISTANCES);
      copy(doubles, DISTANCES / 8, out, start, length);
    }
  }
}
