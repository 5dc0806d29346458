import { quote } from '../wording';
import type { Cell } from './cell';
import {
  GROUPING_POINT,
  parseStyled,
  StyleEvidence,
  type NumberStyle,
} from './delimited/numberStyle';
import { firstFilledRows, type Column, type Table, type TableOptions } from './table';

const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|(?:USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|BRL|SEK|NOK|DKK|PLN|Rs\.?|kr\.?)(?=\s)`;
/** Letters that touch the number may as well belong to a code, such as 12A, so those are listed. */
const UNIT = String.raw`[%‰°]|°[CF]|\p{Sc}|[kcmµμn]?(?:g|m|s|l|L|W|Wh|Hz)|[kMGT]B|h|min|lbs?|ft|mi|mph|km/h|(?<=\s)[\p{L}°][\p{L}/²³]{0,9}\.?`;
const AMOUNT = new RegExp(
  String.raw`^([-+−(]?)\s*(${CURRENCY})?\s*([-−(]?)([\d.,](?:[\d.,'’\s]{0,30}\d)?)\s*(${UNIT})?(\)?)$`,
  'u',
);

interface Amount {
  /** The number without its sign of currency or unit. */
  readonly number: string;
  readonly unit: string;
}

export function amountOf({ kind, text }: Cell): Amount | undefined {
  const match = kind === 'text' ? AMOUNT.exec(text) : null;
  if (!match) return undefined;
  const [, before, currency = '', after, digits, unit = '', close] = match;
  const sign = before + after;
  // Accountants put a loss in brackets.
  const isSound = sign.length < 2 && (sign === '(') === (close === ')');
  if (!isSound || (currency === '') === (unit === '')) return undefined;
  return { number: (sign === '' || sign === '+' ? '' : '-') + digits, unit: currency + unit };
}

/** A column whose cells all carry one sign of currency, percent or unit, as the numbers written. */
export function withoutUnit(
  table: Table,
  column: Column,
  options: TableOptions,
): Column | undefined {
  const first = firstFilledRows(table, column, 1).at(0);
  const unit = first === undefined ? undefined : amountOf(column.cell(first))?.unit;
  if (first === undefined || unit === undefined) return undefined;
  const evidence = new StyleEvidence();
  for (let row = first; row < table.rows; row++) {
    const cell = column.cell(row);
    if (cell.kind === 'missing') continue;
    const amount = amountOf(cell);
    if (amount?.unit !== unit) return undefined;
    evidence.add(amount.number);
  }
  const style = styleOf(evidence, unit, options);
  const example = column.cell(first);
  const cell = (row: number): Cell => {
    const written = column.cell(row);
    const value = parseStyled(amountOf(written)?.number ?? '', style);
    return Number.isNaN(value) ? written : { ...written, kind: 'number', value };
  };
  const { value } = cell(first);
  const message = `The ${quote(unit)} in column ${quote(column.name)} was dropped: ${quote(example.text)} is read as ${value}.`;
  if (!options.decimal && evidence.hasDoubtfulPoints && /^(€|EUR|R\$|kr\.?|zł)$/.test(unit)) {
    const advice = ' If the point groups thousands, set "decimal" to ",".';
    table.source.warn('assumed-layout', message + advice, example, GROUPING_POINT);
  } else if (!Number.isNaN(value)) table.source.note('assumed-layout', message, example);
  return { name: column.name, isMeta: column.isMeta, cell, number: (row) => cell(row).value };
}

/** Dollars, pounds and yen are written with a decimal point, so $1,234 is over a thousand. */
function styleOf(evidence: StyleEvidence, unit: string, { decimal }: TableOptions): NumberStyle {
  if (decimal) return { decimal, isGrouped: true };
  const style = evidence.style(',');
  const hasPoint = /^((US)?\$|[£¥₹]|USD|GBP|JPY|INR)$/.test(unit);
  return style.decimal === '.' && hasPoint ? { ...style, isGrouped: true } : style;
}
