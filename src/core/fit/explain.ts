import type { Frame, Recipe } from '../space/frame';
import { spreadRows } from './spreadRows';
import { isLinkageCut } from './linkage';
import { mixtureMisfits } from './mixture';
import { followNeighbours } from './neighbours';
import { misfitBits } from './price';
import { SpaceSearch } from './spaceSearch';
import type { Trial } from './trial';

/** A space in which the labels may have been made. */
export interface Explanation {
  readonly recipe: Recipe;
  /** Whether hierarchical clustering was run there, and gave exactly the labels. */
  readonly isLinkage: boolean;
}

// What it costs to say that another algorithm than k-means made the labels: bits, as in price.ts.
const LINKAGE_BITS = 2;
const DENSITY_BITS = 3;
const MIXTURE_BITS = 8;

const FINALISTS = 3;
/** Rows squared times columns, up to which hierarchical clustering is run: 1,000 rows of 10 columns. */
const MOST_LINKAGE_WORK = 3e7;
/** A merge costs about as much as this many more columns. */
const MERGE_WORK = 20;
const MOST_MIXTURE_COLUMNS = 40;
const MOST_MIXTURE_PROBES = 500;
const MOST_NEIGHBOUR_QUERIES = 100;

/** The declared space, unless one that is made of `frame` beats it by `lead` bits. */
export function explain(frame: Frame, declared: Recipe, trial: Trial, lead: number): Explanation {
  const { all, sample, allowance } = trial;
  const bitsOf = (recipe: Recipe) => misfitBits(trial.misfitsOf(recipe).length, all.probes.length);
  const asDeclared = { recipe: declared, isLinkage: false };
  const toBeat = bitsOf(declared) - lead;
  // The globe is chosen for its distances, even where the labels were made on a plane.
  if (toBeat <= 0 || declared.metric === 'haversine') return asDeclared;
  if (isLinkageIn(declared, trial)) return { recipe: declared, isLinkage: true };

  const search = new SpaceSearch(frame, declared, trial);
  const isSampled = sample.probes.length < all.probes.length;
  const finalists = search
    .run(isSampled ? FINALISTS : 1, isSampled ? toBeat : Infinity)
    .map(({ recipe, price }) => ({ recipe, price, score: price + bitsOf(recipe) }))
    .sort((a, b) => a.score - b.score);
  const best = finalists.at(0);
  const linked = [...search.usualCandidates(), ...finalists].find(
    ({ recipe, price }) =>
      price + LINKAGE_BITS < Math.min(toBeat, best?.score ?? Infinity) &&
      !allowance.isSpent() &&
      isLinkageIn(recipe, trial),
  );
  if (linked) return { recipe: linked.recipe, isLinkage: true };
  return best && best.score < toBeat && !hasLikelierAlgorithm(declared, best.score, trial)
    ? { recipe: best.recipe, isLinkage: false }
    : asDeclared;
}

/** Labels that follow the density or a Gaussian mixture can fit a wrong space better than their own. */
function hasLikelierAlgorithm(declared: Recipe, score: number, trial: Trial): boolean {
  const { all } = trial;
  const grid = score > DENSITY_BITS ? trial.gridOf(declared) : undefined;
  if (!grid) return false;
  const queries = spreadRows(trial.misfitsOf(declared), MOST_NEIGHBOUR_QUERIES);
  if (followNeighbours(grid, all, queries)) return true;
  if (score <= MIXTURE_BITS || grid.dimensions > MOST_MIXTURE_COLUMNS) return false;
  const sample = all.probedAt(MOST_MIXTURE_PROBES);
  return MIXTURE_BITS + misfitBits(mixtureMisfits(grid, sample), sample.probes.length) < score;
}

function isLinkageIn(recipe: Recipe, trial: Trial): boolean {
  const workAt = (dimensions: number) => trial.all.rows.length ** 2 * (MERGE_WORK + dimensions);
  const grid = workAt(recipe.terms.length) <= MOST_LINKAGE_WORK ? trial.gridOf(recipe) : undefined;
  if (!grid || workAt(grid.dimensions) > MOST_LINKAGE_WORK) return false;
  // Most attempts end early.
  trial.allowance.spend(workAt(grid.dimensions) / 8);
  return isLinkageCut(grid, trial.all);
}
