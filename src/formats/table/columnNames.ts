/** What a column's name says about it, in the habits of pandas, R and spreadsheets. */

/** `customerID`, `Customer Id` and `customer_id` all become `customer id`. */
function words(name: string): string {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').toLowerCase();
  return spaced.replace(/[\s_.:$-]+/g, ' ').trim();
}

const named = (pattern: RegExp) => (name: string) => pattern.test(words(name));

/** The name a tool gives to row names, or to a copy of them that was saved and read again. */
export function isIndexName(name: string): boolean {
  return (
    /^(\.\.\.\d+|_row|__index_level_\d+__)$/.test(name) ||
    /^(|#|unnamed \d+( \d+)?|index|idx|level \d+|row ?names?|row (number|no|nr|num))$/.test(
      words(name),
    )
  );
}

/** A name that is an index only if the column counts the rows: R's `X`, a sheet's `No.`. */
export function isCounterName(name: string): boolean {
  return (
    /^X(\.\d+)?$/.test(name) ||
    /^(no|nr|num|number|s no|sr no|row|rn|obs|observation|instance number|case|sample|point|item|record)$/.test(
      words(name),
    )
  );
}

export const isPlainIdName = named(/^(id|identifier|uuid|guid)$/);

/** Names a cluster for certain. */
export const isClusterName = named(
  /^(.+ )?(cluster|clusters|clustering|label|labels)( ?(id|no|nr|num|number|name|index|assignment|\d+))?$|^cluster k ?\d+$/,
);

/** Names a cluster or a class, if the values are whole numbers or text. */
export function isLabelName(name: string): boolean {
  return (
    isClusterName(name) ||
    /^(class|classes|classification|target|outcome|species|group|segment|community|membership|assignment|partition|(y )?pred(icted|iction)?|y true|(k ?means|k ?medoids|h?dbscan)( ?k? ?\d+)?)$/.test(
      words(name),
    )
  );
}

export function isIdName(name: string): boolean {
  if (isClusterName(name)) return false;
  return (
    isPlainIdName(name) ||
    /^(name|names|ids|node|rowid|userid)$|. (id|uuid)$|^id ./.test(words(name))
  );
}

export const isLatitudeName = named(/(^| )(lat|latitude)( |$)/);
export const isLongitudeName = named(/(^| )(lon|lng|long|longitude)( |$)/);
export const isSourceName = named(/^(source|src|from|u|node ?1|start|origin)( id| node)?$/);
export const isTargetName = named(/^(target|dst|to|v|node ?2|end|destination)( id| node)?$/);
export const isLengthName = named(/^(length|distance|dist|weight|cost)$/);
export const isWeightName = named(/^weight$/);
export const isStrengthName = named(
  /(^| )(strength|similarity|sim|affinity|cosine|jaccard|corr|correlation|score|confidence|count|freq|frequency|interactions|co ?occurrences?|capacity|flow|volume)( |$)/,
);
export const isTotalName = named(
  /^((grand |sub|row |col(umn)? )?(totals?|sums?|means?)|average|avg|all|summe|gesamt)$/,
);
