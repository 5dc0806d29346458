import Papa from 'papaparse';

/** Spreadsheets run a cell that starts so; an apostrophe before it keeps it text. A negative number is safe. */
const FORMULA = /^(?!-\d+(\.\d+)?$)\s*[=+\-@＝＋－＠]|^[\t\r\n]/;

/** For the start of a saved file, which Excel would otherwise read in the system's code page. */
export const BYTE_ORDER_MARK = '\ufeff';

export type Cell = string | number | boolean | undefined;

export function csvText(fields: string[], data: Cell[][], newline = '\r\n'): string {
  return Papa.unparse([fields, ...data], { escapeFormulae: FORMULA, newline }) + newline;
}
