import { statSync } from 'node:fs';
import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { uriOfArgument } from './paths';

export interface Target {
  /** As the user wrote it. */
  readonly path: string;
  readonly uri: string;
  /** A folder or glob that matches nothing, which must not count as a pass. */
  readonly isEmpty?: boolean;
}

const SEARCH = { ignore: ['**/node_modules/**'], expandDirectories: false };

/** The files that the arguments mean, in their order, each once. */
export function findTargets(args: readonly string[]): Target[] {
  const targets = args.flatMap((argument): Target[] => {
    const uri = uriOfArgument(argument);
    const paths = expand(argument).sort();
    if (paths.length === 0) return [{ path: argument, uri, isEmpty: true }];
    return paths.map((file) => ({ path: file, uri: uriOfArgument(file) }));
  });
  const seen = new Set<string>();
  return targets.filter(({ uri }) => !seen.has(uri) && seen.add(uri));
}

function expand(argument: string): string[] {
  const kind = kindOf(argument);
  if (kind === 'folder') {
    const found = globSync('**/*.clustering.json', { ...SEARCH, cwd: argument });
    return found.map((file) => path.join(argument, file));
  }
  // Windows shells leave globs to the program, backslashes and all.
  const pattern = argument.replaceAll(path.sep, '/');
  if (kind === 'file' || !isDynamicPattern(pattern)) return [argument];
  const absolute = path.isAbsolute(argument);
  return globSync(pattern, { ...SEARCH, absolute }).map((file) => path.normalize(file));
}

function kindOf(argument: string): 'folder' | 'file' | 'unknown' {
  try {
    return statSync(argument).isDirectory() ? 'folder' : 'file';
  } catch {
    // If it is no glob either, the audit will say why it cannot be read.
    return 'unknown';
  }
}
