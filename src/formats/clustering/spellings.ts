import type { Fix } from '../problem';
import { quoteAll } from '../wording';
import type { Assignment, LabelContext } from './assignment';

const MERGE_LABELS: Fix = {
  title: 'Merge labels that are spelt alike',
  keys: { mergeLabels: true },
};

/** Without case, spaces and full stops, but for the one in 1.5 and the space in "1 5". */
function folded(name: string): string {
  return name.toLowerCase().replace(/(?<!\d)[\s.]+|[\s.]+(?![\s.]*\d)|[\u200b\ufeff]/g, '');
}

/** Labels that differ only by case, spaces or a full stop: one cluster under `mergeLabels`, and else a doubt. */
export function settleSpellings(
  assignment: Assignment,
  { fields, anchor }: LabelContext,
): Assignment {
  const { groups, groupOf } = assignment;
  const merges = fields.flag('mergeLabels');
  const sizes = new Int32Array(groups.length);
  for (const group of groupOf) sizes[group]++;
  const families = new Map<string, number[]>();
  groups.forEach(({ name, isNoise }, group) => {
    if (isNoise || sizes[group] === 0) return;
    const key = folded(name);
    if (families.get(key)?.push(group) === undefined) families.set(key, [group]);
  });
  // The commonest spelling comes first, and names the cluster.
  const alike = [...families.values()]
    .filter((family) => family.length > 1)
    .map((family) => family.sort((a, b) => sizes[b] - sizes[a]));
  if (alike.length === 0 || merges === false) return assignment;
  if (merges) {
    const usual = new Map(alike.flatMap((family) => family.map((group) => [group, family[0]])));
    return { ...assignment, groupOf: groupOf.map((group) => usual.get(group) ?? group) };
  }
  const names = quoteAll(alike[0].map((group) => groups[group].name));
  const more = alike.length > 1 ? `, like ${alike.length - 1} more such,` : '';
  const message = `The labels ${names}${more} differ only by case, spaces or a full stop, yet were audited as different clusters. If they are the same, set "mergeLabels" to true.`;
  anchor.source.warn('similar-labels', message, anchor, MERGE_LABELS);
  return assignment;
}
