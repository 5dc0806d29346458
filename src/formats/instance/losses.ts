import { MAX_ENUMERATED_AGENTS } from '../../core/enumeration';
import { Fields } from '../json/fields';
import type { Json } from '../json/value';
import { idOf } from '../table/cell';
import { jsonCell } from '../table/jsonCells';
import { rowKey, rowNumbers, rowsById, type RowKey } from '../table/rowKeys';
import { RowSpans } from '../text/rowSpans';
import { errorAt, type Place } from '../text/source';
import { quote, quoteAll, suggest } from '../wording';
import type { DataContext, InstanceData } from './data';
import { listedIds } from './ids';

/** A loss for the groups that hold all of `required` and none of `forbidden`, both bit sets. */
interface Rule {
  readonly required: number;
  readonly forbidden: number;
  readonly size?: number;
  readonly loss: number;
}

const RULE_KEYS = ['group', 'with', 'without', 'size', 'loss'];

/** For each agent a list of rules, of which the first that fits a group gives the loss there. */
export function readLosses(losses: Json, { fields }: DataContext): InstanceData {
  const { key, lists } = agentsOf(losses, fields);
  const size = lists.length;
  const rows = rowsById(key.ids);
  const tables = lists.map(({ rules, place }, agent) => {
    const table = new LossTable(
      rules.items().map((rule) => readRule(rule, agent, rows)),
      size,
    );
    const gap = table.firstGap(agent);
    if (gap === undefined) return table;
    const group = key.ids.filter((_, row) => gap & (1 << row));
    const message = `The loss of ${quote(key.ids[agent])} in the group [${group.map(quote).join(', ')}] is missing. Add a rule for it, or end with { "loss": … } for all other groups.`;
    throw errorAt(place, 'missing-loss', message);
  });
  const lossOf = (agent: number, group: readonly number[]) =>
    tables[agent].lossIn(group.reduce((bits, member) => bits | (1 << member), 0));
  return {
    agents: { kind: 'losses', size, lossOf },
    reading: { source: 'losses' },
    keys: [key],
    spans: new RowSpans(losses.source.lines, size, (row) => ({
      start: lists[row].place.start,
      end: lists[row].rules.end,
    })),
  };
}

function agentsOf(
  losses: Json,
  fields: Fields,
): { key: RowKey; lists: { rules: Json; place: Place }[] } {
  const entries = losses.isObject ? [...losses.entries().values()] : [];
  const lists = losses.isList
    ? losses.items().map((rules) => ({ rules, place: rules.head }))
    : entries.map(({ key, value }) => ({ rules: value, place: key }));
  if (lists.length === 0) throw losses.invalid('"losses"', 'a map from each id to its rules');
  if (lists.length > MAX_ENUMERATED_AGENTS) {
    const message = `Arbitrary losses are audited by trying every group, so the limit is ${MAX_ENUMERATED_AGENTS} points, but there are ${lists.length}.`;
    throw errorAt(losses.head, 'too-large', message);
  }
  const ids = fields.value('ids');
  const listed = ids && listedIds(ids, lists.length);
  if (losses.isList) return { key: listed ?? rowNumbers(lists.length), lists };
  const own = entries.map(({ key }) => idOf(jsonCell(key)));
  const key = listed ?? rowKey('id', own);
  own.forEach((id, at) => {
    if (own.indexOf(id) < at)
      throw errorAt(lists[at].place, 'duplicate-id', `The id ${quote(id)} stands twice.`);
    if (!key.ids.includes(id))
      throw errorAt(
        lists[at].place,
        'unknown-id',
        `The id ${quote(id)} is unknown: it is not in "ids".`,
      );
  });
  return { key, lists: key.ids.map((id) => lists[own.indexOf(id)]) };
}

function readRule(rule: Json, agent: number, rows: ReadonlyMap<string, number>): Rule {
  if (!rule.isObject)
    throw rule.invalid('A rule', 'an object such as { "group": ["a", "b"], "loss": 1 }');
  for (const { name, key } of rule.entries().values()) {
    // Ignoring a misspelt condition would make the rule fit more groups than meant.
    if (RULE_KEYS.includes(name)) continue;
    const message = `A rule has the key ${quote(name)}; expected ${quoteAll(RULE_KEYS)}.${suggest(name, RULE_KEYS)}`;
    throw errorAt(key, 'invalid-value', message);
  }
  const fields = new Fields(rule);
  const bitsOf = (name: string) =>
    (fields.value(name)?.items() ?? []).reduce(
      (bits, member) => bits | (1 << rowOf(member, rows)),
      0,
    );
  const own = 1 << agent;
  const group = fields.entry('group') && bitsOf('group') | own;
  const required = (group ?? own) | bitsOf('with');
  const forbidden = (group === undefined ? 0 : ((1 << rows.size) - 1) & ~group) | bitsOf('without');
  const size = fields.wholeNumber('size');
  if (
    required & forbidden ||
    (size !== undefined && (size < bitCount(required) || size > rows.size - bitCount(forbidden)))
  ) {
    throw errorAt(
      rule,
      'conflicting-keys',
      'No group can fit this rule: its conditions contradict each other.',
    );
  }
  return { required, forbidden, size, loss: readLoss(fields.value('loss'), rule) };
}

function rowOf(member: Json, rows: ReadonlyMap<string, number>): number {
  const id = idOf(jsonCell(member));
  const row = rows.get(id);
  if (row !== undefined) return row;
  throw errorAt(
    member,
    'unknown-id',
    `The id ${quote(id)} is unknown; expected one of ${quoteAll([...rows.keys()])}.`,
  );
}

function readLoss(loss: Json | undefined, rule: Json): number {
  if (!loss) throw errorAt(rule, 'missing-key', 'This rule has no "loss".');
  const { kind, value } = jsonCell(loss);
  if (kind !== 'number') throw loss.invalid('"loss"', 'a number of 0 or more, or "Infinity"');
  if (value < 0)
    throw errorAt(
      loss,
      'negative-distance',
      `This loss is negative (${value}); expected 0 or more.`,
    );
  return value;
}

function bitCount(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/** One agent's rules. Those for a single group are looked up, so a full table stays quick. */
class LossTable {
  private readonly byGroup = new Map<number, number>();
  private readonly patterns: Rule[] = [];

  constructor(
    rules: readonly Rule[],
    private readonly size: number,
  ) {
    for (const rule of rules) {
      if (bitCount(rule.required | rule.forbidden) < size) this.patterns.push(rule);
      else if (Number.isNaN(this.lossIn(rule.required))) this.byGroup.set(rule.required, rule.loss);
    }
  }

  /** NaN where no rule fits. */
  lossIn(group: number): number {
    const fits = ({ required, forbidden, size }: Rule) =>
      (group & required) === required &&
      (group & forbidden) === 0 &&
      (size === undefined || size === bitCount(group));
    return this.byGroup.get(group) ?? this.patterns.find(fits)?.loss ?? NaN;
  }

  /** A group with `agent` in it that no rule fits. */
  firstGap(agent: number): number | undefined {
    const own = 1 << agent;
    const fitsAll = ({ required, forbidden, size }: Rule) =>
      required === own && forbidden === 0 && size === undefined;
    if (this.patterns.some(fitsAll)) return undefined;
    for (let group = own; group < 1 << this.size; group = (group + 1) | own) {
      if (Number.isNaN(this.lossIn(group))) return group;
    }
    return undefined;
  }
}
