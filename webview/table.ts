import { html, type Child } from './dom';

/** A table whose first column names its rows, and whose other columns hold numbers. */
export function dataTable(headings: readonly string[], rows: readonly Child[][]): HTMLElement {
  const head = headings.map((heading) => html('th', { scope: 'col' }, heading));
  const body = rows.map(([name, ...cells]) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, name),
      ...cells.map((cell) => html('td', {}, cell)),
    ),
  );
  return html(
    'table',
    { class: 'numbers' },
    html('thead', {}, html('tr', {}, ...head)),
    html('tbody', {}, ...body),
  );
}
