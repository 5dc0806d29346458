import type { ErrorCode } from '../codes';
import { parseDecimal } from '../text/decimal';
import type { Span } from '../text/lines';

export interface Cell extends Span {
  readonly kind: 'number' | 'boolean' | 'missing' | 'text' | 'nested';
  /** Trimmed and without quotes. Empty for an empty cell and for null. */
  readonly text: string;
  /** NaN unless this is a number or a boolean. */
  readonly value: number;
  readonly isQuoted: boolean;
  readonly fault?: CellFault;
}

/** Why a cell that holds a vector gives no numbers. */
export interface CellFault {
  readonly code: ErrorCode;
  /** Completes a sentence about the cell, without the full stop. */
  readonly predicate: string;
}

const MISSING = /^(|nan?|-nan|nat|n\/a|null|none|missing|<na>|[-–—?.]|#(n\/a|[a-z/0]+[!?]))$/i;
const INFINITE = /^([-+]?)(inf|infinity|∞)$/i;
const BOOLEAN = /^(?:(true)|false)$/i;

export function parsePlainNumber(text: string): number {
  return parseDecimal(text, 0, text.length);
}

/** Tells what `written` holds, in the spellings of Python, R and Excel. */
export function cellOf(
  written: string,
  { start, end }: Span,
  isQuoted: boolean,
  parseNumber = parsePlainNumber,
): Cell {
  const text = written.trim();
  const cell = (kind: Cell['kind'], value = NaN) => ({ kind, text, value, isQuoted, start, end });
  const number = parseNumber(text);
  if (!Number.isNaN(number)) return cell('number', number);
  if (MISSING.test(text)) return cell('missing');
  const infinite = INFINITE.exec(text);
  if (infinite) return cell('number', infinite[1] === '-' ? -Infinity : Infinity);
  const boolean = BOOLEAN.exec(text);
  return boolean ? cell('boolean', boolean[1] ? 1 : 0) : cell('text');
}

/** A number in disguise: with a unit, a currency or a slip of the finger. Dates are not. */
export function resemblesNumber({ kind, text }: Cell): boolean {
  if (kind !== 'text' || text.length > 40 || /^\d{1,4}([-./])\d{1,2}\1\d{1,4}/.test(text))
    return false;
  return /^[-+−–(']?\p{Sc}?\s?[-−]?\d[\d.,'’\s]*(\s[\p{L}°/]{1,4}|[%)\p{Sc}]|°[CF]?|[kcm]?[gm])?$/u.test(
    text,
  );
}

/** An id as it is compared: 7.0 and 1e+05 are whole numbers, but 007 and long ids stay as written. */
export function idOf({ text, value }: Cell): string {
  const isFloat = /^-?(\d+[.,]0+|\d([.,]\d+)?e\+\d+)$/i.test(text) && Number.isSafeInteger(value);
  return isFloat ? String(value) : text.normalize();
}

/** Whether `ids` are 0, 1, 2, … or 1, 2, 3, …, as pandas and R number rows by default. */
export function isCounting(ids: readonly string[]): boolean {
  const first = ids[0] === '1' ? 1 : 0;
  return ids.every((id, at) => id === String(first + at));
}

export function isWholeNumber(id: string): boolean {
  return /^\d+$/.test(id);
}

export function areDistinct(ids: readonly string[]): boolean {
  return new Set(ids).size === ids.length;
}
