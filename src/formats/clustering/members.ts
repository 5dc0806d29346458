import type { LoadedInstance } from '../instance/data';
import type { Json } from '../json/value';
import { idOf } from '../table/cell';
import { jsonCell } from '../table/jsonCells';
import { RowSpans } from '../text/rowSpans';
import type { Place } from '../text/source';
import { quote } from '../wording';
import type { Assignment, Group } from './assignment';
import { bestMatch, mentionOfEachRow, warnOfRowNumbers } from './join';
import { requireRowsLabelled } from './transposedPoints';

/** The `clusters` key: member lists, or a map from name to members. */
export function readMembers(lists: Json, anchor: Place, loaded: LoadedInstance): Assignment {
  const { source } = lists;
  const groups = groupsOf(lists, loaded.instance.agents.size);
  const members = groups.flatMap((group, index) =>
    group.members.items().map((item) => ({ item, index })),
  );
  const ids = members.map(({ item }) => memberId(item));
  requireRowsLabelled(ids.length, ids.at(0), loaded, anchor);
  const match = bestMatch(ids, loaded);
  const spanOf = (at: number) => members[at].item;
  const repeated = (at: number, earlier: number, point: string) => {
    const [first, second] = [earlier, at].map((mention) => groups[members[mention].index].name);
    const where =
      first === second
        ? `twice in cluster ${quote(first)}`
        : `in two clusters: in ${quote(second)}, and already in ${quote(first)}`;
    const remark = { message: 'It first stands here.', span: spanOf(earlier) };
    return source.error('duplicate-member', `${point} is ${where}.`, spanOf(at), remark);
  };
  const mentionOf = mentionOfEachRow({ source, ids, head: anchor, spanOf, repeated }, match);
  warnOfRowNumbers(ids, match, loaded, anchor);
  const spans = new RowSpans(source.lines, mentionOf.length, (row) => spanOf(mentionOf[row]));
  const groupOf = mentionOf.map((mention) => members[mention].index);
  return {
    groups,
    groupOf,
    joinedBy: match.isOwn ? 'id' : 'position',
    spans,
    entries: spans,
    isInline: true,
    lists,
  };
}

function groupsOf(lists: Json, size: number): (Group & { members: Json })[] {
  if (lists.isObject) {
    const entries = [...lists.entries().values()];
    requireLists(
      lists,
      entries.map(({ value }) => value),
      size,
    );
    return entries.map(({ name, key, value }) => {
      // JSON has only text for keys, so Python writes the label 2 as "2" and None as "null".
      const label = /^(0|-?[1-9]\d{0,14})$/.test(name)
        ? Number(name)
        : name === 'null'
          ? null
          : name;
      return {
        name,
        value: label,
        isNoise: label === null || jsonCell(key).value < 0,
        place: key,
        members: value,
      };
    });
  }
  const items = lists.isList ? lists.items() : [];
  requireLists(lists, items, size);
  return items.map((members, index) => ({
    name: String(index),
    value: index,
    isNoise: false,
    place: members.head,
    members,
  }));
}

/** A lone member may go without brackets, but a label for each point is another key. */
function requireLists(lists: Json, values: readonly Json[], size: number): void {
  const areScalars = !values.some((value) => value.isList || value.isObject);
  const areSingletons =
    values.length === size && new Set(values.map(({ written }) => written)).size === size;
  if (values.length === 0 || (areScalars && !areSingletons)) {
    const advice = values.length === size ? ' One label for each point goes in "labels".' : '';
    throw lists.invalid('"clusters"', 'a list of members for each cluster', advice);
  }
}

function memberId(item: Json): string {
  const cell = jsonCell(item);
  if (cell.kind === 'nested' || cell.text === '')
    throw item.invalid('A member', 'an id or a row number');
  return idOf(cell);
}
