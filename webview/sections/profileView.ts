import type { Profile } from '../../src/core/profile/profile';
import type { LevelTrait, RangeTrait, Shares, Trait } from '../../src/core/profile/trait';
import { percentText, quantityText } from '../../src/report/wording/phrases';
import {
  levelText,
  PROFILE_CAVEAT,
  profileText,
  traitText,
} from '../../src/report/wording/profileText';
import { html, svg, type Child } from '../dom';

/** A histogram's height in the units of its drawing, whose bins are 1 wide. */
const HEIGHT = 100;

/** A sentence, then small paired distributions. `groupName` is what the key calls the group. */
export function profileView(profile: Profile, groupName = 'The group'): Child[] {
  const sentence = html('p', { class: 'profile-sentence' }, profileText(profile));
  if (profile.traits.length === 0) return [sentence];
  const key = (side: keyof Shares, name: string) =>
    html('span', {}, html('span', { class: `chip ${side}` }), name);
  return [
    sentence,
    html('ul', { class: 'traits' }, ...profile.traits.map(traitCard)),
    html('p', { class: 'note chart-key' }, key('group', groupName), key('others', 'The rest')),
    html('p', { class: 'note' }, profile.isSampled && 'Shares are from a sample. ', PROFILE_CAVEAT),
  ];
}

function traitCard(trait: Trait): HTMLElement {
  const { column, share } = trait;
  const title = `${traitText(trait)}: ${percentText(share.group)} of the group, ${percentText(share.others)} of the rest`;
  return html(
    'li',
    { class: 'trait', title, 'aria-label': title },
    html('h3', {}, html('bdi', {}, column)),
    ...('levels' in trait ? levelBars(trait) : histogram(trait)),
  );
}

function histogram({ histogram: { from, to, bins }, median }: RangeTrait): Child[] {
  const tallest = Math.max(...bins.flatMap(({ group, others }) => [group, others]));
  const steps = (side: keyof Shares) => {
    const tops = bins.map((bin, at) => `V${HEIGHT * (1 - bin[side] / tallest)}H${at + 1}`);
    return svg('path', { class: side, d: `M0 ${HEIGHT}${tops.join('')}V${HEIGHT}` });
  };
  const frame = { viewBox: `0 0 ${bins.length} ${HEIGHT}`, preserveAspectRatio: 'none' };
  const ends = [from, to].map((end) => html('span', {}, quantityText(end)));
  const against = median.others === undefined ? '' : ` vs ${quantityText(median.others)}`;
  return [
    html(
      'p',
      { class: 'aside' },
      'median ',
      html('strong', {}, quantityText(median.group)),
      against,
    ),
    svg('svg', { ...frame, 'aria-hidden': 'true' }, steps('others'), steps('group')),
    html('p', { class: 'aside ends' }, ...ends),
  ];
}

function levelBars({ frequencies }: LevelTrait): Child[] {
  const bar = (shares: Shares, side: keyof Shares) => {
    const element = html('span', { class: side });
    element.style.width = `${100 * shares[side]}%`;
    return element;
  };
  const rows = frequencies.flatMap((entry) => [
    html('bdi', { class: 'aside' }, levelText(entry.level)),
    html('span', { class: 'bars' }, bar(entry, 'group'), bar(entry, 'others')),
    html('span', { class: 'aside' }, `${Math.round(100 * entry.group)}%`),
  ]);
  return [html('div', { class: 'levels' }, ...rows)];
}
