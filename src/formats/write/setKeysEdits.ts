import { skipBlank } from '../json/tokens';
import { parseJson, type Entry, type Json } from '../json/value';
import { DATA_KEYS } from '../keys';
import type { JsonValue, Keys } from '../problem';
import { Source } from '../text/source';
import { applyEdits, insert, replace, separatorIn, type TextEdit } from './textEdit';

/**
 * The edits that set keys in the text of an instance or clustering file, or in its object `within`,
 * and leave the rest as it is written. A null removes its key. A bare list of labels becomes an
 * object. Throws an InputError if the text is not JSON.
 */
export function setKeysEdits(text: string, keys: Keys, within?: string): TextEdit[] {
  let edited = text;
  for (const [name, value] of Object.entries(keys)) {
    const root = parseJson(new Source('', edited));
    const inner = within !== undefined && root.isObject && root.entries().get(within)?.value;
    edited = applyEdits(edited, setKey(inner && inner.isObject ? inner : root, name, value));
  }
  return difference(text, edited);
}

function setKey(object: Json, name: string, value: JsonValue): TextEdit[] {
  const entry = `${JSON.stringify(name)}: ${written(value)}`;
  if (!object.isObject) {
    if (value === null) return [];
    return [insert(object.start, `{ ${entry}, "labels": `), insert(object.end, ' }')];
  }
  const entries = [...object.entries().values()];
  const present = entries.find((other) => other.name === name);
  if (value === null) return present ? removal(present, entries) : [];
  if (present) {
    const isBoxed = typeof value !== 'object';
    return [replace(isBoxed ? present.value.unboxed : present.value, written(value))];
  }
  if (entries.length === 0) return [insert(object.start + 1, entry)];
  const spans = entries.map(({ key, value }) => ({ start: key.start, end: value.end }));
  const separator = separatorIn(object.source.text, object, spans);
  // Above the labels or the data, where it is seen.
  const next =
    entries.find((other) => /^(labels|clusters)$/.test(other.name)) ??
    entries.find((other) => DATA_KEYS.some((key) => key === other.name) && other.value.isList);
  return next
    ? [insert(next.key.start, entry + separator)]
    : [insert(spans[spans.length - 1].end, separator + entry)];
}

/** Takes out an entry with one comma, and spares comments. */
function removal(entry: Entry, entries: readonly Entry[]): TextEdit[] {
  const { text } = entry.key.source;
  const [start, end] = [entry.key.start, entry.value.end];
  const blanksFrom = (at: number) => at + text.slice(at).search(/\S/);
  const after = skipBlank(text, end);
  if (text[after] === ',') return [replace({ start, end: blanksFrom(after + 1) }, '')];
  const previous = entries.at(-2);
  if (!previous) return [replace({ start, end }, '')];
  const comma = skipBlank(text, previous.value.end);
  return [
    replace({ start: comma, end: comma + 1 }, ''),
    replace({ start: blanksFrom(comma + 1) === start ? comma + 1 : start, end }, ''),
  ];
}

function written(value: JsonValue): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
  const entries = Object.entries(value).map(
    ([name, item]) => `${JSON.stringify(name)}: ${written(item)}`,
  );
  return `{ ${entries.join(', ')} }`;
}

/** One edit, from the first character that differs to the last. */
function difference(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const shorter = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (tail < shorter - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [replace({ start, end: before.length - tail }, after.slice(start, after.length - tail))];
}
