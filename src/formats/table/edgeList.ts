import type { Span } from '../text/lines';
import type { Source } from '../text/source';
import { cellOf } from './cell';
import { SkippedLines } from './delimited/skippedLines';
import { requireTableSize, type Column, type Table } from './table';

/** Two nodes and a Python dictionary, each parted from the next by the same character. */
const EDGE = /^(\([^()]*\)|[^{]+?)([ \t,;|])(\([^()]*\)|[^{]+?)\2(\{(?:'.*)?\})\s*$/d;
const NUMBER_ENTRY = /'([^']*)': (?:np\.\w+\()?(-?(?:\d[\d.e+-]*|inf)|nan)/dg;

/** What networkx's write_edgelist writes, `a b {'weight': 2.0}`, with a column for each numeric attribute. */
export function edgeListTable(source: Source): Table | undefined {
  const { text } = source;
  const first = /^(?![#\s]).{1,1000}$/m.exec(text.slice(0, 65_536));
  const separator = first && /([ \t,;|])\{(?:'.*)?\}\s*$/.exec(first[0])?.[1];
  if (!first || !separator || !EDGE.test(first[0])) return undefined;
  const head = { source, start: first.index, end: first.index + first[0].length };
  const skipped = new SkippedLines(source);
  const rows: Span[] = [];
  const spans = new Map<string, (Span | undefined)[]>([
    ['source', []],
    ['target', []],
  ]);
  const put = (name: string, start: number, [from, to] = [0, 0]) => {
    const column = spans.get(name) ?? [];
    spans.set(name, column);
    column[rows.length] ??= { start: start + from, end: start + to };
  };
  for (const { 0: line, index: start } of text.matchAll(/\S.*/g)) {
    const span = { start, end: start + line.length };
    const match = EDGE.exec(line);
    const isPlain = (node: string) => node.startsWith('(') || !node.includes(separator);
    if (match?.indices && match[2] === separator && isPlain(match[1]) && isPlain(match[3])) {
      const [, from, , to, [data] = [0]] = match.indices;
      put('source', start, from);
      put('target', start, to);
      for (const entry of match[4].matchAll(NUMBER_ENTRY)) {
        if (entry.indices) put(entry[1], start + data, entry.indices[2]);
      }
      requireTableSize(rows.push(span), spans.size, head);
    } else if (line.startsWith('#')) skipped.add('comment', span);
    else {
      const message = `Line ${source.lineOf(span)} is not two nodes and their attributes. If names hold spaces, pass delimiter="\\t" to write_edgelist.`;
      throw source.error('ragged-row', message, span);
    }
  }
  skipped.report();
  const columns = [...spans].map(([name, cells]): Column => {
    const cell = (row: number) => {
      const span = cells[row];
      return cellOf(span ? source.slice(span) : '', span ?? rows[row], false);
    };
    return { name, cell, number: (row) => cell(row).value };
  });
  const rowSpan = (row: number) => rows[row];
  return { source, format: 'text', head, rows: rows.length, columns, hasHeader: true, rowSpan };
}
