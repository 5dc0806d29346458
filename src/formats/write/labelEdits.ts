import type { Json } from '../json/value';
import { NOISE, type Cluster, type Clustering } from '../model';
import type { Span } from '../text/lines';
import { extendedClusters, type NewLabels } from './relabel';
import { insert, replace, separatorIn, type TextEdit } from './textEdit';

/**
 * The least edits, in ascending order, that give the clustering file new labels and keep its
 * formatting. Undefined when the labels stand in another tool's file: see `writeRelabelled`.
 */
export function labelEdits(clustering: Clustering, labels: NewLabels): TextEdit[] | undefined {
  const { source, assignment, isEditable } = clustering.origin;
  if (!isEditable) return undefined;
  const clusters = extendedClusters(clustering, labels);
  const moved = [...clustering.labels.keys()].filter(
    (row) => labels[row] !== clustering.labels[row],
  );
  if (moved.some((row) => labels[row] === NOISE))
    throw new RangeError('A point cannot be moved to noise.');
  // An existing label is spelt as the file spells it, be that 2.0 or "2".
  const spell = (label: number) => {
    const known = clustering.origin.clusters.at(label);
    return known ? source.slice(known.place) : JSON.stringify(clusters[label].value);
  };
  const edits = assignment.lists
    ? memberEdits(clustering, assignment.lists, { moved, labels, clusters })
    : moved.map((row) => replace(assignment.spans.span(row), spell(labels[row])));
  return edits.sort((a, b) => a.offset - b.offset);
}

interface Moves {
  readonly moved: readonly number[];
  readonly labels: NewLabels;
  readonly clusters: readonly Cluster[];
}

/** A list that loses all its members stays, empty, so that the lists after it keep their numbers. */
function memberEdits(
  { origin }: Clustering,
  lists: Json,
  { moved, labels, clusters }: Moves,
): TextEdit[] {
  const { source, assignment } = origin;
  const leaving = new Set(moved.map((row) => assignment.spans.span(row).start));
  const arriving = clusters.map((): string[] => []);
  for (const row of moved) arriving[labels[row]].push(source.slice(assignment.spans.span(row)));

  const edits = assignment.groups.flatMap((group) =>
    group.members
      ? listEdits(group.members, leaving, arriving[origin.clusters.indexOf(group)] ?? [])
      : [],
  );
  const entries = assignment.groups.map(({ place, members }) => ({
    start: place.start,
    end: (members ?? place).end,
  }));
  const separator = separatorIn(source.text, lists, entries);
  const added = clusters.slice(origin.clusters.length).map(({ name }, at) => {
    const list = `[${arriving[origin.clusters.length + at].join(', ')}]`;
    return separator + (lists.isObject ? `${JSON.stringify(name)}: ${list}` : list);
  });
  return added.length > 0
    ? [...edits, insert(entries[entries.length - 1].end, added.join(''))]
    : edits;
}

function listEdits(
  list: Json,
  leaving: ReadonlySet<number>,
  arriving: readonly string[],
): TextEdit[] {
  const { text } = list.source;
  const items = list.items();
  const stays = (item: Span) => !leaving.has(item.start);
  if (arriving.length === 0 && items.every(stays)) return [];
  const lastStaying = items.findLastIndex(stays);
  if (!list.isList || items.length === 0 || (lastStaying < 0 && arriving.length === 0)) {
    return [
      replace(
        list,
        `[${[...items.filter(stays).map(({ written }) => written), ...arriving].join(', ')}]`,
      ),
    ];
  }
  const edits = items
    .slice(0, Math.max(0, lastStaying))
    .flatMap((item, at) => (stays(item) ? [] : removal(text, item, items[at + 1])));
  const separator = separatorIn(text, list, items);
  const end = items[items.length - 1].end;
  const tail =
    lastStaying < 0
      ? replace({ start: items[0].start, end }, arriving.join(separator))
      : replace(
          { start: items[lastStaying].end, end },
          arriving.map((member) => separator + member).join(''),
        );
  return tail.length === 0 && tail.text === '' ? edits : [...edits, tail];
}

/** Removes an item with its comma, but not a comment that follows it. */
function removal(text: string, item: Span, next: Span): TextEdit {
  const comma = /^\s*,\s*/.exec(text.slice(item.end, next.start));
  return replace({ start: item.start, end: comma ? item.end + comma[0].length : next.start }, '');
}
