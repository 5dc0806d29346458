// Compiles kernels/ to WebAssembly and wraps it in a module that the source imports.
import asc from 'assemblyscript/asc';
import { writeFile } from 'node:fs/promises';
import path from 'node:path';

const root = path.join(import.meta.dirname, '../..');
const flags = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--importMemory'];

let binary;
const { error, stderr } = await asc.main(
  ['kernels/index.ts', '--baseDir', root, '--outFile', 'kernels.wasm', ...flags],
  { writeFile: (_, contents) => void (binary = contents) },
);
if (error) throw new Error(`The kernels do not compile:\n${stderr.toString()}`);

await writeFile(
  path.join(root, 'src/core/kernels/binary.generated.ts'),
  `// Generated from kernels/ by scripts/build/kernels.mjs.
export const BINARY = Uint8Array.of(${binary.join(',')});
`,
);
