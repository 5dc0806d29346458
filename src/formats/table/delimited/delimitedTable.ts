import { OffsetList } from '../../text/offsetList';
import { errorAt, FILE_START, type Place, type Source } from '../../text/source';
import { fileName, quote } from '../../wording';
import { idOf, isCounting, type Cell } from '../cell';
import { OffsetColumn, raggedRow, requireTableSize, type Table, type TableOptions } from '../table';
import { detectDialect } from './dialect';
import { LayoutFinder, type Layout } from './layout';
import { commentStart, isNumber, sampleRows } from './sample';
import type { Scanner } from './scanner';

/** The offsets of a file's cells, row after row. */
interface Grid {
  readonly offsets: Uint32Array;
  readonly width: number;
  readonly header?: readonly string[];
}

/** A table from CSV, TSV or text separated by spaces. */
export function delimitedTable(source: Source, options: TableOptions): Table {
  const { scanner, start } = detectDialect(source, options);
  const sample = sampleRows(scanner, start);
  if (sample.length === 0) throw noRows({ source, ...FILE_START });
  const layout = new LayoutFinder(scanner, sample, options).find();
  const head = { source, start: sample[0].start, end: sample[0].cells[0].end };
  const offsets = scanBody(scanner, layout, head, options);
  if (offsets.length === 0) throw noRows(head);
  let grid: Grid = { ...layout, offsets };
  if (
    !grid.header &&
    offsets.length === grid.width &&
    options.purpose !== 'points' &&
    options.purpose !== 'edges'
  ) {
    grid = { offsets, width: 1 };
  }
  requireTableSize(2, grid.width, head);
  if (!grid.header && options.header === undefined)
    grid = withCountedHeader(scanner, grid, options);
  return tableOfGrid(scanner, grid, head);
}

function noRows(head: Place) {
  return errorAt(head, 'incomplete-file', `${fileName(head.source.uri)} has no rows of data.`);
}

function scanBody(
  scanner: Scanner,
  layout: Layout,
  head: Place,
  options: TableOptions,
): Uint32Array {
  const { text, source } = scanner;
  const { width } = layout;
  const offsets = new OffsetList();
  let found = 0;
  /** The number of cells up to the last that is not empty. */
  let used: number;
  const visit = (cell: number) => {
    if (scanner.isUnclosed(cell)) {
      const message = 'This quote is still open where the file ends. The file may be incomplete.';
      throw source.error('incomplete-file', message, { start: cell, end: cell + 1 });
    }
    if (found++ < width) offsets.push(cell);
    if (!scanner.isEmpty(cell)) used = found;
  };
  for (let start = layout.bodyStart, end; start < text.length; start = scanner.nextLine(end)) {
    end = start;
    if (commentStart(text, start) !== undefined) continue;
    const before = offsets.length;
    found = used = 0;
    end = scanner.row(start, visit);
    // pandas writes a missing value that is alone on its line as "".
    const isBlank = used === 0 && !(width === 1 && text[start] === '"');
    const isRagged = found < width || used > width;
    if (isBlank || (isRagged && text[start] === '#')) offsets.length = before;
    else if (found === 2 && width === 3 && options.purpose === 'edges') offsets.push(end);
    else if (isRagged) {
      throw raggedRow(
        { source, start, end },
        `Line ${source.lineOf({ start, end })}`,
        found,
        width,
      );
    }
    requireTableSize(offsets.length / width, width, head);
  }
  return offsets.toArray();
}

/** Takes the first row as a header where its look did not tell, but the number of rows does. */
function withCountedHeader(scanner: Scanner, grid: Grid, options: TableOptions): Grid {
  const { offsets, width } = grid;
  const rows = offsets.length / width;
  if (rows < 2) return grid;
  const cellsOf = (from: number, to: number) =>
    Array.from(offsets.subarray(from, to), (at) => scanner.cell(at));
  const first = cellsOf(0, width);
  const header = first.map(idOf);
  const headed = { offsets: offsets.subarray(width), width, header };
  const isNumbered = first[0].text === '0' && isCounting(first.map(({ text }) => text));
  const below = cellsOf(width, width + Math.max(width, 200));
  const mention = (cells: Cell[], advice: string) => {
    const span = { start: cells[0].start, end: cells[width - 1].end };
    const message = `The first row, ${quote(scanner.source.slice(span))}, was read as ${advice}.`;
    scanner.source.warn('assumed-layout', message, span);
  };
  if (options.purpose === 'distances' && width > 1) {
    return rows === width + 1 || (rows === width && !isNumber(below[0])) ? headed : grid;
  }
  if (options.purpose === 'labels') {
    if (rows - 1 !== options.expectedRows) return grid;
    const column = new OffsetColumn('', scanner, offsets, width - 1, width);
    let recurs = false;
    for (let row = 1; row < rows; row++) recurs ||= column.cell(row).text === first[width - 1].text;
    if (!first.some(isNumber) && !recurs) return headed;
    if (!isNumbered || !/\.[ct]sv$/i.test(scanner.source.uri)) return grid;
    mention(
      first,
      'the header that pandas writes, since there is one row more than there are points',
    );
    return headed;
  }
  if (!isNumbered || options.purpose === 'edges') return grid;
  // pandas would have written 0.0 and 1.0 in columns of floats.
  if (below.some((cell) => isNumber(cell) && !/[.,e]/i.test(cell.text)) && width < 4) {
    if (width > 1) mention(first, 'a point. If it holds column names, set "header" to true');
    return grid;
  }
  mention(first, 'column names, as pandas writes them. If it is data, set "header" to false');
  return headed;
}

function tableOfGrid(scanner: Scanner, { offsets, width, header }: Grid, head: Place): Table {
  const rows = offsets.length / width;
  const isVoid = (column: number) => {
    if (header?.[column] || (!header && column > 0 && column < width - 1)) return false;
    for (let at = column; at < offsets.length; at += width)
      if (!scanner.isEmpty(offsets[at])) return false;
    return true;
  };
  // Spreadsheets pad a table with empty columns, and some tools end each line with a separator.
  const kept = [...Array(width).keys()].filter((column) => !isVoid(column));
  if (kept.length === 0) throw noRows(head);
  const columns = kept.map(
    (column, at) =>
      new OffsetColumn(header?.[column] ?? String(at), scanner, offsets, column, width),
  );
  const hasIndex = columns.length > 1 && columns[0].name === '';
  return {
    source: scanner.source,
    format: 'text',
    head,
    rows,
    columns: columns.slice(hasIndex ? 1 : 0),
    hasHeader: header !== undefined,
    index: hasIndex ? columns[0] : undefined,
    rowSpan: (row) => ({
      start: offsets[row * width],
      end: scanner.cell(offsets[(row + 1) * width - 1]).end,
    }),
  };
}
