/** `line` and `column` count from 1; a column counts UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of a file, `end` excluded. */
export interface Location {
  readonly uri: string;
  readonly start: Position;
  readonly end: Position;
}

export type Severity = 'error' | 'warning' | 'information' | 'hint';

export type JsonValue =
  string | number | boolean | null | readonly JsonValue[] | { readonly [key: string]: JsonValue };

/** Keys of an instance or clustering file. A null stands for an absent key. */
export type Keys = Readonly<Record<string, JsonValue>>;

/** The file in which a fix sets its keys. */
export interface FixTarget {
  readonly uri: string;
  /** The key whose object takes them, if the file's own does not. */
  readonly within?: string;
  /** Further keys that make the file declare the data, where it was used without an instance. */
  readonly declaration?: Keys;
  /** The file is yet to be made. */
  readonly isNew?: boolean;
}

/** Keys that remove a problem. */
export interface Fix {
  /** A short imperative, fit for a button. */
  readonly title: string;
  readonly keys: Keys;
  /** Readers leave it out, and loading fills it in: see fixes.ts. */
  readonly target?: FixTarget;
}

export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly location: Location;
  readonly related?: readonly { readonly message: string; readonly location: Location }[];
  readonly fix?: Fix;
  /** For a doubt: what keeps the reading as it is, and silences the doubt. */
  readonly confirmation?: Fix;
}

/** Whether the reading may not be the one meant, so that the verdict may answer another question. */
export function isDoubt({ code, severity }: Pick<Problem, 'code' | 'severity'>): boolean {
  return severity === 'warning' && !code.endsWith('-violation');
}

/** All that a fix sets in its file. */
export function keysOf({ keys, target }: Fix): Keys {
  return { ...target?.declaration, ...keys };
}

/** Bad input. Readers throw nothing else, whatever the bytes. */
export class InputError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems[0].message);
    this.name = 'InputError';
  }

  withFix(fix: Fix): InputError {
    return new InputError(this.problems.with(0, { ...this.problems[0], fix }));
  }
}
