import { installDependencies } from './installDependencies.mjs';
import { node } from './run.mjs';

/** Takes a fresh clone, or a stale one, to an up-to-date dist/. */
export function setUp() {
  installDependencies();
  console.log('Building…');
  node(['esbuild.mjs']);
}
