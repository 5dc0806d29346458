// Bundles the benchmarks as the product is bundled, then runs them: `npm run bench -- --help`.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compileKernels } from '../../scripts/build/kernels.mjs';

await compileKernels(fileURLToPath(new URL('../..', import.meta.url)));
const pathTo = (file) => fileURLToPath(new URL(file, import.meta.url));
await build({
  entryPoints: { bench: pathTo('main.ts'), 'bench-worker': pathTo('../../src/runtime/worker.ts') },
  outdir: pathTo('../../out'),
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  external: ['highs'],
});
const flags = ['--expose-gc', pathTo('../../out/bench.js'), ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, flags, { stdio: 'inherit' }).status ?? 1);
