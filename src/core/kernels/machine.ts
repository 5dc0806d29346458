import { BINARY } from './binary.generated';

export type Norm = 'euclidean' | 'manhattan' | 'chebyshev';

/** The exports of kernels/index.ts, which documents them. */
interface Kernels extends Record<
  Norm,
  (
    points: number,
    stride: number,
    from: number,
    targets: number,
    count: number,
    out: number,
  ) => void
> {
  addRow(
    row: number,
    count: number,
    weight: number,
    weights: number,
    totals: number,
    maxima: number,
    result: number,
  ): void;
  selectBetween(
    values: number,
    weights: number,
    count: number,
    low: number,
    high: number,
    places: number,
    scratch: number,
  ): number;
  selectLeast(
    values: number,
    weights: number,
    count: number,
    need: number,
    scratch: number,
  ): number;
}

interface Memory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

// TypeScript ships these types only with its browser libraries.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Memory: new (limits: { initial: number }) => Memory;
  Instance: new (module: object, imports: object) => { readonly exports: Kernels };
};

const PAGE_BYTES = 65536;

/** The WebAssembly kernels with a memory of their own, to be laid out by whoever holds them. */
export class Machine {
  private static module?: object;
  readonly kernels: Kernels;
  /** Two views of the whole memory. `reserve` replaces them. */
  doubles: Float64Array;
  integers: Int32Array;
  private readonly memory: Memory;

  constructor(bytes: number) {
    Machine.module ??= new WebAssembly.Module(BINARY);
    const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
    this.kernels = new WebAssembly.Instance(Machine.module, { env: { memory } }).exports;
    this.memory = memory;
    this.doubles = new Float64Array(memory.buffer);
    this.integers = new Int32Array(memory.buffer);
  }

  reserve(bytes: number): void {
    if (bytes <= this.doubles.byteLength) return;
    this.memory.grow(Math.ceil((bytes - this.doubles.byteLength) / PAGE_BYTES));
    this.doubles = new Float64Array(this.memory.buffer);
    this.integers = new Int32Array(this.memory.buffer);
  }
}

/** Below this length a loop is quicker than making a view to copy from. */
const SHORT = 48;

export function copy<T extends Float64Array | Int32Array>(
  from: T,
  start: number,
  to: T,
  at: number,
  count: number,
): void {
  if (count >= SHORT) to.set(from.subarray(start, start + count), at);
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}
