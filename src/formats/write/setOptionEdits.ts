import { parseJson } from '../json/value';
import type { ClusteringOptions } from '../model';
import { Source } from '../text/source';
import { insert, replace, separatorIn, type TextEdit } from './textEdit';

/**
 * The edits that set an option in the text of a clustering file. A bare list of labels becomes
 * an object. Throws an InputError if the text is not JSON.
 */
export function setOptionEdits<Name extends keyof ClusteringOptions>(
  text: string,
  name: Name,
  value: NonNullable<ClusteringOptions[Name]>,
): TextEdit[] {
  const root = parseJson(new Source('', text));
  const entry = `"${name}": ${JSON.stringify(value)}`;
  if (!root.isObject) return [insert(root.start, `{ ${entry}, "labels": `), insert(root.end, ' }')];
  const entries = root.entries();
  const present = entries.get(name);
  if (present) return [replace(present.value.unboxed, JSON.stringify(value))];
  const spans = [...entries.values()].map(({ key, value }) => ({
    start: key.start,
    end: value.end,
  }));
  if (spans.length === 0) return [insert(root.start + 1, entry)];
  // Above the labels, where it is seen.
  const next = (entries.get('labels') ?? entries.get('clusters'))?.key ?? spans[0];
  return [insert(next.start, entry + separatorIn(text, root, spans))];
}
