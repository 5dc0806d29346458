import { METRICS, type Metric } from '../../core/agents';
import type { SpaceFinding } from '../../core/fit/findSpace';
import { fitsOf } from '../../core/fit/fitsOf';
import { keyOf, without } from '../../core/fit/trial';
import { keysOfRecipe, type Recipe } from '../../core/space/frame';
import { scalingOf, type Scale } from '../../core/space/scale';
import type { TableSample } from '../../formats/instance/sample';
import { isLatitudeName, isLongitudeName } from '../../formats/table/columnNames';
import type { MetricChoice, SpaceChoice } from '../../report/space/model';
import { changeText, scaleText } from '../../report/space/spaceText';

const USUAL_SCALES: readonly Scale[] = [
  'none',
  'standard',
  'minmax',
  'robust',
  ['log1p', 'standard'],
  'unit',
];

/** Without labels, scaling is proposed where one column's spread is this many times another's. */
const UNEVEN_SPREAD = 10;

/** The space that was found, and then the table's features under each usual scaling. */
export function spaceChoices(
  sample: TableSample,
  labels?: Int32Array,
  finding?: SpaceFinding,
): SpaceChoice[] {
  const { frame, declared } = sample;
  const first = finding?.recipe ?? { ...declared, scale: isUneven(sample) ? 'standard' : 'none' };
  const measured = without(declared, finding?.strays.map(({ column }) => column) ?? []);
  const recipes = [
    first,
    ...USUAL_SCALES.map((scale) => ({ ...measured, scale })),
    { ...declared, scale: first.scale },
  ];
  const distinct = [...new Map(recipes.map((recipe) => [keyOf(recipe), recipe])).values()];
  // Without labels, one cluster still tells which recipes suit the data.
  const rated = finding && labels ? labels : new Int32Array(sample.rows.length);
  const choices = distinct.flatMap((recipe): SpaceChoice | [] => {
    const metrics = METRICS.filter((metric) => metric !== 'haversine' || isGeographic(recipe));
    const fits = fitsOf(
      frame,
      rated,
      metrics.map((metric) => withMetric(recipe, metric)),
    );
    if (fits[0] === undefined) return [];
    const suited = metrics.flatMap((metric, at) =>
      fits[at] === undefined ? [] : { metric, fit: finding && fits[at] },
    );
    const change = changeText(declared, recipe);
    const { columns, scale } = keysOfRecipe(recipe);
    return {
      columns,
      scale,
      fit: finding && fits[0],
      metrics: likeliestFirst(suited),
      phrase: change || `with ${scaleText(recipe)}`,
    };
  });
  return [...choices.slice(0, 1), ...choices.slice(1).sort((a, b) => (b.fit ?? 0) - (a.fit ?? 0))];
}

/** The straight line, unless another metric has half its misfits, or degrees have no labels to speak for it. */
function likeliestFirst(choices: readonly MetricChoice[]): MetricChoice[] {
  const misfitOf = ({ metric, fit }: MetricChoice) => {
    const handicaps: Partial<Record<Metric, number>> = {
      euclidean: 0.5,
      haversine: fit === undefined ? 0 : 1,
    };
    return (1.01 - (fit ?? 0)) * (handicaps[metric] ?? 1);
  };
  return choices.toSorted((a, b) => misfitOf(a) - misfitOf(b));
}

/** On the globe the latitude comes first, as the reader has it. */
function withMetric(recipe: Recipe, metric: Metric): Recipe {
  const isSwapped = metric === 'haversine' && !isLatitudeName(recipe.terms[0].column);
  return { ...recipe, metric, terms: isSwapped ? recipe.terms.toReversed() : recipe.terms };
}

function isGeographic({ terms }: Pick<Recipe, 'terms'>): boolean {
  const has = (isNamed: (name: string) => boolean) => terms.some(({ column }) => isNamed(column));
  return terms.length === 2 && has(isLatitudeName) && has(isLongitudeName);
}

function isUneven({ frame, declared }: TableSample): boolean {
  const spreads = frame
    .filter(
      ({ name, parts }) =>
        parts.length === 1 && declared.terms.some(({ column }) => column === name),
    )
    .map(({ parts }) => scalingOf(parts[0], 'standard').unit);
  return !isGeographic(declared) && Math.max(...spreads) > UNEVEN_SPREAD * Math.min(...spreads);
}
