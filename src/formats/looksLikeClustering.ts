/** Of a longer text only this much at each end is searched for an instance. */
const SEARCHED = 50_000;

const ASSIGNMENT = /"(labels|clusters)"\s*:\s*([[{]|"[^"\n]*\.\w+")/;
const INSTANCE_PATH =
  /"(instance|points|distances|edges)"\s*:\s*\[?\s*"[^"\n]*\.(json|jsonl|geojson|csv|tsv|txt|np[yz]|gz|parquet|xlsx|arff|tab|edgelist)"/i;
const INSTANCE_DATA = /"(points|distances|edges|losses)"\s*:\s*[[{]/;
const ROWS_OF_NUMBERS = /"(points|distances)"\s*:\s*\[\s*\[\s*-?\d/;
const K = /"k"\s*:\s*\[?\s*\d/;

/** Whether JSON is plainly a clustering with an instance. Cheap enough for the extension host. */
export function looksLikeClustering(text: string): boolean {
  if (text.length > 2 * SEARCHED) {
    return hasInstance(text.slice(0, SEARCHED) + text.slice(-SEARCHED)) && ASSIGNMENT.test(text);
  }
  const keys = ASSIGNMENT.test(text) ? topLevel(text) : '';
  return ASSIGNMENT.test(keys) && hasInstance(keys);
}

function hasInstance(keys: string): boolean {
  if (INSTANCE_PATH.test(keys) || ROWS_OF_NUMBERS.test(keys)) return true;
  // Charts and graphs have "labels" beside "points" or "edges" too, but no k.
  return INSTANCE_DATA.test(keys) && K.test(keys);
}

/** The text of the outer object, with the content of nested objects and of comments left out. */
function topLevel(text: string): string {
  if (!/^(?:[\s\uFEFF]|\/\/.*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/)*\{/.test(text.slice(0, 4096)))
    return '';
  let depth = 0;
  let kept = '';
  for (const [token] of text.matchAll(/"(?:[^"\\\n]|\\.)*"?|\/\/.*|[{}]|[^"{}/]+/g)) {
    if (token === '}') depth--;
    if (depth === 1 && !token.startsWith('//')) kept += token;
    if (token === '{') depth++;
  }
  return kept;
}
