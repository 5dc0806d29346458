import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isUrl } from '../../runtime/disk/nodeFiles';
import { UsageError } from '../codes';

export function uriOfArgument(argument: string): string {
  if (isUrl(argument)) throw new UsageError(`${argument} is a URL. Only local files are read.`);
  return pathToFileURL(argument).href;
}

/** Relative to the working folder, unless the file is so far off that the full path is shorter. */
export function shownPath(uri: string): string {
  const absolute = fileURLToPath(uri);
  const relative = path.relative(process.cwd(), absolute) || '.';
  return relative.length < absolute.length ? relative : absolute;
}
