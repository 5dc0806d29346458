// Writes dist/: the bundles, the library's types and the licences of what is bundled.
// `--watch` rebuilds the bundles on every change; `--out FOLDER` builds somewhere else.
import * as esbuild from 'esbuild';
import { chmod, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compileKernels } from './scripts/build/kernels.mjs';
import { emitLibraryTypes } from './scripts/build/libraryTypes.mjs';
import { singleVscodeImport } from './scripts/build/singleVscodeImport.mjs';
import { thirdPartyNotices } from './scripts/build/thirdPartyNotices.mjs';

const root = import.meta.dirname;
const { values } = parseArgs({ options: { watch: { type: 'boolean' }, out: { type: 'string' } } });
const outdir = values.out ? path.resolve(values.out) : path.join(root, 'dist');

const shared = {
  absWorkingDir: root,
  outdir,
  bundle: true,
  metafile: true,
  sourcemap: values.watch,
  logLevel: 'warning',
};

const bundles = [
  {
    ...shared,
    entryPoints: {
      extension: 'src/extension/extension.ts',
      worker: 'src/runtime/worker.ts',
      cli: 'src/cli/main.ts',
      index: 'src/index.ts',
    },
    platform: 'node',
    target: 'node20',
    plugins: [singleVscodeImport],
    loader: { '.md': 'text' },
    // ES modules let unused code be left out.
    mainFields: ['module', 'main'],
    // tinyglobby's ES module needs import.meta, which a CommonJS bundle lacks.
    alias: { tinyglobby: createRequire(import.meta.url).resolve('tinyglobby') },
  },
  {
    ...shared,
    entryPoints: { webview: 'webview/main.ts' },
    platform: 'browser',
    target: 'es2022',
    minify: !values.watch,
  },
];

async function build() {
  if (!values.out) await rm(outdir, { recursive: true, force: true });
  const results = await Promise.all(bundles.map((options) => esbuild.build(options)));
  emitLibraryTypes(root, path.join(outdir, 'types'));
  const notices = await thirdPartyNotices(
    root,
    results.map((result) => result.metafile),
  );
  await writeFile(path.join(outdir, 'THIRD-PARTY-NOTICES.txt'), notices);
  await chmod(path.join(outdir, 'cli.js'), 0o755);
}

/** Brackets overlapping rebuilds with one pair of lines, which the editor's watch task waits for. */
function watchReporter() {
  let running = 0;
  return {
    name: 'watch-reporter',
    setup({ onStart, onEnd }) {
      onStart(() => {
        if (running++ === 0) console.log('[watch] build started');
      });
      onEnd(() => {
        if (--running === 0) console.log('[watch] build finished');
      });
    },
  };
}

async function watch() {
  const reporter = watchReporter();
  const contexts = await Promise.all(
    bundles.map((options) =>
      esbuild.context({ ...options, plugins: [...(options.plugins ?? []), reporter] }),
    ),
  );
  await Promise.all(contexts.map((context) => context.watch()));
}

await compileKernels(root);
await (values.watch ? watch() : build());
