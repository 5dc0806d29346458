import { spawnSync } from 'node:child_process';

/** A version manager's Python often hides the system's, which has the distribution's packages. */
const CANDIDATES = ['python3', 'python', '/usr/bin/python3'];

/** The first Python that has what the tutorial needs, if any does. */
export function findPython() {
  const probe = `import importlib.util as u; assert u.find_spec('pandas') and u.find_spec('sklearn')`;
  return CANDIDATES.find((python) => spawnSync(python, ['-c', probe]).status === 0);
}
