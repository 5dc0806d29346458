import type { Profile } from '../../core/profile/profile';
import type { Trait } from '../../core/profile/trait';
import { counted, percentText, quantityText, shortened } from './phrases';

export const PROFILE_CAVEAT = 'This describes the group. It is no test of discrimination.';

const MOST_IN_SENTENCE = 2;

/** The ends of a range are round already, and must not be moved. */
const ALL_DIGITS = 15;

/** "Mostly age 21–30 (92%, against 31% of the rest) and region West (85%, against 5%)." */
export function profileText({ traits, columns, isTooFew }: Profile): string {
  if (traits.length === 0 && isTooFew) return 'Nothing stands out from chance among so few points.';
  if (traits.length === 0)
    return `Nothing stands out in the table’s ${counted(columns, 'column')}.`;
  const isMostly = ({ share }: Trait) => share.group > 0.5;
  const lead = isMostly(traits[0]);
  const clauses = traits
    .slice(0, MOST_IN_SENTENCE)
    .filter((trait) => !lead || isMostly(trait))
    .map((trait, at) => {
      const { group, others } = trait.share;
      const shares = `${percentText(group)}, against ${percentText(others)}${at ? '' : ' of the rest'}`;
      return `${traitText(trait)} (${shares})`;
    });
  return `${lead ? 'Mostly' : 'Unusually often'} ${clauses.join(' and ')}.`;
}

/** "age 21–30", "children = 0", "column 3 from −3 to 2", "region West or North". */
export function traitText(trait: Trait): string {
  const column = shortened(trait.column);
  if ('levels' in trait) {
    const levels = trait.levels.map(levelText).join(' or ');
    return `${column}${/\d$/.test(column) || /^\d/.test(levels) ? ' =' : ''} ${levels}`;
  }
  const [from, to] = trait.range.map((end) => quantityText(end, ALL_DIGITS));
  if (from === to) return `${column} = ${from}`;
  return /\d$/.test(column) || trait.range[0] < 0
    ? `${column} from ${from} to ${to}`
    : `${column} ${from}–${to}`;
}

export function levelText(level: string): string {
  return level === '' ? '(empty)' : shortened(level);
}
