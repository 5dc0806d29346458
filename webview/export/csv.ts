import Papa from 'papaparse';
import type { GroupEvaluation, View } from '../../src/extension/panel/protocol';
import { clusterNameOf, idOf } from '../rows';

/** Spreadsheets run a cell that starts so; an apostrophe before it keeps it text. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

/** Without it Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';

export function csvOf(fields: string[], data: (string | number | boolean)[][]): string {
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA })}\r\n`;
}

export function groupCsv(view: View, evaluation: GroupEvaluation): string {
  const { rows, loss, before, after, gains, limiting } = evaluation;
  return csvOf(
    ['row', 'id', 'cluster', `${loss}_loss_now`, `${loss}_loss_in_group`, 'gain', 'limits_factor'],
    Array.from(rows, (row, place) => [
      row,
      idOf(view, row),
      clusterNameOf(view, row),
      before[place],
      after[place],
      gains[place],
      place === limiting.before || place === limiting.after,
    ]),
  );
}
