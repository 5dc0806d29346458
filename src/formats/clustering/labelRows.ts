import type { LoadedInstance } from '../instance/data';
import { InputError } from '../problem';
import { isWholeNumber } from '../table/cell';
import { isIndexName } from '../table/columnNames';
import { columnKey, isUsable, keyColumns, type ColumnKey } from '../table/rowKeys';
import type { Column, Table } from '../table/table';
import { errorAt, type Place } from '../text/source';
import { count, fileName, quote, quoteAll } from '../wording';
import { bestMatch, matchIds, mentionOfEachRow, warnOfRowNumbers, type Match } from './join';

/** A table of labels on its way to being joined to an instance. */
export interface LabelTable {
  readonly table: Table;
  readonly column: Column;
  readonly loaded: LoadedInstance;
  /** Where the clustering file gives or names the labels. */
  readonly anchor: Place;
}

/** For each row of the instance its row among the labels; undefined when they go by position. */
export function labelRows(labels: LabelTable): Int32Array | undefined {
  const keys = labelKeys(labels);
  const telling = keys.filter((key) => !key.isCounting);
  const rows = telling.length > 0 ? joinByIds(telling, labels) : joinByCount(keys, labels);
  if (rows) return rows;
  requireOneEach(labels);
  const { loaded, anchor } = labels;
  if (loaded.isUnordered) {
    const message = `Labels are matched to nodes in the order in which the edges first mention them: ${quoteAll(loaded.instance.ids)}. To fix the order, list the nodes in "ids".`;
    anchor.source.note('assumed-join', message, anchor);
  }
  return undefined;
}

function labelKeys({ table, column, loaded }: LabelTable): ColumnKey[] {
  const keys = keyColumns(table, [column]);
  const others = table.columns.filter(
    (other) => other !== column && !keys.some((key) => key.column === other),
  );
  const holdsIds = (other: Column) => {
    if (table.hasHeader && loaded.keys.some(({ name }) => name === other.name)) return true;
    if (
      table.columns.length > 2 ||
      (table.hasHeader && loaded.instance.reading.columns?.includes(other.name))
    )
      return false;
    // Beside a lone column of labels stand ids, unless they are plainly measurements.
    const key = columnKey(table, other);
    return (
      !table.hasHeader ||
      other.cell(0).kind === 'text' ||
      (isUsable(key) && key.ids.every(isWholeNumber))
    );
  };
  return [...keys, ...others.filter(holdsIds).map((other) => columnKey(table, other))];
}

function joinByIds(keys: readonly ColumnKey[], labels: LabelTable): Int32Array | undefined {
  const { table, loaded, anchor } = labels;
  const { size } = loaded.instance.agents;
  // A fault in real ids must be reported, not bypassed by an index that happens to fit.
  const weight = ({ key, found }: Match) => (found === 0 ? 0 : found + (key.isCounting ? 0 : size));
  const [{ key, match }] = keys
    .map((key) => ({ key, match: bestMatch(key.ids, loaded) }))
    .sort((a, b) => weight(b.match) - weight(a.match));
  const isComplete = match.found === size && key.ids.length === size;
  const hasIds = loaded.keys.some((own) => !own.isCounting || (match.found > 0 && match.isOwn));
  const isRepeatedIndex = keys.every((other) => isIndexName(other.name) && !isUsable(other));
  const hasOrder = !table.isMap && (table.hasHeader || isUsable(key));
  if (!isComplete && hasOrder && (!hasIds || (isRepeatedIndex && !loaded.instance.hasOwnIds))) {
    const message = `The labels have ids (${quoteAll(key.ids.slice(0, 3))}, …) that the instance does not have, so they were matched to its points by position.`;
    anchor.source.warn('assumed-join', message, anchor);
    return undefined;
  }
  warnOfRowNumbers(key.ids, match, loaded, anchor);
  return rowsOf(key, match, labels);
}

/** Keys that count 0, 1, … or 1, 2, … may be ids, or only what pandas and R add to any table. */
function joinByCount(keys: readonly ColumnKey[], labels: LabelTable): Int32Array | undefined {
  const { loaded, anchor } = labels;
  const { size } = loaded.instance.agents;
  const pairs = keys
    .flatMap((key) => loaded.keys.map((own) => ({ key, match: matchIds(key.ids, own) })))
    .sort(
      (a, b) => Number(b.key.name === b.match.key.name) - Number(a.key.name === a.match.key.name),
    );
  const joined = pairs.find(({ key, match }) => match.found === size && key.ids.length === size);
  if (joined) {
    const { key, match } = joined;
    if (isIndexName(key.name) && !match.key.isCounting) {
      const message = `The labels' index counts ${key.ids.slice(0, 3).join(', ')}, … and was joined to the same ids in the instance, where they stand in another order. If the labels are in the order of the points, save them without an index.`;
      anchor.source.warn('assumed-join', message, anchor);
    }
    return rowsOf(key, match, labels);
  }
  const overlap = pairs.find(({ match }) => match.found > 0 && !match.key.isCounting);
  if (overlap && !isIndexName(overlap.key.name) && overlap.key.name === overlap.match.key.name) {
    return rowsOf(overlap.key, overlap.match, labels);
  }
  if (overlap) {
    const message = `The labels are numbered from ${overlap.key.ids[0]}, which are not the instance's ids, so they were matched to its points by position.`;
    anchor.source.warn('assumed-join', message, anchor);
  }
  return undefined;
}

function rowsOf(
  { ids, column }: ColumnKey,
  match: Match,
  { table, anchor }: LabelTable,
): Int32Array {
  const { source } = table;
  const repeated = (at: number, earlier: number, point: string) => {
    const remark = { message: 'It first stands here.', span: column.cell(earlier) };
    return source.error(
      'duplicate-id',
      `${point} is a duplicate: it is labelled twice.`,
      column.cell(at),
      remark,
    );
  };
  return mentionOfEachRow(
    { source, ids, head: anchor, spanOf: (at) => column.cell(at), repeated },
    match,
  );
}

function requireOneEach({ table, column, loaded, anchor }: LabelTable): void {
  const { size } = loaded.instance.agents;
  if (table.rows === size) return;
  const file = table.source === anchor.source ? '' : ` in ${fileName(table.source.uri)}`;
  const mayBeHeader = table.format === 'text' && !table.hasHeader && table.rows === size + 1;
  const advice = mayBeHeader
    ? ` If the first, ${quote(column.cell(0).text)}, is a header, rename it to "cluster".`
    : '';
  const message = `There ${table.rows === 1 ? 'is' : 'are'} ${count(table.rows, 'label')}${file}, but the instance has ${count(size, 'point')}; expected one label for each.${advice}`;
  const [problem] = errorAt(anchor, 'label-count', message).problems;
  // A wrong guess at the instance's layout is the likeliest cause.
  const guesses = loaded.instance.notes.filter(({ code }) => code === 'assumed-layout');
  throw new InputError([problem, ...guesses]);
}
