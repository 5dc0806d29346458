import { copy, Machine, type Norm } from './machine';

/** Targets to a call: few enough for them and their distances to stay in the nearest cache. */
const CHUNK = 2048;
const TARGETS = 0;
const DISTANCES = 4 * CHUNK;
const POINTS = DISTANCES + 8 * CHUNK;

/** Point sets are copied in one after another, and all make way once they take more than this. */
const RESIDENT_BYTES = 32 * 2 ** 20;

const machine = new Machine(POINTS);
let top = POINTS;
let generation = 0;

/** Distances under a norm, computed by the SIMD kernels on a copy of the coordinates. */
export class NormKernel {
  /** An odd number of coordinates is padded with a 0, which changes no distance. */
  private readonly width: number;
  private address = 0;
  private generation = -1;

  constructor(
    private readonly norm: Norm,
    private readonly coordinates: Float64Array,
    private readonly dimensions: number,
  ) {
    this.width = dimensions + (dimensions % 2);
  }

  gather(i: number, targets: Int32Array, count: number, out: Float64Array): void {
    if (this.generation !== generation) this.load();
    const { integers, doubles, kernels } = machine;
    const kernel = kernels[this.norm];
    for (let start = 0; start < count; start += CHUNK) {
      const length = Math.min(CHUNK, count - start);
      copy(targets, start, integers, TARGETS / 4, length);
      for (let spare = length; spare % 4 !== 0; spare++) integers[TARGETS / 4 + spare] = i;
      kernel(this.address, 8 * this.width, i, TARGETS, length, DISTANCES);
      copy(doubles, DISTANCES / 8, out, start, length);
    }
  }

  private load(): void {
    const { coordinates, dimensions, width } = this;
    const size = coordinates.length / dimensions;
    const bytes = 8 * size * width;
    if (top > RESIDENT_BYTES && top + bytes > machine.doubles.byteLength) {
      top = POINTS;
      generation++;
    }
    machine.reserve(top + bytes);
    machine.doubles.fill(0, top / 8, (top + bytes) / 8);
    for (let row = 0; row < size; row++) {
      copy(coordinates, row * dimensions, machine.doubles, top / 8 + row * width, dimensions);
    }
    this.address = top;
    this.generation = generation;
    top += bytes;
  }
}
