import { printableLines } from './printable';

/** A list of numbers or strings: strings hold no raw line break, so each line is one entry. */
const LONG_LIST = /("(?:rows|ids|ks|columns|ignoredColumns)": \[)\n(?! *\{)([^]*?)\n *\]/g;

/** Indented JSON, with infinity as "Infinity" and each list of rows or names on one line. */
export function jsonText(value: unknown): string {
  const text = JSON.stringify(value, (_, v: unknown) => (v === Infinity ? 'Infinity' : v), 2);
  const compact = text.replace(
    LONG_LIST,
    (_, key: string, entries: string) => `${key}${entries.trimStart().replace(/\n */g, ' ')}]`,
  );
  return `${printableLines(compact)}\n`;
}
