import type { SpaceFinding } from '../../core/fit/findSpace';
import type { Stray, StrayKind } from '../../core/fit/leaks';
import { termText, type Recipe, type Term } from '../../core/space/frame';
import { componentCount, stepsOf, type ScaleStep } from '../../core/space/scale';
import { quote } from '../../formats/wording';
import { counted, percentText } from '../wording/phrases';

const STEP_PHRASES: Readonly<Record<string, string>> = {
  standard: 'standardised columns',
  minmax: 'min-max scaled columns',
  robust: 'robustly scaled columns',
  log1p: 'logarithms',
  unit: 'rows of unit length',
};

/** Each completes "Column x …", and "Columns x and y …". */
const STRAY_PHRASES: Readonly<Record<StrayKind, readonly [string, string]>> = {
  labels: ['repeats the labels', 'repeat the labels'],
  memberships: ['says who is in a cluster', 'say who is in each cluster'],
  distances: ['is the distance to a centre', 'are the distances to the centres'],
  labelling: ['looks like another clustering', 'look like other clusterings'],
  ids: ['looks like ids', 'look like ids'],
  distance: ["is each point's distance to its centre", "are each point's distance to its centre"],
  silhouette: [
    'says how well each point suits its cluster',
    'say how well each point suits its cluster',
  ],
  confidence: ['says how sure each label is', 'say how sure each label is'],
};

const MOST_NAMED = 4;
const LONGEST_TITLE = 60;

export function scaleText({ scale }: Pick<Recipe, 'scale'>): string {
  const phraseOf = (step: ScaleStep) => {
    const count = componentCount(step);
    return count ? counted(count, 'principal component') : STEP_PHRASES[step];
  };
  return stepsOf(scale).map(phraseOf).join(', then ') || 'unscaled columns';
}

/** How `recipe` differs from `declared`, as in "with standardised columns, without "age"". */
export function changeText(
  declared: Recipe,
  recipe: Recipe,
  unmentioned: readonly string[] = [],
): string {
  const had = new Set(declared.terms.map(termText));
  const kept = new Set([...recipe.terms.map(({ column }) => column), ...unmentioned]);
  const added = recipe.terms.filter((term) => !had.has(termText(term)));
  const dropped = declared.terms.filter(({ column }) => !kept.has(column));
  const isShorter = recipe.terms.length < dropped.length;
  const gains = [
    ...(scaleText(declared) === scaleText(recipe) ? [] : [scaleText(recipe)]),
    ...(declared.metric === recipe.metric ? [] : [`${recipe.metric} distances`]),
    ...(isShorter
      ? [`only ${termsText(recipe.terms)}`]
      : added.length > 0
        ? [termsText(added)]
        : []),
  ];
  return [
    ...(gains.length > 0 ? [`with ${gains.join(' and ')}`] : []),
    ...(dropped.length > 0 && !isShorter ? [`without ${namesText(dropped)}`] : []),
  ].join(', ');
}

function termsText(terms: readonly Term[]): string {
  const phraseOf = ({ column, encoding }: Term) =>
    ({
      plain: quote(column),
      log1p: `the logarithm of ${quote(column)}`,
      onehot: `${quote(column)} as indicators`,
      dummies: `${quote(column)} as scaled indicators`,
      ordinal: `${quote(column)} as numbers`,
    })[encoding];
  return joined(terms.map(phraseOf));
}

/** Unlike names, phrases are never cut short. */
function joined(phrases: readonly string[]): string {
  const shown =
    phrases.length > MOST_NAMED ? phrases.slice(0, MOST_NAMED - 1) : phrases.slice(0, -1);
  const last =
    phrases.length > MOST_NAMED ? `${phrases.length - shown.length} more` : phrases.at(-1);
  return [shown.join(', '), last].filter(Boolean).join(' and ');
}

function namesText(items: readonly { readonly column: string }[]): string {
  return joined(items.map(({ column }) => quote(column)));
}

export function straysText(strays: readonly Stray[]): string {
  return [...new Set(strays.map(({ kind }) => kind))]
    .map((kind) => {
      const group = strays.filter((stray) => stray.kind === kind);
      const [noun, verb] = group.length > 1 ? ['Columns', 1] : ['Column', 0];
      return `${noun} ${namesText(group)} ${STRAY_PHRASES[kind][verb]}, yet ${verb ? 'are read as features' : 'is read as a feature'}.`;
    })
    .join(' ');
}

export interface DoubtText {
  readonly code: 'other-space' | 'not-a-feature';
  readonly message: string;
  readonly title: string;
}

export function doubtText(declared: Recipe, finding: SpaceFinding): DoubtText {
  const { recipe, strays, fit, declaredFit, isLinkage } = finding;
  const change = changeText(
    declared,
    recipe,
    strays.map(({ column }) => column),
  );
  if (change === '') {
    return {
      code: 'not-a-feature',
      message: straysText(strays),
      title: `Leave out ${namesText(strays)}`,
    };
  }
  const asRead =
    scaleText(declared) === scaleText(recipe) ? 'as read' : `as read, with ${scaleText(declared)}`;
  const evidence = isLinkage
    ? `Hierarchical clustering gives exactly these labels that way, and not ${asRead}.`
    : `That way ${percentText(fit)} of the points are nearest their own cluster; ${asRead}, ${percentText(declaredFit)}.`;
  return {
    code: 'other-space',
    message:
      `The labels seem to have been made ${change}. ${evidence} ${straysText(strays)}`.trim(),
    title: change.length > LONGEST_TITLE ? 'Audit in the space that fits' : `Audit ${change}`,
  };
}
