import { BINARY } from './binary.generated';

export type Norm = 'euclidean' | 'manhattan' | 'chebyshev';

type Gather = (
  points: number,
  stride: number,
  from: number,
  targets: number,
  count: number,
  out: number,
) => void;

type Sweep = (point: number, dimensions: number, panel: number, count: number, out: number) => void;

type Sums = [
  count: number,
  weight: number,
  weights: number,
  totals: number,
  maxima: number,
  result: number,
];

/** The exports of assembly/index.ts, which documents them. */
interface Kernels extends Record<Norm, Gather>, Record<`${Norm}Sweep`, Sweep> {
  addRow(row: number, ...sums: Sums): void;
  addEuclideanRow(panel: number, point: number, dimensions: number, ...sums: Sums): void;
  addPowers(
    row: number,
    count: number,
    ...terms: [
      own: number,
      weight: number,
      least: number,
      unit: number,
      squarings: number,
      ...lists: number[],
    ]
  ): number;
  keepWithin(row: number, count: number, reach: number, positions: number): number;
  valuesAt(values: number, positions: number, count: number, out: number): void;
  markConflicts(row: number, count: number, own: number, allowances: number, bits: number): void;
  selectBetween(
    values: number,
    weights: number,
    count: number,
    low: number,
    high: number,
    positions: number,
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

/** The memory starts with this many bytes that any call may overwrite. Blocks follow. */
export const SCRATCH_BYTES = PAGE_BYTES;

/** Blocks may pile up to this size before all make way. */
const PILE_BYTES = 16 * 2 ** 20;

/** The kernels cannot have their memory. */
export class KernelMemoryError extends Error {
  constructor(cause: unknown) {
    super(
      'WebAssembly could not reserve its memory. If address space is limited (ulimit -v), allow ' +
        'about 11 GB for each thread, or start Node with --disable-wasm-trap-handler.',
      { cause },
    );
    this.name = 'KernelMemoryError';
  }
}

/** The WebAssembly kernels and their memory. */
class Machine {
  readonly kernels: Kernels;
  /** Two views of the whole memory. Placing a block can replace them. */
  doubles: Float64Array;
  integers: Int32Array;
  /** Rises when all blocks make way. */
  generation = 0;
  private readonly memory: Memory;
  private top = SCRATCH_BYTES;
  /** Blocks that made way and came back are in use, so the pile grows to hold them. */
  private returnedBytes = 0;

  constructor() {
    const memory = withMemory(() => new WebAssembly.Memory({ initial: 1 }));
    const module = new WebAssembly.Module(BINARY);
    this.kernels = new WebAssembly.Instance(module, { env: { memory } }).exports;
    this.memory = memory;
    this.doubles = new Float64Array(memory.buffer);
    this.integers = new Int32Array(memory.buffer);
  }

  allocate(bytes: number, isReturning: boolean): number {
    if (isReturning) this.returnedBytes += bytes;
    const fits = this.top + bytes <= this.doubles.byteLength;
    if (!fits && this.top > PILE_BYTES + 2 * this.returnedBytes) {
      this.top = SCRATCH_BYTES;
      this.returnedBytes = 0;
      this.generation++;
    }
    const address = this.top;
    this.top += 16 * Math.ceil(bytes / 16);
    if (this.top > this.doubles.byteLength) this.grow(this.top - this.doubles.byteLength);
    return address;
  }

  private grow(bytes: number): void {
    // Each growth costs a collection's worth of bookkeeping, so small ones are rounded up.
    withMemory(() => this.memory.grow(Math.ceil(bytes / PAGE_BYTES) + 16));
    this.doubles = new Float64Array(this.memory.buffer);
    this.integers = new Int32Array(this.memory.buffer);
  }
}

function withMemory<T>(obtain: () => T): T {
  try {
    return obtain();
  } catch (error) {
    throw new KernelMemoryError(error);
  }
}

let made: Machine | undefined;

/** One for each thread, made on first use, since a memory reserves about 10 GB of addresses. */
export function machine(): Machine {
  return (made ??= new Machine());
}

/**
 * A stretch of the kernels' memory that `fill` can write again. Paused work is often dropped
 * unannounced, so nothing is freed: all blocks make way now and then, and those in use come back.
 */
export class Block {
  private start = 0;
  private generation?: number;

  constructor(
    readonly bytes: number,
    private readonly fill?: (address: number) => void,
  ) {}

  /** Valid until another block is asked for its address. */
  get address(): number {
    const own = machine();
    if (this.generation !== own.generation) {
      this.start = own.allocate(this.bytes, this.generation !== undefined);
      this.generation = own.generation;
      this.fill?.(this.start);
    }
    return this.start;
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
