import type { Reading } from '../../formats/model';
import { counted, listed } from './phrases';

const SOURCES = {
  distances: 'a distance matrix',
  edges: 'shortest paths in a graph',
  losses: 'a table of losses',
} as const;

export const MOST_COLUMNS = 12;

/** A column without a name is known by its number, which alone would read as a value. */
export function columnTitle(name: string): string {
  return /^\d+$/.test(name) ? `column ${name}` : name;
}

/** How distances were computed. */
export function readingText({ source, columns = [], metric, scale = 'none' }: Reading): string {
  if (source !== 'points') return SOURCES[source];
  const scaling =
    scale === 'none'
      ? 'unscaled'
      : /^(standard|minmax|robust)$/.test(scale)
        ? `${scale} scaling`
        : `scaled by ${scale.replaceAll(', ', ' then ')}`;
  const areNamed = columns.some((name, at) => name !== String(at));
  const over = areNamed ? listed(columns, MOST_COLUMNS) : counted(columns.length, 'column');
  return `${metric ?? 'euclidean'}, ${scaling}, over ${over}`;
}
