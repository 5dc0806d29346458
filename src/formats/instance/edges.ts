import { isLength, LENGTHS } from '../../core/space/distanceMatrix';
import { graphDistances, type Edge } from '../../core/space/graph';
import type { Fields } from '../json/fields';
import { LIMITS } from '../limits';
import { isWholeNumber } from '../table/cell';
import {
  isIndexName,
  isLengthName,
  isSourceName,
  isTargetName,
  isWeightName,
} from '../table/columnNames';
import {
  columnKey,
  requireUsable,
  rowKey,
  rowNumbers,
  rowsById,
  type RowKey,
} from '../table/rowKeys';
import {
  describeCell,
  findColumn,
  idsOf,
  numberError,
  requireAtMost,
  type Column,
  type Table,
} from '../table/table';
import type { Span } from '../text/lines';
import { RowSpans } from '../text/rowSpans';
import { errorAt } from '../text/source';
import { quote, quoteAll, suggest } from '../wording';
import type { DataContext, InstanceData } from './data';
import { doubtWeightsByName, EDGE_WEIGHTS } from './edgeWeights';
import { listedIds, readIds } from './ids';

interface EdgeColumns {
  readonly ends: readonly [Column, Column];
  readonly length?: Column;
}

export function readEdges(table: Table, { fields }: DataContext): InstanceData {
  const weights = fields.choice('edgeWeights', EDGE_WEIGHTS);
  const { ends, length } = edgeColumns(table, fields, weights !== 'none');
  const names = ends.map((column) => idsOf(table, column));
  const mentioned = [...new Set(names[0].flatMap((from, row) => [from, names[1][row]]))];
  const ids = fields.value('ids');
  const { nodes } = table;
  const key = nodes
    ? nodeKey(nodes, fields)
    : ids
      ? listedIds(ids)
      : impliedNodes(mentioned, table);
  const size = key.ids.length;
  requireAtMost(size, LIMITS.matrixSize, 'nodes in this graph', table.head);
  requireAtMost(
    table.rows,
    Math.min(LIMITS.points, Math.floor(LIMITS.graphWork / size)),
    `edges for ${size} nodes`,
    table.head,
  );

  const byId = rowsById(key.ids);
  const areRowNumbers = mentioned.every((id) => isWholeNumber(id) && !byId.has(id));
  const rows = areRowNumbers
    ? rowsById(
        rowNumbers(size, mentioned.includes(String(size)) && !mentioned.includes('0') ? 1 : 0).ids,
      )
    : byId;
  const firstMentions: (Span | undefined)[] = [];
  const nodeAt = (end: number, row: number) => {
    const id = names[end][row];
    const node = id === '' ? undefined : rows.get(id);
    if (node === undefined) throw unknownNode(table, ends[end], row, key);
    firstMentions[node] ??= ends[end].cell(row);
    return node;
  };

  const edges = names[0].map((_, row): Edge => [
    nodeAt(0, row),
    nodeAt(1, row),
    length ? lengthAt(table, length, row, weights === 'strength') : 1,
  ]);
  return {
    agents: graphDistances(size, edges),
    reading: { source: 'edges' },
    edges,
    openWeights: length && !weights ? doubtWeightsByName(table, length) : undefined,
    keys: [key],
    spans: new RowSpans(
      table.source.lines,
      size,
      (node) => nodes?.rowSpan(node) ?? firstMentions[node] ?? table.head,
    ),
    isUnordered: !ids && !nodes && !mentioned.every(isWholeNumber),
  };
}

export function hasEdgeNames({ columns }: Table): boolean {
  return (
    columns.some(({ name }) => isSourceName(name)) && columns.some(({ name }) => isTargetName(name))
  );
}

function edgeColumns(table: Table, fields: Fields, isWeighted: boolean): EdgeColumns {
  const columns = table.columns.filter(({ name }) => !isIndexName(name));
  const named = (test: (name: string) => boolean) => columns.filter(({ name }) => test(name));
  const ends = hasEdgeNames(table)
    ? [named(isSourceName)[0], named(isTargetName)[0]]
    : columns.slice(0, 2);
  const chosen = fields.text('weightColumn', 'the name of a column');
  const isWeight = (column: Column) =>
    !ends.includes(column) &&
    (!table.hasHeader || (column.cell(0).kind !== 'text' && !/^(key|id)$/i.test(column.name)));
  const lengths = !isWeighted
    ? []
    : chosen !== undefined
      ? [findColumn(table, chosen, fields.value('weightColumn') ?? table.head)]
      : named(isLengthName).length > 0
        ? named(isLengthName)
        : columns.filter(isWeight);
  if (ends.length < 2 || lengths.length > 1 || lengths.some((column) => ends.includes(column))) {
    const message = `Expected each edge to be from, to and perhaps a length, but the columns are ${quoteAll(columns.map(({ name }) => name))}.`;
    if (lengths.length < 2) throw errorAt(table.head, 'invalid-value', message);
    const { name } = lengths.find((column) => !isWeightName(column.name)) ?? lengths[0];
    throw errorAt(
      table.head,
      'invalid-value',
      `${message} Name the length in "weightColumn".`,
    ).withFix({
      title: `Use ${quote(name)} as the weight`,
      keys: { weightColumn: name },
    });
  }
  return { ends: [ends[0], ends[1]], length: lengths.at(0) };
}

function nodeKey(nodes: Table, fields: Fields): RowKey {
  if (nodes.hasHeader) return readIds(nodes, fields).keys.at(0) ?? rowNumbers(nodes.rows);
  const key = columnKey(nodes, nodes.columns[0]);
  requireUsable(nodes, key);
  return key;
}

/** Numbered nodes go by their numbers, named ones by first mention. */
function impliedNodes(mentioned: readonly string[], table: Table): RowKey {
  if (!mentioned.every(isWholeNumber)) return rowKey('id', mentioned);
  const sorted = mentioned.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const size = Number(sorted.at(-1)) + 1;
  const hasGaps = sorted[0] === '0' && size > sorted.length && size < 2 * sorted.length;
  if (!hasGaps) return rowKey('id', sorted);
  const message = `The nodes are taken to be 0 to ${size - 1}, though ${size - sorted.length} of them are on no edge. To choose the nodes, list them in "ids".`;
  table.source.note('assumed-layout', message, table.head);
  return rowNumbers(size);
}

function unknownNode(table: Table, column: Column, row: number, { ids }: RowKey) {
  const cell = column.cell(row);
  return cell.text === ''
    ? table.source.error(
        'missing-value',
        'An end of this edge is missing; expected the ids of two nodes.',
        table.rowSpan(row),
      )
    : table.source.error(
        'unknown-id',
        `The node ${quote(cell.text)} is unknown: it is not in ${table.nodes ? '"nodes"' : '"ids"'}.${suggest(cell.text, ids)}`,
        cell,
      );
}

function lengthAt(table: Table, column: Column, row: number, isStrength: boolean): number {
  const length = column.number(row);
  const meant = isStrength ? 1 / Math.abs(length) : length;
  if (length >= 0 && isLength(meant)) return meant;
  const cell = column.cell(row);
  // In JSON an edge may end after its nodes; its absent length is located on the edge itself.
  if (table.format === 'json' && !table.hasHeader && cell.start === table.rowSpan(row).start)
    return 1;
  if (Number.isNaN(length)) throw numberError(table, column, row);
  const subject = describeCell(table, column, row);
  throw length < 0
    ? table.source.error(
        'negative-distance',
        `${subject} is negative (${length}); expected a length of 0 or more.`,
        cell,
      )
    : table.source.error('not-a-number', `${subject} is ${length}; expected ${LENGTHS}.`, cell);
}
