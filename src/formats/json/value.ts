import { LIMITS } from '../limits';
import type { InputError } from '../problem';
import { errorAt, type Place, type Source } from '../text/source';
import { quote, shorten } from '../wording';
import { JsonDocument, NONE } from './document';
import { skipBlank } from './tokens';

export interface Entry {
  readonly name: string;
  readonly key: Json;
  readonly value: Json;
}

/** One value of a document. Readers of bulk data use the document's offsets instead. */
export class Json implements Place {
  readonly source: Source;
  readonly end: number;

  constructor(
    readonly document: JsonDocument,
    readonly start: number,
  ) {
    this.source = document.source;
    this.end = document.end(start);
  }

  get isList(): boolean {
    return this.document.isList(this.start);
  }

  get isObject(): boolean {
    return this.document.isObject(this.start);
  }

  /** Undefined unless this is a string. */
  get string(): string | undefined {
    return this.document.isString(this.start) ? this.document.string(this.start) : undefined;
  }

  get written(): string {
    return this.source.slice(this);
  }

  /** The opening bracket of a list or object, which is less to underline than all of it. */
  get head(): Place {
    const isContainer = this.isList || this.isObject;
    return { source: this.source, start: this.start, end: isContainer ? this.start + 1 : this.end };
  }

  /** The only item of a list, as jsonlite writes every scalar; else this value. */
  get unboxed(): Json {
    const { document } = this;
    const item = this.isList ? document.first(this.start) : NONE;
    if (item === NONE || document.isList(item) || document.isObject(item)) return this;
    return document.next(item) === NONE ? new Json(document, item) : this;
  }

  /** The items of a list. Anything else is a list of one, as jsonlite and PowerShell write it. */
  items(): Json[] {
    return this.isList ? this.children() : [this];
  }

  /** An object's entries by name, in the file's order. */
  entries(): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const children = this.children();
    for (let at = 0; at < children.length; at += 2) {
      const key = children[at];
      const name = this.document.string(key.start);
      const earlier = entries.get(name);
      if (earlier) throw duplicateKey(this.document, key.start, earlier.key.start);
      entries.set(name, { name, key, value: children[at + 1] });
    }
    return entries;
  }

  /** The error for a value that is not what `subject` must be. */
  invalid(subject: string, expected: string, advice = ''): InputError {
    const isEmpty = (this.isList || this.isObject) && this.document.first(this.start) === NONE;
    const container = `${isEmpty ? 'an empty' : this.isList ? 'a' : 'an'} ${this.isList ? 'list' : 'object'}`;
    const found = this.isList || this.isObject ? container : shorten(this.written);
    const message = `${subject} is ${found}; expected ${expected}.${advice}`;
    return errorAt(this.head, 'invalid-value', message);
  }

  private children(): Json[] {
    const { document } = this;
    const children = [];
    for (let at = document.first(this.start); at !== NONE; at = document.next(at)) {
      if (children.push(new Json(document, at)) > 2 * LIMITS.points) {
        const message = `This has too many entries: the limit is ${LIMITS.points.toLocaleString('en')} points.`;
        throw errorAt(this.head, 'too-large', message);
      }
    }
    return children;
  }
}

export function duplicateKey(document: JsonDocument, at: number, earlier: number): InputError {
  const message = `The key ${quote(document.string(at))} stands twice; a duplicate would hide the first.`;
  const remark = { message: 'It first stands here.', span: new Json(document, earlier) };
  return document.source.error('duplicate-key', message, new Json(document, at), remark);
}

export function parseJson(source: Source): Json {
  const document = new JsonDocument(source);
  return new Json(document, document.root);
}

/** By name where that tells, else by the first character. A header such as `[cm],[kg]` is CSV. */
export function isJson({ uri, text }: Source): boolean {
  if (/\.(jsonc?|geojson)(\.gz)?$/i.test(uri)) return true;
  if (/\.[ct]sv(\.gz)?$/i.test(uri) && /^\[[^[\]"]*\][,;\t]/.test(text)) return false;
  return /^(\{|\[\s*[-\d[{"\]])/.test(text.slice(skipBlank(text, 0)));
}
