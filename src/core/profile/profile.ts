import { sampleRows, seededRandom } from '../random';
import type { Attribute } from './attribute';
import { logChoose } from './chance';
import { levelCandidate } from './levelTrait';
import { logRanges, rangeCandidate } from './rangeTrait';
import { contrastOf, type Trait } from './trait';

/** What sets a group apart from the other rows. It describes the group, and tests no hypothesis. */
export interface Profile {
  /** The most telling first. Empty when nothing stands out. */
  readonly traits: readonly Trait[];
  /** How many columns were looked at. */
  readonly columns: number;
  /** The shares are estimates, from some of the rows. */
  readonly isSampled: boolean;
  /** Chance would explain even a range that held the group and nobody else. */
  readonly isTooFew: boolean;
}

/** Reads a column at these rows. */
export type AttributeReader = (rows: Int32Array) => Attribute;

/** How often a random group may be given any trait at all. */
const FALSE_ALARMS = 0.01;

/** Among many rows a smaller difference of shares is real, but says little about the group. */
const LEAST_CONTRAST = 0.15;

const MOST_TRAITS = 6;

/** Of the group, and of the others: the cells to read, and the rows to read however wide the table. */
const MOST_CELLS = 60_000;
const FEWEST_ROWS = 200;

export function profileGroup(
  columns: readonly AttributeReader[],
  group: Int32Array,
  others: Int32Array,
): Profile {
  const most = Math.max(FEWEST_ROWS, Math.floor(MOST_CELLS / columns.length));
  const random = seededRandom();
  const [members, rest] = [group, others].map((rows) =>
    rows.length > most ? sampleRows(rows.length, most, random).map((at) => rows[at]) : rows,
  );
  const rows = Int32Array.from([...members, ...rest]);
  const sizes = { group: members.length, others: rest.length };
  // Bonferroni's correction, for trying every column.
  const logLevel = Math.log(FALSE_ALARMS / columns.length);
  const about = {
    columns: columns.length,
    isSampled: rows.length < group.length + others.length,
    isTooFew: logRanges(sizes.group) - logChoose(rows.length, sizes.group) > logLevel,
  };
  if (sizes.group === 0 || sizes.others === 0) return { traits: [], ...about };

  const traits = columns
    .flatMap((read) => {
      const attribute = read(rows);
      return attribute.kind === 'category'
        ? levelCandidate(attribute, sizes)
        : (rangeCandidate(attribute, sizes) ?? []);
    })
    .filter(
      ({ trait, logChance }) => logChance <= logLevel && contrastOf(trait.share) >= LEAST_CONTRAST,
    )
    .sort((a, b) => b.shift - a.shift || a.logChance - b.logChance)
    .map(({ trait }) => trait);
  return { traits: traits.slice(0, MOST_TRAITS), ...about };
}
