import { stat } from 'node:fs/promises';
import path from 'node:path';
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
export async function findTargets(args: readonly string[]): Promise<Target[]> {
  const targets = (await Promise.all(args.map(targetsOf))).flat();
  const seen = new Set<string>();
  return targets.filter(({ uri }) => !seen.has(uri) && seen.add(uri));
}

async function targetsOf(argument: string): Promise<Target[]> {
  const uri = uriOfArgument(argument);
  const paths = await expand(argument);
  if (paths.length === 0) return [{ path: argument, uri, isEmpty: true }];
  return paths.sort().map((file) => ({ path: file, uri: uriOfArgument(file) }));
}

async function expand(argument: string): Promise<string[]> {
  const stats = await stat(argument).catch(() => undefined);
  if (stats && !stats.isDirectory()) return [argument];
  // Loaded only when needed, to keep the audit of one file quick to start.
  const { glob, isDynamicPattern } = await import('tinyglobby');
  if (stats) {
    const found = await glob('**/*.clustering.json', { ...SEARCH, cwd: argument });
    return found.map((file) => path.join(argument, file));
  }
  // Windows shells leave globs to the program, backslashes and all.
  const pattern = argument.replaceAll(path.sep, '/');
  // If it is no glob either, its audit will say why it cannot be read.
  if (!isDynamicPattern(pattern)) return [argument];
  const found = await glob(pattern, { ...SEARCH, absolute: path.isAbsolute(argument) });
  return found.map((file) => path.normalize(file));
}
