import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 40;
const LONGEST_LIST = 8;

export function shorten(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** A user's text, fit to stand in a one-line message. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text));
}

export function quoteAll(texts: readonly string[]): string {
  const shown = texts.slice(0, LONGEST_LIST).map(quote).join(', ');
  return texts.length > LONGEST_LIST ? `${shown} and ${texts.length - LONGEST_LIST} more` : shown;
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The choice that `word` looks like a misspelling of. */
export function closest(word: string, choices: readonly string[]): string | undefined {
  if (word.length > LONGEST_QUOTE) return undefined;
  let best: string | undefined;
  let least = Infinity;
  for (const choice of choices) {
    const edits = distance(word.toLowerCase(), choice.toLowerCase());
    const isSwap = lettersOf(word) === lettersOf(choice);
    const allowed = choice.length < 3 ? 0 : choice.length < 7 && !isSwap ? 1 : 2;
    if (edits <= allowed && edits < least) [best, least] = [choice, edits];
  }
  return best;
}

function lettersOf(word: string): string {
  return word.toLowerCase().split('').sort().join('');
}

/** A sentence to append to a message, or nothing. */
export function suggest(word: string, choices: readonly string[]): string {
  const choice = closest(word, choices);
  return choice === undefined ? '' : ` Did you mean ${quote(choice)}?`;
}

/** The last part of a URI or a path, as its owner would write it. */
export function fileName(uri: string): string {
  const name = uri.slice(Math.max(uri.lastIndexOf('/'), uri.lastIndexOf('\\')) + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
