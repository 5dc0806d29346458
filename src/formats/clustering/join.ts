import type { LoadedInstance } from '../instance/data';
import { missingId, rowNumbers, rowsById, type RowKey } from '../table/rowKeys';
import type { Span } from '../text/lines';
import { errorAt, type Place, type Source } from '../text/source';
import { count, quote, quoteAll, suggest } from '../wording';

/** How well the ids that a clustering mentions fit one way of naming the instance's rows. */
export interface Match {
  readonly key: RowKey;
  readonly isOwn: boolean;
  /** For each id mentioned, its row, or -1. */
  readonly rows: Int32Array;
  /** The number of different rows mentioned. */
  readonly found: number;
}

export function matchIds(mentioned: readonly string[], key: RowKey, isOwn = true): Match {
  const byId = rowsById(key.ids);
  const rows = Int32Array.from(mentioned, (id) => byId.get(id) ?? -1);
  const distinct = new Set(rows);
  return { key, isOwn, rows, found: distinct.size - Number(distinct.has(-1)) };
}

/** Ids are the instance's own if they can be, else row numbers from 0, or from 1. */
export function bestMatch(mentioned: readonly string[], { keys, instance }: LoadedInstance): Match {
  const { size } = instance.agents;
  const matches: Match[] = [];
  const fitsAll = (key: RowKey, isOwn: boolean) => {
    matches.unshift(matchIds(mentioned, key, isOwn));
    return matches[0].found === size;
  };
  if (
    keys.some((key) => fitsAll(key, true)) ||
    fitsAll(rowNumbers(size), false) ||
    fitsAll(rowNumbers(size, 1), false)
  )
    return matches[0];
  return matches.reduce((best, earlier) => (earlier.found >= best.found ? earlier : best));
}

/** Row numbers were taken for ids although some of them are ids too. */
export function warnOfRowNumbers(
  mentioned: readonly string[],
  match: Match,
  { keys }: LoadedInstance,
  place: Place,
): void {
  if (match.isOwn || !keys.some((key) => !key.isCounting && matchIds(mentioned, key).found > 0))
    return;
  const message = `These numbers are not all ids of the instance, so they were read as row numbers from ${match.key.ids[0]}.`;
  place.source.warn('assumed-join', message, place);
}

export interface Mentions {
  readonly source: Source;
  readonly ids: readonly string[];
  readonly head: Place;
  spanOf(at: number): Span;
  /** The error for a row that is mentioned twice. */
  repeated(at: number, earlier: number, point: string): Error;
}

/** For each row of the instance, the one mention of it. Throws unless there is exactly one. */
export function mentionOfEachRow(mentions: Mentions, { key, rows, isOwn }: Match): Int32Array {
  const { source, ids, head } = mentions;
  const size = key.ids.length;
  const mentionOf = new Int32Array(size).fill(-1);
  rows.forEach((row, at) => {
    if (ids[at] === '') throw missingId(source, mentions.spanOf(at));
    if (row < 0) {
      const known = key.isCounting
        ? `${isOwn ? 'its ids are' : 'it has no such id, and its rows are'} ${key.ids[0]} to ${key.ids[size - 1]}`
        : `its ids are ${quoteAll(key.ids)}`;
      const unused = key.isCounting ? [] : key.ids.filter((_, other) => mentionOf[other] < 0);
      const message = `The id ${quote(ids[at])} is unknown: it is not in the instance, where ${known}.${suggest(ids[at], unused)}`;
      throw source.error('unknown-id', message, mentions.spanOf(at));
    }
    if (mentionOf[row] >= 0)
      throw mentions.repeated(at, mentionOf[row], `The point ${quote(ids[at])}`);
    mentionOf[row] = at;
  });
  const absent = key.ids.filter((_, row) => mentionOf[row] < 0);
  if (absent.length === 0) return mentionOf;
  const message = `${count(absent.length, 'point')} of ${size} ${absent.length === 1 ? 'is' : 'are'} missing, and so in no cluster: ${quoteAll(absent)}. Only ${size - absent.length} are assigned; to leave a point out, put it in cluster -1.`;
  throw errorAt(head, 'unassigned-point', message);
}
