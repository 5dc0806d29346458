import { InputError } from '../problem';
import { isIndexName } from '../table/columnNames';
import { isUsable, type ColumnKey } from '../table/rowKeys';
import { errorAt } from '../text/source';
import { count, fileName, quote, quoteAll } from '../wording';
import { bestMatch, matchIds, mentionOfEachRow, warnOfRowNumbers, type Match } from './join';
import { labelKeys, type LabelTable } from './labelKeys';
import { doubtOrder, joinOnColumns } from './sharedColumns';
import { requireRowsLabelled } from './transposedPoints';

/** For each row of the instance its row among the labels; undefined when they go by position. */
export function labelRows(labels: LabelTable): Int32Array | undefined {
  const { table, loaded, anchor, file } = labels;
  if (file?.joinOn?.length) {
    requireOneEach(labels);
    return joinOnColumns(labels);
  }
  const keys = labelKeys(labels);
  requireRowsLabelled(table.rows, keys.at(0)?.ids[0], loaded, anchor);
  const rows = keys.every((key) => key.isCounting)
    ? joinByCount(keys, labels)
    : joinByIds(keys, labels);
  if (!rows) requireOneEach(labels);
  doubtOrder(labels, rows);
  if (rows) return rows;
  if (loaded.isUnordered) {
    const message = `Labels are matched to nodes in the order in which the edges first mention them: ${quoteAll(loaded.instance.ids)}. To fix the order, list the nodes in "ids".`;
    anchor.source.note('assumed-join', message, anchor);
  }
  return undefined;
}

function joinByIds(keys: readonly ColumnKey[], labels: LabelTable): Int32Array | undefined {
  const { table, loaded, anchor } = labels;
  const { size } = loaded.instance.agents;
  // A fault in real ids must be reported, not bypassed by an index that happens to fit.
  const weight = ({ key, found }: Match) => (found === 0 ? 0 : found + (key.isCounting ? 0 : size));
  const [{ key, match }] = keys
    .filter(({ isCounting }) => !isCounting)
    .map((key) => ({ key, match: bestMatch(key.ids, loaded) }))
    .sort((a, b) => weight(b.match) - weight(a.match));
  if (match.found === size && key.ids.length === size) {
    if (!match.isOwn && !table.isMap && isIndexName(key.name)) {
      const message = `The labels' index (${quoteAll(key.ids.slice(0, 3))}, …) was read as row numbers of the points. If the labels are in the order of the points, save them without an index.`;
      anchor.source.warn('assumed-join', message, anchor);
    } else warnOfRowNumbers(key.ids, match, loaded, anchor);
    return rowsOf(key, match, labels);
  }
  if (match.found === 0 || !match.isOwn) requireDeclaredIds(key, labels);
  const numbered = keys.filter(({ name, isCounting }) => isCounting && !isIndexName(name));
  const byNumber = match.found === 0 ? joinByCount(numbered, labels) : undefined;
  if (byNumber) return byNumber;
  if (!mayGoByPosition(key, match, labels)) return rowsOf(key, match, labels);
  const message = `The labels have ids (${quoteAll(key.ids.slice(0, 3))}, …) that the instance does not have, so they were matched to its points by position.`;
  anchor.source.warn('assumed-join', message, anchor);
  return undefined;
}

/** Labels that name their rows by a column of the points must not be taken by position. */
function requireDeclaredIds({ name }: ColumnKey, { table, loaded, anchor }: LabelTable): void {
  const { columns = [], ignoredColumns = [] } = loaded.instance.reading;
  const isShared = table.hasHeader && [...columns, ...ignoredColumns].includes(name);
  if (!isShared || loaded.keys.some((key) => key.name === name)) return;
  if (loaded.repeatingKeys.some((key) => key.name === name)) {
    const message = `The labels name their points by ${quote(name)}, but among the points that column has a duplicate or an empty cell. Each point needs an id of its own.`;
    throw errorAt(anchor, 'duplicate-id', message);
  }
  const message = `The labels name their points by ${quote(name)}, which the instance does not use as its ids. Set "ids" to ${quote(name)} there.`;
  const fix = { title: `Use ${quote(name)} as the ids`, keys: { ids: name } };
  throw errorAt(anchor, 'unknown-id', message).withFix({ ...fix, target: loaded.keyFile.target });
}

/** Only when the labels have an order, and the instance has no ids to hold against theirs. */
function mayGoByPosition(key: ColumnKey, match: Match, { table, loaded }: LabelTable): boolean {
  if (table.isMap || !(table.hasHeader || isUsable(key))) return false;
  // pandas' concat leaves an index that starts over.
  if (isIndexName(key.name) && !isUsable(key)) return !loaded.instance.hasOwnIds;
  return loaded.keys.every(({ isCounting }) => isCounting) && !(match.isOwn && match.found > 0);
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
