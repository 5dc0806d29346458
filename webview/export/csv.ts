import type { Attribute } from '../../src/core/profile/attribute';
import { BYTE_ORDER_MARK, csvText } from '../../src/report/wording/csvText';
import type { GroupEvaluation, View } from '../../src/report/panel/model';
import { valueOf } from '../attributes';
import { clusterNameOf, idOf } from '../rows';

export function groupCsv(
  view: View,
  evaluation: GroupEvaluation,
  attributes: readonly Attribute[] = [],
): string {
  const { rows, loss, before, after, gains, limiting } = evaluation;
  return (
    BYTE_ORDER_MARK +
    csvText(
      [
        'row',
        'id',
        'cluster',
        `${loss}_loss_now`,
        `${loss}_loss_in_group`,
        'gain',
        'limits_factor',
        ...attributes.map(({ name }) => name),
      ],
      Array.from(rows, (row, place) => [
        row,
        idOf(view, row),
        clusterNameOf(view, row),
        before[place],
        after[place],
        gains[place],
        place === limiting.before || place === limiting.after,
        ...attributes.map((attribute) => valueOf(attribute, row)),
      ]),
    )
  );
}
