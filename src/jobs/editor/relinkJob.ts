import { FileReader } from '../../formats/fileReader';
import { parseJson } from '../../formats/json/value';
import { namedPaths } from '../../formats/namedPaths';
import { replace, type TextEdit } from '../../formats/write/textEdit';
import type { Job } from '../job';
import { pathBetween } from '../pathBetween';
import { afterRenames, type Rename } from './renames';

export interface RelinkRequest {
  /** An instance or clustering file, where it is now. */
  readonly uri: string;
  readonly formerUri: string;
  readonly renames: readonly Rename[];
}

const ABSOLUTE = /^([a-z]:)?[/\\]/i;

/** The edits that make each path in a file lead to what it led to before some renames. */
export const relinkJob: Job<RelinkRequest, TextEdit[]> = async (request, { files }) => {
  const { uri, formerUri, renames } = request;
  const reader = new FileReader(files);
  const edits = [];
  for (const { path, place } of namedPaths(parseJson((await reader.open(uri)).source))) {
    const formerTarget = await files.resolve(formerUri, path).catch(() => undefined);
    if (formerTarget === undefined) continue;
    const target = afterRenames(formerTarget, renames);
    if ((await reader.resolve(path, place)) === target) continue;
    // Text that led nowhere may not be a path at all.
    if (!(await files.status(target).catch(() => undefined))) continue;
    const updated = pathBetween(ABSOLUTE.test(path) ? undefined : uri, target);
    edits.push(replace(place, JSON.stringify(updated)));
  }
  return edits;
};
