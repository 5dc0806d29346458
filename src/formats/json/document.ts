import * as characters from '../text/characters';
import type { Source } from '../text/source';
import { SyntaxChecker } from './syntax';
import { skipBlank, stringEnd, stringValue, wordEnd } from './tokens';

const { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } = characters;

/** What `first` and `next` give when there is no further value. */
export const NONE = -1;

/** Well-formed JSON or JSON Lines, walked in place: a value is known by the offset it starts at. */
export class JsonDocument {
  readonly root: number;
  /** Whether more values follow the first, as in JSON Lines. */
  readonly isSequence: boolean;
  private readonly text: string;
  private readonly ends: ReadonlyMap<number, number>;

  constructor(readonly source: Source) {
    const text = (this.text = source.text);
    const checker = new SyntaxChecker(source);
    this.ends = checker.ends;
    this.root = skipBlank(text, 0);
    let at = skipBlank(text, checker.value(this.root));
    this.isSequence = at < text.length;
    while (at < text.length) {
      if (text[at] !== text[this.root]) throw checker.unexpected(at, 'the end of the file');
      at = skipBlank(text, checker.value(at));
    }
  }

  isList(at: number): boolean {
    return this.text.charCodeAt(at) === OPEN_BRACKET;
  }

  isObject(at: number): boolean {
    return this.text.charCodeAt(at) === OPEN_BRACE;
  }

  isString(at: number): boolean {
    return this.text.charCodeAt(at) === QUOTE;
  }

  /** A list's first item, or an object's first key. */
  first(container: number): number {
    return this.startAt(skipBlank(this.text, container + 1));
  }

  /** What follows in the same container. In an object, keys and values alternate. */
  next(at: number): number {
    const after = skipBlank(this.text, this.end(at));
    const code = this.text.charCodeAt(after);
    return this.startAt(code === COMMA || code === COLON ? skipBlank(this.text, after + 1) : after);
  }

  end(at: number): number {
    if (this.isString(at)) return stringEnd(this.text, at);
    if (!this.isList(at) && !this.isObject(at)) return wordEnd(this.text, at);
    return this.ends.get(at) ?? this.containerEnd(at);
  }

  string(at: number): string {
    return stringValue(this.text, at, stringEnd(this.text, at));
  }

  private startAt(at: number): number {
    if (at >= this.text.length) return NONE;
    const code = this.text.charCodeAt(at);
    return code === CLOSE_BRACKET || code === CLOSE_BRACE ? NONE : at;
  }

  private containerEnd(at: number): number {
    let depth = 0;
    do {
      at = skipBlank(this.text, at);
      const code = this.text.charCodeAt(at);
      if (code === OPEN_BRACKET || code === OPEN_BRACE) depth++;
      else if (code === CLOSE_BRACKET || code === CLOSE_BRACE) depth--;
      at = code === QUOTE ? stringEnd(this.text, at) : at + 1;
    } while (depth > 0);
    return at;
  }
}
