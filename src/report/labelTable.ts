import type { LabelValue } from '../formats/model';
import { BYTE_ORDER_MARK, csvText } from './wording/csvText';

/** A line for each point, in the instance's order, so that it joins by position as well as by id. */
export function labelTable(
  ids: readonly string[],
  labels: ArrayLike<LabelValue>,
  previous?: ArrayLike<LabelValue>,
): string {
  const columns = previous ? [labels, previous] : [labels];
  const text = csvText(
    ['id', 'label', 'label_before'].slice(0, 1 + columns.length),
    ids.map((id, row) => [id, ...columns.map((column) => column[row] ?? undefined)]),
    '\n',
  );
  // R would take the mark for part of the first name, so it is left out where Excel can do without.
  return /\P{ASCII}/u.test(text) ? BYTE_ORDER_MARK + text : text;
}
