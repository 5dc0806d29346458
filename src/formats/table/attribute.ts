import type { Attribute } from '../../core/profile/attribute';
import type { Column } from './table';

/** Postcodes and account numbers, which would not survive as numbers. */
const CODE = /^(0\d+|\d{16,})$/;
const ROWS_TRIED_FOR_CODES = 100;

/** A column's cells at `rows`: numbers if it holds nothing else, and otherwise text as written. */
export function attributeOf(column: Column, name: string, rows: Int32Array): Attribute {
  const values = numbersOf(column, rows);
  if (values) return { kind: 'quantity', name, values };
  const known = new Map<string, number>();
  const codes = rows.map((row) => {
    const { kind, text } = column.cell(row);
    // "None" and "NA" may be meant, as a plan or as North America.
    const level = kind === 'nested' ? '…' : text;
    if (!known.has(level)) known.set(level, known.size);
    return known.get(level) ?? 0;
  });
  return { kind: 'category', name, codes, levels: [...known.keys()] };
}

function numbersOf(column: Column, rows: Int32Array): Float64Array | undefined {
  const values = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    values[at] = column.number(rows[at]);
    if (Number.isNaN(values[at]) && column.cell(rows[at]).kind !== 'missing') return undefined;
  }
  const first = rows.subarray(0, ROWS_TRIED_FOR_CODES);
  return first.some((row) => CODE.test(column.cell(row).text)) ? undefined : values;
}
