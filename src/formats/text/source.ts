import type { ErrorCode, NoteCode } from '../codes';
import { InputError, type Fix, type Location, type Problem } from '../problem';
import { Lines, type Span } from './lines';

export const FILE_START: Span = { start: 0, end: 0 };

/** Another place in the same file that a problem involves. */
export interface Remark {
  readonly message: string;
  readonly span: Span;
}

/** A file's text, and the problems found in it. A binary file has no text. */
export class Source {
  private lineIndex?: Lines;

  constructor(
    readonly uri: string,
    readonly text: string,
    readonly notes: Problem[] = [],
  ) {}

  get lines(): Lines {
    return (this.lineIndex ??= new Lines(this.uri, this.text));
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  locate(span: Span): Location {
    return this.lines.locate(span);
  }

  lineOf(span: Span): number {
    return this.lines.positionAt(span.start).line;
  }

  whereIs(span: Span): string {
    return `on line ${this.lineOf(span)}`;
  }

  error(code: ErrorCode, message: string, span: Span, remark?: Remark): InputError {
    const problem = { code, severity: 'error', message, location: this.locate(span) } as const;
    if (!remark) return new InputError([problem]);
    const related = [{ message: remark.message, location: this.locate(remark.span) }];
    return new InputError([{ ...problem, related }]);
  }

  note(code: NoteCode, message: string, span: Span, fix?: Fix): void {
    this.add({ code, severity: 'information', message, location: this.locate(span) }, fix);
  }

  /** A doubt: a note on something that changes the verdict if it was judged wrongly. */
  warn(code: NoteCode, message: string, span: Span, fix?: Fix): void {
    this.add({ code, severity: 'warning', message, location: this.locate(span) }, fix);
  }

  private add(problem: Problem, fix?: Fix): void {
    this.notes.push(fix ? { ...problem, fix } : problem);
  }
}

/** A stretch of a file that an error can be put on. */
export interface Place extends Span {
  readonly source: Source;
}

export function errorAt(place: Place, code: ErrorCode, message: string): InputError {
  return place.source.error(code, message, place);
}

export function startOf(uri: string): Place {
  return { source: new Source(uri, ''), ...FILE_START };
}
