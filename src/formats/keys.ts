import type { Fields } from './json/fields';
import type { Json } from './json/value';
import type { InputError } from './problem';
import { errorAt, type Place } from './text/source';
import { quote, quoteAll } from './wording';

export const DATA_KEYS = ['points', 'distances', 'edges', 'losses'] as const;
/** The keys that say how an instance's data is read. */
export const READING_KEYS = [
  ...(['ids', 'columns', 'metric', 'scale'] as const),
  ...(['header', 'separator', 'decimal', 'encoding', 'orient'] as const),
  ...(['commentPrefix', 'sheet', 'array', 'transpose', 'edgeWeights', 'weightColumn'] as const),
];
export const ASSIGNMENT_KEYS = ['labels', 'clusters'] as const;
export const OPTION_KEYS = [
  'loss',
  'alpha',
  'delta',
  'require',
  'noise',
  'noiseLabel',
  'mergeLabels',
] as const;

export const KNOWN_KEYS = [
  ...DATA_KEYS,
  ...READING_KEYS,
  ...ASSIGNMENT_KEYS,
  ...OPTION_KEYS,
  ...['k', 'instance', 'version', 'confirmed'],
];
const FORMAT_VERSION = 1;

/** What every instance and clustering file is checked for before it is read. */
export function checkKeys(fields: Fields): void {
  const version = fields.entry('version');
  if (version && fields.wholeNumber('version') !== FORMAT_VERSION) {
    const message = `This file is in version ${version.value.unboxed.written} of the format, but only version ${FORMAT_VERSION} can be read. Update Fair Clustering.`;
    throw errorAt(version.value, 'unsupported-version', message);
  }
  for (const { entry, meant } of fields.misspellings(KNOWN_KEYS)) {
    const message = `The key ${quote(entry.name)} is ignored. Did you mean ${quote(meant)}?`;
    entry.key.source.note('ignored-key', message, entry.key);
  }
}

export function warnOfIgnored(fields: Fields, names: readonly string[], reason: string): void {
  for (const { name, key } of fields.present(names)) {
    key.source.warn('ignored-key', `${quote(name)} is ignored: ${reason}.`, key);
  }
}

/** The error for a file with none of `names`, put on a misspelling if there is one. */
export function missingKey(
  fields: Fields,
  names: readonly string[],
  object: Place,
  advice = '',
): InputError {
  const message = `Expected one of the keys ${quoteAll(names)}, but found none.`;
  const slip = fields.misspellings(KNOWN_KEYS).find(({ meant }) => names.includes(meant));
  return slip
    ? errorAt(slip.entry.key, 'missing-key', `${message} Did you mean ${quote(slip.meant)}?`)
    : errorAt(object, 'missing-key', message + advice);
}

/** The path that a key holds in place of data. In jsonlite's box it must look like one. */
export function pathIn(value: Json): string | undefined {
  const boxed = value.unboxed.string;
  return value.string ?? (boxed !== undefined && /\.[a-z]\w*$/i.test(boxed) ? boxed : undefined);
}
