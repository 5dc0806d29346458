import { node } from './run.mjs';

/** Packs the present build, as .vscodeignore selects it. Without `file`, vsce chooses the name. */
export function packVsix(file, options) {
  const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  const out = file ? ['--out', file] : [];
  node(['node_modules/@vscode/vsce/vsce', 'package', ...flags, ...out], options);
}
