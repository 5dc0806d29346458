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

export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly location: Location;
  readonly related?: readonly { readonly message: string; readonly location: Location }[];
}

/** Bad input. Readers throw nothing else, whatever the bytes. */
export class InputError extends Error {
  constructor(readonly problems: readonly Problem[]) {
    super(problems[0].message);
    this.name = 'InputError';
  }
}
