// AssemblyScript, compiled to WebAssembly by scripts/build/kernels.mjs. Arguments of type usize
// are addresses; the folder above lays out the memory.
export { keepWithin, valuesAt, markConflicts } from './filters';
export { chebyshev, euclidean, manhattan } from './norms';
export { chebyshevSweep, euclideanSweep, manhattanSweep } from './norms';
export { addPowers } from './pairPowers';
export { addEuclideanRow, addRow } from './pairSums';
export { selectBetween, selectLeast } from './selection';
