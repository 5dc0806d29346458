import type { Span } from '../../text/lines';
import { OffsetList } from '../../text/offsetList';
import { errorAt, FILE_START, type Place, type Source } from '../../text/source';
import { fileName } from '../../wording';
import { idOf } from '../cell';
import {
  columnWith,
  OffsetColumn,
  requireTableSize,
  type Table,
  type TableOptions,
} from '../table';
import { scanBody } from './body';
import { ColumnProfile } from './columnProfile';
import { Comments } from './comments';
import { startsWithHeader, type Grid } from './countedHeader';
import { declaredLayout, type DeclaredLayout } from './declaredLayout';
import { detectDialect, scannerFor } from './dialect';
import { commentedHeader, findHeader } from './header';
import { ANY_STYLE } from './numberStyle';
import { raggedTriangle } from './raggedTriangle';
import { sampleRows } from './sample';
import { Scanner } from './scanner';
import { SkippedLines } from './skippedLines';
import { skipTitles } from './titles';
import { WHITESPACE } from './tokenizer';

/** A table from CSV, TSV or text separated by spaces. */
export function delimitedTable(source: Source, options: TableOptions): Table {
  const wrapped = options.purpose === 'labels' ? wrappedLabels(source) : undefined;
  if (wrapped && wrapped.rows === options.expectedRows) return wrapped;
  const declared =
    declaredLayout(source, options) ??
    (options.purpose === 'distances' ? raggedTriangle(source, options) : undefined);
  return declared ? declaredTable(source, declared, options) : guessedTable(source, options);
}

function declaredTable(source: Source, layout: DeclaredLayout, options: TableOptions): Table {
  const { format, dialect, bodyStart, bodyEnd = source.text.length, metas = [] } = layout;
  const scanner = scannerFor(source, dialect, bodyStart, options);
  const head = { source, start: 0, end: scanner.lineEnd(0) };
  const skipped = new SkippedLines(source);
  const marks = [options.commentPrefix, format === 'ARFF' ? '%' : '# '];
  const judge = (line: number) =>
    marks.some((mark) => mark && source.text.startsWith(mark, line)) ? 'comment' : undefined;
  requireTableSize(2, layout.width, head);
  const offsets = scanBody(scanner, layout, { head, skipped, judge });
  if (offsets.length === 0) throw noRows(head);
  const [from, to] = [offsets[0], offsets[offsets.length - 1]].map((start) =>
    source.lineOf({ start, end: start }),
  );
  if (bodyStart > 0 || bodyEnd < source.text.length) {
    source.note('assumed-layout', `Read as ${format}, with rows on lines ${from} to ${to}.`, head);
  }
  skipped.report();
  const table = tableOfGrid(scanner, { ...layout, offsets }, head);
  const shift = table.index ? 1 : 0;
  const columns = table.columns.map((column, at) =>
    metas[at + shift] ? columnWith(column, { isMeta: true }) : column,
  );
  return { ...table, columns };
}

function guessedTable(source: Source, options: TableOptions): Table {
  const { scanner, start } = detectDialect(source, options);
  const comments = new Comments(scanner, start, options);
  const sample = sampleRows(scanner, start, (line) => comments.judge(line) !== undefined);
  if (sample.length === 0) throw noRows({ source, ...FILE_START });
  const profile = new ColumnProfile(sample);
  const rows = skipTitles(scanner, sample, profile, options);
  const [first] = rows;
  const head = { source, start: first.start, end: first.end };
  const layout = findHeader(scanner, rows, profile, options);
  requireTableSize(1, layout.width, head);

  const skipped = new SkippedLines(source);
  const hasHeaderRow = layout.bodyStart > first.start;
  // Files that were joined end to end keep their headers. A lone word may be a label as well.
  const repeatsHeader = (line: number) =>
    hasHeaderRow && profile.numeric.length + layout.width > 1 && isRepeated(scanner, head, line);
  const judge = (line: number) => (repeatsHeader(line) ? 'header' : comments.judge(line));
  const offsets = scanBody(scanner, layout, { head, skipped, judge });
  let grid = withoutPadding(scanner, { ...layout, offsets });
  if (grid.offsets.length === 0) throw noRows(head);
  if (!grid.header && options.header !== false) {
    grid = settle(scanner, grid, options);
    grid = { ...grid, header: grid.header ?? commentedHeader(scanner, first, grid.width, options) };
  }
  const headerLine = grid.header && grid.offsets[0] <= first.end ? first.commentAbove : undefined;
  for (let at = start; at < first.start; at = scanner.nextLine(at)) {
    const line = { start: at, end: scanner.lineEnd(at) };
    if (at === headerLine || !/[^\s,;|"]/.test(source.slice(line))) continue;
    skipped.add(comments.judge(at) ?? 'title', line);
  }
  skipped.report();
  comments.warnOfRows();
  return tableOfGrid(scanner, grid, head);
}

function isRepeated(scanner: Scanner, { start, end }: Span, line: number): boolean {
  const { text } = scanner;
  // Each of the files may have begun with a byte-order mark.
  let at = text[line] === '\uFEFF' ? line + 1 : line;
  for (let own = start; own < end; own++, at++) {
    if (text.charCodeAt(at) !== text.charCodeAt(own)) return false;
  }
  return scanner.lineEnd(at) === at;
}

function noRows(head: Place) {
  return errorAt(head, 'incomplete-file', `${fileName(head.source.uri)} has no rows of data.`);
}

/** R's `write` puts five values on a line. */
function wrappedLabels(source: Source): Table | undefined {
  const { text } = source;
  if (!/^(-?\d+ ){4}-?\d+[\r\n]/.test(text) || /[^-\d\s]/.test(text)) return undefined;
  const offsets = new OffsetList();
  for (const { index } of text.matchAll(/\S+/g)) offsets.push(index);
  const scanner = new Scanner(source, { separator: WHITESPACE }, ANY_STYLE);
  return tableOfGrid(scanner, { offsets: offsets.toArray(), width: 1 }, { source, ...FILE_START });
}

/** Spreadsheets pad a table with empty columns, and some tools end each line with a separator. */
function withoutPadding(scanner: Scanner, grid: Grid): Grid {
  const { offsets, width, header } = grid;
  const isFilled = (column: number) => {
    for (let at = column; at < offsets.length; at += width) {
      if (!scanner.isEmpty(offsets[at])) return true;
    }
    return false;
  };
  const filled = Array.from(
    { length: width },
    (_, column) => Boolean(header?.[column]) || isFilled(column),
  );
  // Without a header, an empty column among others is missing data.
  const kept = header
    ? filled
    : filled.fill(true, Math.max(0, filled.indexOf(true)), filled.lastIndexOf(true));
  if (!kept.includes(false)) return grid;
  return {
    offsets: offsets.filter((_, at) => kept[at % width]),
    width: kept.filter(Boolean).length,
    header: header?.filter((_, column) => kept[column]),
  };
}

/** Decides, for a table with no plain header, what only the number of rows can. */
function settle(scanner: Scanner, grid: Grid, options: TableOptions): Grid {
  const { offsets, width } = grid;
  const isList = options.purpose === 'labels' || options.purpose === 'distances';
  if (isList && offsets.length === width) return { offsets, width: 1 };
  if (!startsWithHeader(scanner, grid, options)) return grid;
  const names = Array.from(offsets.subarray(0, width), (at) => idOf(scanner.cell(at)));
  return { offsets: offsets.subarray(width), width, header: names };
}

function tableOfGrid(scanner: Scanner, { offsets, width, header }: Grid, head: Place): Table {
  const rows = offsets.length / width;
  requireTableSize(2, width, head);
  const columns = Array.from(
    { length: width },
    (_, at) => new OffsetColumn(header?.[at] ?? String(at), scanner, offsets, at, width),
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
