import { readdirSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const SOURCE_FOLDER = 'src/core/kernels/assembly';
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--importMemory'];

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Compiles the kernels to WebAssembly, wrapped in a module that the source imports, if it is stale. */
export async function compileKernels(root) {
  const target = path.join(root, 'src/core/kernels/binary.generated.ts');
  const sources = readdirSync(path.join(root, SOURCE_FOLDER)).map((name) =>
    path.join(root, SOURCE_FOLDER, name),
  );
  if ([...sources, import.meta.filename].every((file) => modified(file) < modified(target))) return;

  // The compiler takes seconds to load.
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    [`${SOURCE_FOLDER}/index.ts`, '--baseDir', root, '--outFile', 'kernels.wasm', ...FLAGS],
    { writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(`The kernels do not compile:\n${stderr.toString()}`);
  writeFileSync(
    target,
    `// Generated from assembly/ by scripts/build/kernels.mjs.
export const BINARY = Uint8Array.of(${binary.join(',')});
`,
  );
}
