import { LIMITS } from '../limits';
import type { InputError } from '../problem';
import * as characters from '../text/characters';
import { parseDecimal } from '../text/decimal';
import type { Source } from '../text/source';
import { quote, shorten } from '../wording';
import { skipBlank, stringEnd, stringValue, wordEnd } from './tokens';

const { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } = characters;

/** JSON's words, and those that Python's json module adds. */
const WORDS = new Set(['true', 'false', 'null', 'NaN', 'Infinity', '-Infinity']);
const LONG_CONTAINER = 1024;
const NUMBERS = /(?:[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?[ \t\r\n]*,){1,256}/y;

/**
 * Checks JSON with comments, trailing commas, NaN and Infinity. It builds no tree, since a
 * matrix has tens of millions of values.
 */
export class SyntaxChecker {
  /** The end of each long list or object by its start, so that a reader can leap over it. */
  readonly ends = new Map<number, number>();
  private readonly text: string;

  constructor(private readonly source: Source) {
    this.text = source.text;
  }

  /** Returns the end of the value that starts at `at`. */
  value(at: number, depth = 0): number {
    const code = this.text.charCodeAt(at);
    if (code === OPEN_BRACKET) return this.container(at, CLOSE_BRACKET, depth + 1);
    if (code === OPEN_BRACE) return this.container(at, CLOSE_BRACE, depth + 1);
    if (code === QUOTE) return this.string(at);
    const end = wordEnd(this.text, at);
    const isNumber = !Number.isNaN(parseDecimal(this.text, at, end));
    if (isNumber || WORDS.has(this.text.slice(at, end))) return end;
    throw this.unexpected(depth > 0 && end === this.text.length ? end : at, 'a value');
  }

  unexpected(at: number, expected: string): InputError {
    const { text, source } = this;
    if (at >= text.length) {
      const end = text.trimEnd().length;
      const message = `The file ends where ${expected} is expected. It may be incomplete, or still being written.`;
      return source.error('incomplete-file', message, { start: Math.max(0, end - 1), end });
    }
    const end = Math.max(at + 1, text[at] === '"' ? stringEnd(text, at) : wordEnd(text, at));
    const found = text.slice(at, end);
    const shown = text[at] === '"' ? shorten(found.split(/[\r\n]/, 1)[0]) : quote(found);
    const message = `Expected ${expected}, but found ${shown}.${adviceOn(found)}`;
    return source.error('invalid-syntax', message, { start: at, end });
  }

  private container(start: number, close: number, depth: number): number {
    const { text } = this;
    if (depth > LIMITS.nesting) {
      const message = `Lists and objects are nested more than ${LIMITS.nesting} deep.`;
      throw this.source.error('too-large', message, { start, end: start + 1 });
    }
    let at = skipBlank(text, close === CLOSE_BRACKET ? this.skipNumbers(start + 1) : start + 1);
    while (text.charCodeAt(at) !== close) {
      if (close === CLOSE_BRACE) at = this.key(at);
      at = skipBlank(text, this.value(at, depth));
      if (text.charCodeAt(at) === COMMA) at = skipBlank(text, at + 1);
      else if (text.charCodeAt(at) !== close) {
        throw this.unexpected(at, `"," or "${String.fromCharCode(close)}"`);
      }
    }
    if (at - start > LONG_CONTAINER) this.ends.set(start, at + 1);
    return at + 1;
  }

  /** Passes a run of numbers and commas without computing the numbers. */
  private skipNumbers(at: number): number {
    NUMBERS.lastIndex = at;
    while (NUMBERS.test(this.text)) at = NUMBERS.lastIndex;
    return at;
  }

  /** Returns the start of the key's value. */
  private key(at: number): number {
    if (this.text.charCodeAt(at) !== QUOTE) throw this.unexpected(at, 'a key in double quotes');
    const colon = skipBlank(this.text, this.string(at));
    if (this.text.charCodeAt(colon) !== COLON) throw this.unexpected(colon, '":"');
    return skipBlank(this.text, colon + 1);
  }

  private string(start: number): number {
    const end = stringEnd(this.text, start);
    const content = this.text.slice(start, end < 0 ? undefined : end).trimEnd();
    const lineEnd = content.search(/[\r\n]/);
    if (lineEnd >= 0) {
      const message = 'This text has no closing quote on its line.';
      throw this.source.error('invalid-syntax', message, { start, end: start + lineEnd });
    }
    if (end < 0) throw this.unexpected(this.text.length, 'a closing quote');
    try {
      stringValue(this.text, start, end);
    } catch {
      const message =
        'This text has a backslash that starts no escape. In a path, write / or \\\\.';
      throw this.source.error('invalid-syntax', message, { start, end });
    }
    return end;
  }
}

function adviceOn(found: string): string {
  if (/^[“”„‘’]/.test(found)) return ' JSON needs straight double quotes.';
  const isPython = /^('|(None|True|False|nan|inf)$|array\(|np\.)/.test(found);
  return isPython ? ' This looks like printed Python; write the file with json.dump.' : '';
}
