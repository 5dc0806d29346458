/** More would take days, and is more likely a slip of the keyboard. */
const MOST_VALUES = 1000;

export const K_RANGE_FORMS = `a range such as 5..25, one with a step such as 5..25:5, or a list such as 3,5,8, with at most ${MOST_VALUES} values from 1 up`;

/** The values that `text` names, or undefined if it has none of K_RANGE_FORMS. */
export function parseKRange(text: string): number[] | undefined {
  const ks: number[] = [];
  for (const part of text.split(',')) {
    const match = /^\s*(\d{1,9})(?:\s*\.\.\s*(\d{1,9})(?:\s*:\s*(\d{1,9}))?)?\s*$/.exec(part);
    if (!match) return undefined;
    const [first, last, step] = [match[1], match.at(2) ?? match[1], match.at(3) ?? 1].map(Number);
    const count = Math.floor((last - first) / step) + 1;
    if (first < 1 || step < 1 || count < 1 || ks.length + count > MOST_VALUES) return undefined;
    for (let k = first; k <= last; k += step) ks.push(k);
  }
  return ks;
}

/** Ascending values as `parseKRange` reads them: "2..10, 15" or "5..25:5". */
export function kRangeText(ks: readonly number[]): string {
  if (ks.length < 3) return ks.join(', ');
  const step = ks[1] - ks[0];
  const strayAt = ks.findIndex((k, at) => k !== ks[0] + at * step);
  const length = strayAt < 0 ? ks.length : strayAt;
  const isRange = length >= 3;
  const head = isRange ? `${ks[0]}..${ks[length - 1]}${step > 1 ? `:${step}` : ''}` : `${ks[0]}`;
  const rest = ks.slice(isRange ? length : 1);
  return rest.length > 0 ? `${head}, ${kRangeText(rest)}` : head;
}
