import { quantityText, shortened } from '../../src/report/wording/phrases';
import { gainText, LOSS_NAMES } from '../../src/report/wording/factorText';
import { chosenAxes, chosenColour, tellingFirst, valueText } from '../attributes';
import { html, type Child } from '../dom';
import { swatch } from '../plot/swatch';
import { clusterNameOf, idOf, isLeftOut, markerOf } from '../rows';
import { previewOf, type State } from '../state';
import { factList } from './factList';

const MOST_COLUMNS = 6;

/** A point's id, cluster and losses, what it would gain in the group that is shown, and its row. */
export function tooltipOf(state: State, row: number): Child[] {
  const { view, evaluation, askedLosses } = state;
  if (!view || row >= view.labels.length) return [];
  const title = html(
    'strong',
    {},
    swatch(markerOf(view, view.labels[row])),
    'Point ',
    html('bdi', {}, idOf(view, row)),
  );
  const record = recordOf(state, row);
  if (isLeftOut(view, row)) return [title, html('div', {}, 'Noise, left out of the audit'), record];

  const repair = previewOf(state);
  if (repair) {
    const moves = repair.labels[row] !== view.labels[row];
    const target = moves ? [['Moves to', repair.clusterNames[repair.labels[row]]]] : [];
    return [title, factList([['Cluster', clusterNameOf(view, row)], ...target]), record];
  }
  const losses =
    view.losses?.map(({ loss, values }) => ({ loss, value: values[row] })) ??
    (askedLosses?.row === row ? askedLosses.losses : undefined);
  const facts = [
    ['Cluster', clusterNameOf(view, row)],
    ...(losses?.map(({ loss, value }) => [LOSS_NAMES[loss], quantityText(value)]) ?? [
      ['Loss', '…'],
    ]),
  ];
  const place = evaluation?.rows.indexOf(row) ?? -1;
  if (evaluation && place >= 0) {
    const [after, gain] = [
      quantityText(evaluation.after[place]),
      gainText(evaluation.gains[place]),
    ];
    facts.push([`${LOSS_NAMES[evaluation.loss]} if they left`, after], ['Gain', gain]);
  }
  return [title, factList(facts), record];
}

/** The columns in the picture first, then those that tell most about the group. */
function recordOf(state: State, row: number): Child {
  const drawn = [chosenColour(state) ?? [], chosenAxes(state) ?? []].flat();
  const columns = [...new Set([...drawn, ...tellingFirst(state)])].slice(0, MOST_COLUMNS);
  return (
    columns.length > 0 &&
    factList(columns.map((column) => [shortened(column.name, 24), valueText(column, row)]))
  );
}
