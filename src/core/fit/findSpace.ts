import { NO_DEADLINE, type Deadline } from '../deadline';
import { columnNamed, type Frame, type FrameColumn, type Recipe } from '../space/frame';
import { stepsOf } from '../space/scale';
import { Allowance } from './allowance';
import { explain, type Explanation } from './explain';
import { leaksIn, purityOf, type Stray } from './leaks';
import { areDistances, derivedColumns, idColumns, otherLabellings } from './strays';
import { keyOf, Trial, without } from './trial';

export interface SpaceFinding extends Explanation {
  /** Whether `recipe` is the declared one, as it is unless the labels speak for another. */
  readonly isDeclared: boolean;
  /** The share of the points that are nearest their own cluster's mean there. */
  readonly fit: number;
  readonly declaredFit: number;
  /** The declared columns that are no measurements. `recipe` has none of them. */
  readonly strays: readonly Stray[];
  /** False if the deadline cut the search short. */
  readonly isComplete: boolean;
}

export interface FindOptions {
  readonly deadline?: Deadline;
  /** Nobody chose the declared space, so any that fits better may take its place. */
  readonly isGuess?: boolean;
}

/** The bits by which another space must win: see price.ts. A scaling that someone chose weighs more. */
const LEADS = { guessed: 1, unscaled: 9, scaled: 13 };

const MOST_CLUSTERS = 200;
const FEWEST_PER_CLUSTER = 3;
/** Below this fit the other columns do not explain the labels, so a leak may be their true cause. */
const EXPLAINED = 0.75;
/** Two clusters fit half of the points by chance, and often do follow a two-valued column. */
const EXPLAINED_PAIR = 0.9;
/** A category that tells the cluster so well is a name for it, or the truth that it was judged by. */
const NAMING_PURITY = 0.9;

/**
 * Tests a space against labels (negative for noise), and looks for one that explains them clearly
 * better. Undefined where labels can say nothing, as with one cluster, or hardly more points than clusters.
 */
export function findSpace(
  frame: Frame,
  labels: ArrayLike<number>,
  declared: Recipe,
  { deadline = NO_DEADLINE, isGuess = false }: FindOptions = {},
): SpaceFinding | undefined {
  const trial = new Trial(frame, labels, new Allowance(deadline));
  const { k, rows } = trial.all;
  const names = new Set(namesOf(declared.terms));
  const isTestable = k > 1 && k <= MOST_CLUSTERS && rows.length >= FEWEST_PER_CLUSTER * k;
  if (!isTestable || names.size < declared.terms.length || !trial.gridOf(declared))
    return undefined;

  const declaredFit = trial.fitOf(declared);
  const lead =
    LEADS[isGuess ? 'guessed' : stepsOf(declared.scale).length > 0 ? 'scaled' : 'unscaled'];
  const leaks = leaksIn(frame, trial.all);
  const mayJoin = (column: FrameColumn) =>
    (column.levels?.length === 2 && declaredFit < EXPLAINED) ||
    (!namesOf(leaks).includes(column.name) &&
      (!column.levels || purityOf(column, trial.all) < NAMING_PURITY));
  const usable = frame.filter((column) => names.has(column.name) || mayJoin(column));
  const explainWithout = (strays: readonly Stray[]): Account | undefined => {
    const dropped = namesOf(strays);
    if (dropped.length === names.size) return undefined;
    const rest = usable.filter(({ name }) => !dropped.includes(name));
    return { ...explain(rest, without(declared, dropped), trial, lead), strays };
  };

  const declaredLeaks = leaks.filter(({ column }) => names.has(column));
  const plain = { recipe: declared, isLinkage: false, strays: [] };
  const sealed = withoutLeaks(declaredLeaks, explainWithout, trial) ?? plain;
  const measured = usable.filter(
    ({ name, parts, levels }) =>
      names.has(name) && !namesOf(sealed.strays).includes(name) && parts.length === 1 && !levels,
  );
  const found = withoutStrays(sealed, measured, explainWithout, trial);
  return {
    ...found,
    isDeclared: keyOf(found.recipe) === keyOf(declared),
    fit: trial.fitOf(found.recipe),
    declaredFit,
    isComplete: !trial.allowance.wasCut,
  };
}

/** An explanation that does without some of the declared columns. */
interface Account extends Explanation {
  readonly strays: readonly Stray[];
}

/** Undefined if no column would be left. */
type ExplainWithout = (strays: readonly Stray[]) => Account | undefined;

function withoutLeaks(leaks: readonly Stray[], explainWithout: ExplainWithout, trial: Trial) {
  const account = explainWithout(leaks);
  const redundant = leaks.filter((leak) => account && isRedundant(leak, account, trial));
  if (redundant.length === leaks.length) return account;
  // A column for each cluster is a leak as a whole or not at all.
  return explainWithout(redundant.filter(({ kind }) => kind === 'labels'));
}

/** Whether the labels owe nothing to a column from which they can be read off. */
function isRedundant(
  { column, kind }: Stray,
  { recipe, isLinkage, strays }: Account,
  trial: Trial,
) {
  const { frame, glance } = trial;
  const found = columnNamed(frame, column);
  if (kind === 'distances') {
    const grid = trial.gridOf(recipe);
    return grid !== undefined && areDistances(found, grid, glance);
  }
  if (isLinkage || trial.fitOf(recipe) >= (glance.k > 2 ? EXPLAINED : EXPLAINED_PAIR)) return true;
  // No clustering follows three or more codes exactly without having made them.
  const isCode = (value: number) => Number.isInteger(value) && value >= -1 && value <= glance.k;
  return glance.k > 2 && strays.length === 1 && !found.levels && found.parts[0].every(isCode);
}

/** `columns` are judged whether or not `account` has left them out already. */
function withoutStrays(
  account: Account,
  columns: readonly FrameColumn[],
  explainWithout: ExplainWithout,
  trial: Trial,
): Account {
  const { recipe, strays } = account;
  const ids = idColumns(columns, trial.all);
  const coded = [...ids, ...otherLabellings(columns, without(recipe, namesOf(ids)), trial)];
  const derived = derivedColumns(columns, without(recipe, namesOf(coded)), trial);
  const rest = coded.length > 0 ? explainWithout([...strays, ...coded, ...derived]) : undefined;
  if (rest && isNoWorse(rest, account, coded, trial)) return rest;
  return (derived.length > 0 ? explainWithout([...strays, ...derived]) : undefined) ?? account;
}

/** Where the labels need a column, it was clustered, whatever it holds. */
function isNoWorse(rest: Explanation, whole: Explanation, coded: readonly Stray[], trial: Trial) {
  if (rest.isLinkage || whole.isLinkage) return rest.isLinkage;
  const [left, before] = [rest, whole].map(({ recipe }) => trial.misfitsOf(recipe).length);
  const wasTaken = whole.recipe.terms.some(({ column }) => namesOf(coded).includes(column));
  return left <= (wasTaken ? before / 2 : before);
}

function namesOf(items: readonly { readonly column: string }[]): string[] {
  return items.map(({ column }) => column);
}
