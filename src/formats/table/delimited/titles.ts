import type { TableOptions } from '../table';
import { isFraction, isWord, type ColumnProfile } from './columnProfile';
import { hasKnownName } from './header';
import type { SampleRow } from './sample';
import type { Scanner } from './scanner';
import { WHITESPACE } from './tokenizer';

const MOST_TITLE_ROWS = 30;

/** The sample from the table's first row on, be that a header or data. */
export function skipTitles(
  scanner: Scanner,
  sample: readonly SampleRow[],
  profile: ColumnProfile,
  options: TableOptions,
): readonly SampleRow[] {
  const isTitle = (at: number) => {
    const [row, ...below] = sample.slice(at);
    const hasWords = row.cells.some(isWord);
    if (below.length === 0 || !hasWords || profile.isData(row)) return false;
    return (
      standsAboveHeader(row, below, profile, options) ||
      isProse(row, below, profile, scanner, options)
    );
  };
  let titles = 0;
  while (titles < MOST_TITLE_ROWS && isTitle(titles)) titles++;
  return sample.slice(titles);
}

function standsAboveHeader(
  row: SampleRow,
  below: readonly SampleRow[],
  profile: ColumnProfile,
  options: TableOptions,
): boolean {
  // Below a full header, another row of words is a bad row of data, unless a gap parts them.
  const isFullHeader = row.width >= profile.width && profile.namesColumns(row);
  if (isFullHeader && !below[0].followsBlank) return false;
  const next = below
    .slice(0, MOST_TITLE_ROWS)
    .find((other) => profile.isData(other) || profile.namesColumns(other));
  if (!next || profile.isData(next)) return false;
  const hasWords = next.cells.some(({ kind }) => kind === 'text') || next.cells[0].text === '';
  return profile.numeric.length > 0 ? hasWords : hasKnownName(next.cells, options);
}

/** A line that is not divided as the table is, and has no separator or stands apart. */
function isProse(
  row: SampleRow,
  below: readonly SampleRow[],
  profile: ColumnProfile,
  { separator }: Scanner,
  options: TableOptions,
): boolean {
  const filled = row.cells.filter(({ text }) => text !== '').length;
  const standsApart = below[0].followsBlank && !below.at(1)?.followsBlank;
  const isUndivided =
    filled !== profile.filled.length && (filled === 1 || separator === WHITESPACE);
  if (!standsApart && !isUndivided) return false;
  if (options.header === false || !profile.namesColumns(row)) return true;
  // It may be a header one cell short, or too long.
  return (
    row.width !== profile.width && (standsApart || below.some(({ cells }) => isFraction(cells[0])))
  );
}
