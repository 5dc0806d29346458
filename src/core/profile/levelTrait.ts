import type { Category } from './attribute';
import { logChance, logChoose, type Counts } from './chance';
import { contrastOf, type Candidate } from './trait';

/** More would not read as a description. */
const MOST_IN_TRAIT = 3;
const MOST_SHOWN = 4;

/** The few levels that a random group would be least likely to hold so often. The group's rows come first. */
export function levelCandidate({ name, codes, levels }: Category, sizes: Counts): Candidate {
  const tallies = levels.map((level) => ({ level, group: 0, others: 0 }));
  codes.forEach((code, at) => tallies[code][at < sizes.group ? 'group' : 'others']++);
  const sharesOf = ({ group, others }: Counts) => ({
    group: group / sizes.group,
    others: others / sizes.others,
  });
  tallies.sort((a, b) => contrastOf(sharesOf(b)) - contrastOf(sharesOf(a)));

  const hits = { group: 0, others: 0 };
  const most = Math.min(MOST_IN_TRAIT, levels.length);
  const [best] = tallies
    .slice(0, most)
    .map(({ group, others }, at) => {
      hits.group += group;
      hits.others += others;
      const logSets = logChoose(levels.length, at + 1) + Math.log(most);
      return { count: at + 1, share: sharesOf(hits), logChance: logChance(hits, sizes) + logSets };
    })
    .sort((a, b) => a.logChance - b.logChance);
  const own = tallies.slice(0, best.count);
  const rest = tallies.slice(best.count).sort((a, b) => b.group + b.others - a.group - a.others);
  const frequencies = [...own, ...rest]
    .slice(0, MOST_SHOWN)
    .map((tally) => ({ level: tally.level, ...sharesOf(tally) }));
  return {
    trait: { column: name, levels: own.map(({ level }) => level), share: best.share, frequencies },
    shift: contrastOf(best.share),
    logChance: best.logChance,
  };
}
