import { gainText } from '../../src/report/wording/factorText';
import type { GroupEvaluation, View } from '../../src/report/panel/model';
import { numberText, quantityText } from '../../src/report/wording/phrases';
import type { Attribute } from '../../src/core/profile/attribute';
import { valueText } from '../attributes';
import { html, link, onClick } from '../dom';
import { icon } from '../icons';
import { swatch } from '../plot/swatch';
import { clusterNameOf, idOf, markerOf } from '../rows';
import type { Sort, SortColumn } from '../state';

export interface TableOptions {
  /** The table's own columns, to show after the losses. */
  readonly attributes: readonly Attribute[];
  readonly sort?: Sort;
  /** How many members to list. */
  readonly length: number;
  readonly onSort: (sort: Sort) => void;
  readonly onMore: () => void;
}

const COLUMNS: readonly { column: SortColumn; title: string; isNumber?: boolean }[] = [
  { column: 'id', title: 'Point' },
  { column: 'cluster', title: 'Cluster' },
  { column: 'before', title: 'Now', isNumber: true },
  { column: 'after', title: 'In group', isNumber: true },
  { column: 'gain', title: 'Gain', isNumber: true },
];

const naturally = new Intl.Collator(undefined, { numeric: true }).compare;

export function memberTable(view: View, evaluation: GroupEvaluation, options: TableOptions) {
  const places = sortedPlaces(view, evaluation, options).slice(0, options.length);
  const rest = evaluation.rows.length - places.length;
  const more = link(`Show more (${numberText(rest)} left)`, options.onMore, { 'data-key': 'more' });
  const columns = [...COLUMNS, ...options.attributes.map(columnOf)];
  const table = html(
    'table',
    { class: 'members', 'aria-label': 'Members of the group' },
    html('thead', {}, html('tr', {}, ...columns.map((column) => header(column, options)))),
    html('tbody', {}, ...places.map((place) => memberRow(view, evaluation, place, options))),
  );
  return [
    html('div', { class: 'scroller' }, table),
    rest > 0 && html('p', { class: 'note' }, more),
  ];
}

function columnOf({ name, kind }: Attribute): (typeof COLUMNS)[number] {
  return { column: `table ${name}`, title: name, isNumber: kind === 'quantity' };
}

function header({ column, title, isNumber }: (typeof COLUMNS)[number], options: TableOptions) {
  const sort = options.sort?.column === column ? options.sort : undefined;
  const order = sort && (sort.descending ? 'descending' : 'ascending');
  const descending = sort ? !sort.descending : isNumber === true;
  return html(
    'th',
    { scope: 'col', 'aria-sort': order, class: isNumber ? 'number' : undefined },
    onClick(html('button', { 'data-key': column }, title), () =>
      options.onSort({ column, descending }),
    ),
  );
}

function memberRow(
  view: View,
  evaluation: GroupEvaluation,
  place: number,
  { attributes }: TableOptions,
): HTMLElement {
  const { rows, before, after, gains, limiting } = evaluation;
  const row = rows[place];
  const [id, cluster] = [idOf(view, row), clusterNameOf(view, row)];
  const [limitsBefore, limitsAfter] = [place === limiting.before, place === limiting.after];
  const number = (text: string, limits: boolean) =>
    html('td', { class: limits ? 'number limits' : 'number' }, text);
  const flag = { class: 'limit', role: 'img', 'aria-label': 'Limits the factor' };
  return html(
    'tr',
    { 'data-row': row },
    html(
      'th',
      { scope: 'row', title: id },
      (limitsBefore || limitsAfter) && html('span', flag, icon('flag')),
      html('button', { 'data-key': `row ${row}` }, id),
    ),
    html(
      'td',
      { title: cluster },
      swatch(markerOf(view, view.labels[row])),
      html('bdi', {}, cluster),
    ),
    number(quantityText(before[place]), limitsBefore),
    number(quantityText(after[place]), limitsAfter),
    number(gainText(gains[place]), false),
    ...attributes.map((attribute) => {
      const text = valueText(attribute, row);
      return attribute.kind === 'quantity'
        ? number(text, false)
        : html('td', { title: text }, html('bdi', {}, text));
    }),
  );
}

/** Until the user sorts: the limiting members, then those who gain most. */
function sortedPlaces(
  view: View,
  evaluation: GroupEvaluation,
  { sort, attributes }: TableOptions,
): number[] {
  const { rows, before, after, gains, limiting } = evaluation;
  const places = Array.from(rows.keys());
  const byNumber = (values: Float64Array) => (a: number, b: number) => values[a] - values[b] || 0;
  const byText = (textOf: typeof idOf) => {
    const texts = places.map((place) => textOf(view, rows[place]));
    return (a: number, b: number) => naturally(texts[a], texts[b]);
  };
  const byAttribute = (attribute: Attribute) =>
    attribute.kind === 'quantity'
      ? byNumber(Float64Array.from(rows, (row) => attribute.values[row]))
      : byText((_, row) => valueText(attribute, row));
  const orders = new Map<SortColumn, () => (a: number, b: number) => number>([
    ['id', () => byText(idOf)],
    ['cluster', () => byText(clusterNameOf)],
    ['before', () => byNumber(before)],
    ['after', () => byNumber(after)],
    ['gain', () => byNumber(gains)],
    ...attributes.map((one) => [columnOf(one).column, () => byAttribute(one)] as const),
  ]);
  const compare = sort && orders.get(sort.column)?.();
  if (!compare) {
    const byGain = byNumber(gains);
    return [...new Set([limiting.before, limiting.after, ...places.sort((a, b) => byGain(b, a))])];
  }
  return places.sort(sort.descending ? (a, b) => compare(b, a) : compare);
}
