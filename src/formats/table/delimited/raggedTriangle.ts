import type { Source } from '../../text/source';
import type { TableOptions } from '../table';
import { textsOf } from './columnProfile';
import type { DeclaredLayout } from './declaredLayout';
import { ANY_STYLE } from './numberStyle';
import { isNumber, sampleRows, type SampleRow } from './sample';
import { Scanner } from './scanner';
import { WHITESPACE } from './tokenizer';

const FEWEST_ROWS = 3;

/** The layout of distances whose rows each grow, or each shrink, by one cell, or that follow PHYLIP's count. */
export function raggedTriangle(source: Source, options: TableOptions): DeclaredLayout | undefined {
  for (const separator of options.separator ?? ['\t', ';', ',', WHITESPACE]) {
    const scanner = new Scanner(source, { separator }, ANY_STYLE);
    const sample = sampleRows(scanner, 0);
    if (sample.length < FEWEST_ROWS) return undefined;
    const [first, second] = sample;
    const isCount =
      first.width === 1 &&
      first.cells[0].value >= sample.length - 1 &&
      second.cells[0].kind === 'text';
    const isHeader = first.width > 2 && (!isStepped(sample) || !first.cells.some(isNumber));
    const rows = sample.slice(isCount || isHeader ? 1 : 0);
    const isSquare = isCount && rows.every(({ width }) => width === first.cells[0].value + 1);
    if (!isSquare && !isStepped(rows)) continue;
    // Decimal commas also grow in number from row to row, but leave no numbers between them.
    if (rows.some(({ cells }) => cells.slice(1).some(({ kind }) => kind === 'text'))) continue;
    // Where a first row of numbers breaks the steps, it is a faulty row unless it numbers the columns.
    if (isHeader && first.cells.some((cell) => isNumber(cell) && cell.value % 1 !== 0)) continue;
    const width = widest(scanner, rows[0].start);
    const names = textsOf(first.cells);
    const isCornerless =
      names[0] !== '' && (names.length < width || names[0] === rows[0].cells[0].text);
    const header = isHeader ? [...(isCornerless ? [''] : []), ...names] : undefined;
    return {
      format: isCount ? 'a PHYLIP matrix' : 'a triangle of distances',
      dialect: { separator },
      width: Math.max(width, header?.length ?? 0),
      header,
      bodyStart: rows[0].start,
      mayBeShort: true,
    };
  }
  return undefined;
}

function isStepped(rows: readonly SampleRow[]): boolean {
  const step = rows[1].width - rows[0].width;
  return (
    rows.length >= FEWEST_ROWS &&
    Math.abs(step) === 1 &&
    rows.every(({ width }, at) => width === rows[0].width + at * step)
  );
}

function widest(scanner: Scanner, start: number): number {
  let most = 0;
  for (let at = start; at < scanner.text.length;) {
    let width = 0;
    at = scanner.nextLine(scanner.row(at, () => width++));
    most = Math.max(most, width);
  }
  return most;
}
