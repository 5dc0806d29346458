// Bundles the benchmarks as the product is bundled, then runs them: `npm run bench -- --help`.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compileKernels } from '../../scripts/build/kernels.mjs';

await compileKernels(fileURLToPath(new URL('../..', import.meta.url)));
const outfile = fileURLToPath(new URL('../../out/bench.js', import.meta.url));
await build({
  entryPoints: [fileURLToPath(new URL('main.ts', import.meta.url))],
  outfile,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  external: ['highs'],
});
const flags = ['--expose-gc', outfile, ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, flags, { stdio: 'inherit' }).status ?? 1);
