import * as characters from '../text/characters';

const { BACKSLASH, CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, NO_BREAK_SPACE } = characters;
const { OPEN_BRACE, OPEN_BRACKET, QUOTE, SLASH, SPACE } = characters;

const ENDS_WORD = new Uint8Array(128).fill(1, 0, SPACE + 1);
for (const code of [COMMA, COLON, SLASH, QUOTE]) ENDS_WORD[code] = 1;
for (const code of [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET]) ENDS_WORD[code] = 1;

/** The first offset from `at` that is neither white space nor in a comment. */
export function skipBlank(text: string, at: number): number {
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === NO_BREAK_SPACE) at++;
    else if (code !== SLASH) break;
    else if (text[at + 1] === '/') {
      while (at < text.length && text[at] !== '\n' && text[at] !== '\r') at++;
    } else if (text[at + 1] === '*') {
      const close = text.indexOf('*/', at + 2);
      at = close < 0 ? text.length : close + 2;
    } else break;
  }
  return at;
}

/** The end of a number or a bare word. */
export function wordEnd(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 ? ENDS_WORD[code] === 1 : code === NO_BREAK_SPACE) break;
  }
  return at;
}

/** The offset after the closing quote of the string at `at`, or -1 if there is none. */
export function stringEnd(text: string, at: number): number {
  for (at++; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code === BACKSLASH) at++;
  }
  return -1;
}

/** What the string token means. Throws a SyntaxError for a bad escape. */
export function stringValue(text: string, start: number, end: number): string {
  const content = text.slice(start + 1, end - 1);
  return content.includes('\\') ? String(JSON.parse(text.slice(start, end))) : content;
}
