import { zipSync } from 'fflate/browser';
import readWorkbook from 'read-excel-file/universal';
import { isLabelName } from '../table/columnNames';
import { delimitedTable } from '../table/delimited/delimitedTable';
import { requireTableSize, type TableOptions } from '../table/table';
import { textOfDate } from '../table/valueColumn';
import { errorAt, type Place } from '../text/source';
import { fileName } from '../wording';
import { choosePart, type Part } from './choosePart';
import type { Container } from './container';
import { SheetSource } from './sheetSource';
import type { ZipArchive } from './zip';

interface Sheet extends Part {
  readonly rows: readonly (readonly unknown[])[];
  readonly isHidden: boolean;
}

/** Where a header may stand, below titles. */
const HEAD_ROWS = 32;

/** An .xlsx file. A sheet goes on as delimited text, so that its layout is judged as a CSV file's is. */
export async function openWorkbook(zip: ZipArchive, head: Place): Promise<Container> {
  const parts = zip.extract(/\.xml(\.rels)?$/);
  const decoder = new TextDecoder();
  let cells = 0;
  for (const part of Object.values(parts)) {
    requireTableSize(1, (cells += extentOf(decoder.decode(part))), head);
  }
  // Given packed entries, the library would unpack them itself, on threads of its own.
  const stored = zipSync(parts, { level: 0 });
  const tags = decoder.decode(parts['xl/workbook.xml']).match(/<(\w+:)?sheet\s[^>]*>/g) ?? [];
  const sheets = (await readWorkbook(stored.buffer)).map(({ sheet, data }, at) => ({
    name: sheet,
    rows: (data as Sheet['rows'] | undefined) ?? [],
    isHidden: /\sstate=.(hidden|veryHidden)/.test(tags[at] ?? ''),
  }));
  return (options) => {
    const likely = likelySheets(sheets, options);
    if (likely.length === 0) {
      throw errorAt(head, 'incomplete-file', `${fileName(head.source.uri)} has no rows of data.`);
    }
    const { name, rows } = choosePart('sheet', sheets, likely, options, head);
    const text = rows.map((row) => row.map((cell) => written(cell, options)).join('\t')).join('\n');
    return delimitedTable(new SheetSource(head.source, name, text), {
      ...options,
      separator: '\t',
    });
  };
}

/** The library fills the whole rectangle up to the farthest cell that holds a value. */
function extentOf(xml: string): number {
  let [rows, width] = [0, 0];
  if (!xml.includes('sheetData')) return 0;
  for (const [, address, rest] of xml.matchAll(
    /(?<!xmlns:)\br\s*=\s*["']([^"']*)(?=([^>]{0,200}))/g,
  )) {
    const match = /^([A-Z]{0,3})(\d{1,7})$/.exec(address);
    if (!match) throw new RangeError('A cell has no address.');
    const [, letters, row] = match;
    rows = Math.max(rows, Number(row));
    if (rest.endsWith('/')) continue;
    let column = 0;
    for (const letter of letters) column = 26 * column + parseInt(letter, 36) - 9;
    width = Math.max(width, column);
  }
  return rows * Math.max(1, width);
}

/** Each test narrows the sheets down, unless it leaves none. */
function likelySheets(sheets: readonly Sheet[], options: TableOptions): readonly Sheet[] {
  const { wanted = [], expectedRows } = options;
  const namesLabels = (cell: unknown) => typeof cell === 'string' && isLabelName(cell);
  const holds = ({ rows }: Sheet, test: (cell: unknown) => boolean) =>
    rows.slice(0, HEAD_ROWS).some((row) => row.some(test));
  const tests = [
    (sheet: Sheet) => !sheet.isHidden,
    (sheet: Sheet) => sheet.rows.length >= (expectedRows ?? 0),
    (sheet: Sheet) => expectedRows !== undefined && holds(sheet, namesLabels),
    ...wanted.map((name) => (sheet: Sheet) => holds(sheet, (cell) => cell === name)),
    (sheet: Sheet) => holds(sheet, (cell) => typeof cell === 'number'),
  ];
  let likely = sheets.filter(({ rows }) => rows.length > 0);
  for (const test of tests) if (likely.some(test)) likely = likely.filter(test);
  // After the first, the longest is the likeliest.
  return [...likely.slice(0, 1), ...likely.slice(1).sort((a, b) => b.rows.length - a.rows.length)];
}

/** On one line, so that the lines of the text are the rows of the sheet. */
function written(cell: unknown, { decimal = '.' }: TableOptions): string {
  if (typeof cell === 'number') return String(cell).replace('.', decimal);
  if (typeof cell === 'boolean') return String(cell);
  if (cell instanceof Date) return textOfDate(cell);
  return typeof cell === 'string' ? `"${cell.replace(/[\r\n]+/g, ' ').replaceAll('"', '""')}"` : '';
}
