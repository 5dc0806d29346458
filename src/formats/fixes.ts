import type { Fields } from './json/fields';
import type { Json } from './json/value';
import { DATA_KEYS, READING_KEYS } from './keys';
import { InputError, isDoubt, type Fix, type FixTarget, type Problem } from './problem';
import { fileName } from './wording';

// A reader says which keys would remove a problem. Which file takes them is decided here.

/** A file that holds keys, or would have to be made for them. */
export interface KeyFile {
  readonly target: FixTarget;
  /** The codes of the doubts that it silences. */
  readonly confirmed: readonly string[];
}

const INSTANCE_KEYS: readonly string[] = [...DATA_KEYS, ...READING_KEYS];

/** `object` is a file's own, or the one under its `instance` key. */
export function keyFileOf(object: Json, fields: Fields): KeyFile {
  const { uri } = object.source;
  const isRoot = object.start === object.document.root;
  return { target: isRoot ? { uri } : { uri, within: 'instance' }, confirmed: confirmedIn(fields) };
}

/** The file to make beside a data file that is used directly. */
export function keyFileFor(dataUri: string, kind: string, labelColumn?: string): KeyFile {
  const labels = labelColumn === undefined ? undefined : { labels: { column: labelColumn } };
  const uri = `${dataUri.replace(/\.\w+(\.gz)?$/i, '')}.${labels ? 'clustering' : 'instance'}.json`;
  const declaration = { [kind]: fileName(dataUri), ...labels };
  return { target: { uri, declaration, isNew: true }, confirmed: [] };
}

/** A clustering whose `instance` is the `path` of a data file, in place of the file to make. */
export function keyFileNaming(uri: string, path: string, fields: Fields) {
  return ({ declaration = {} }: FixTarget): KeyFile => {
    const kind = DATA_KEYS.find((name) => name in declaration) ?? 'points';
    const target = { uri, declaration: { instance: null, [kind]: path } };
    return { target, confirmed: confirmedIn(fields) };
  };
}

/** Anything but a code is passed over: "confirmed" may have been a user's own key. */
function confirmedIn(fields: Fields): string[] {
  return (fields.value('confirmed')?.items() ?? []).flatMap(({ string }) => string ?? []);
}

/** Drops the doubts that `keyFile` confirms, and sends the fixes of the other notes to it. */
export function settle(notes: readonly Problem[], { target, confirmed }: KeyFile): Problem[] {
  return unconfirmed(notes, confirmed).map((note) => {
    const addressed = withTarget(note, target);
    if (!isDoubt(note)) return addressed;
    const keys = { confirmed: [...confirmed, note.code] };
    return { ...addressed, confirmation: { title: 'Keep this reading', keys, target } };
  });
}

export function unconfirmed(notes: readonly Problem[], confirmed: readonly string[]): Problem[] {
  return notes.filter((note) => !isDoubt(note) || !confirmed.includes(note.code));
}

/** The same error, its fixes sent to `keyFile`. */
export function addressErrors(error: unknown, { target }: KeyFile): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(error.problems.map((problem) => withTarget(problem, target)));
}

/** What the settling of a clustering's notes needs of its instance. */
interface Settled {
  readonly instance: { readonly notes: readonly Problem[] };
  readonly keyFile: KeyFile;
  readonly dataUri: string;
}

/** The instance's notes and those on the labels. `own` is absent for a bare table of labels. */
export function settleLabelNotes(
  notes: readonly Problem[],
  { instance, keyFile, dataUri }: Settled,
  own?: KeyFile,
): Problem[] {
  const onLabels = notes.flatMap((note) => {
    const settled = own ? settle([note], own).at(0) : note;
    if (!settled?.fix) return settled ?? [];
    if (!setsInstanceKeys(settled.fix)) return withTarget(settled, own?.target);
    // The keys that say how the data is laid out do not reach a separate table of labels.
    const reaches =
      [dataUri, own?.target.uri].includes(note.location.uri) ||
      Object.keys(settled.fix.keys).every((name) => name === 'ids' || name === 'encoding');
    return withTarget(settled, reaches ? keyFile.target : undefined);
  });
  const confirmed = [...keyFile.confirmed, ...(own?.confirmed ?? [])];
  return unconfirmed([...instance.notes, ...onLabels], confirmed);
}

/** Errors from an instance have their targets already; the others are about the labels. */
export function addressLabelErrors(error: unknown, own?: KeyFile): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) =>
      !problem.fix || problem.fix.target
        ? problem
        : withTarget(problem, setsInstanceKeys(problem.fix) ? undefined : own?.target),
    ),
  );
}

function setsInstanceKeys({ keys }: Fix): boolean {
  return Object.keys(keys).some((name) => INSTANCE_KEYS.includes(name));
}

/** A fix that no file can take is not offered. */
function withTarget({ fix, ...problem }: Problem, target?: FixTarget): Problem {
  return fix && target ? { ...problem, fix: { ...fix, target } } : problem;
}
