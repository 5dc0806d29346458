import type { Span } from '../text/lines';

/** Offsets count UTF-16 code units of the text as an editor holds it, without a byte-order mark. */
export interface TextEdit {
  readonly offset: number;
  readonly length: number;
  readonly text: string;
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { offset: start, length: end - start, text };
}

export function insert(offset: number, text: string): TextEdit {
  return { offset, length: 0, text };
}

/** `edits` are in ascending order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let at = 0;
  for (const edit of edits) {
    result += text.slice(at, edit.offset) + edit.text;
    at = edit.offset + edit.length;
  }
  return result + text.slice(at);
}

/** What the file puts between the items of `container`: a comma and its layout. */
export function separatorIn(text: string, container: Span, items: readonly Span[]): string {
  const before =
    items.length === 0
      ? ''
      : text.slice(items.at(-2)?.end ?? container.start + 1, items[items.length - 1].start);
  const layout = /(\r?\n)?[ \t]*$/.exec(before)?.[0] ?? '';
  return `,${layout === '' && items.length < 2 ? ' ' : layout}`;
}
