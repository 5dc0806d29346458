import type { TableOptions } from '../table/table';
import { errorAt, type Place } from '../text/source';
import { fileName, quote, quoteAll, suggest } from '../wording';

export interface Part {
  readonly name: string;
}

/**
 * The sheet or array that `key` names, else the first of those that are `likely` to be meant.
 * Says which it took, as a doubt if another is as likely.
 */
export function choosePart<T extends Part>(
  key: 'sheet' | 'array',
  parts: readonly T[],
  likely: readonly T[],
  options: TableOptions,
  head: Place,
): T {
  const chosen = options[key];
  const isForLabels = options.purpose === 'labels';
  const file = fileName(head.source.uri);
  const names = parts.map(({ name }) => name);
  if (chosen !== undefined) {
    const part = parts.find(({ name }) => name === chosen);
    if (part) return part;
    const message = `${file} has no ${key} ${quote(chosen)}; it has ${quoteAll(names)}.${suggest(chosen, names)}`;
    throw errorAt(head, 'invalid-value', message);
  }
  const [first] = likely;
  if (key === 'array' && parts.length === 1) return first;
  const others = names.filter((name) => name !== first.name);
  const advice = ` To read ${others.length > 1 ? 'one of ' : ''}${quoteAll(others)}, set ${quote(key)}${isForLabels ? ' in "labels"' : ''}.`;
  const message = `The ${key} ${quote(first.name)} of ${file} was read.${others.length > 0 ? advice : ''}`;
  const rival = likely.at(1)?.name;
  if (rival === undefined) head.source.note('assumed-part', message, head);
  else {
    const fix = { title: `Read the ${key} ${quote(rival)}`, keys: { [key]: rival } };
    head.source.warn('assumed-part', message, head, isForLabels ? undefined : fix);
  }
  return first;
}
