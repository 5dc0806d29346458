import { printable } from './printable';

const LONGEST_NAME = 40;

/** Grouped by thousands. Intl would do, but loading it costs more than a small audit. */
export function numberText(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/**
 * A measured number to at most `digits` significant digits: "0.0312",
 * "58,290", "23,840,000". Only what would be unreadable so has an exponent.
 */
export function quantityText(value: number, digits = 3): string {
  if (value < 0) return `−${quantityText(-value, digits)}`;
  if (value === Infinity) return '∞';
  const rounded = Number(value.toPrecision(digits));
  if (rounded >= 1e15 || (rounded > 0 && rounded < 1e-5)) {
    return rounded.toExponential().replace('+', '');
  }
  const [whole, fraction] = String(rounded).split('.') as [string, string?];
  return numberText(Number(whole)) + (fraction === undefined ? '' : `.${fraction}`);
}

/** Says 100% or 0% only when that is so. */
export function percentText(share: number): string {
  if (share > 1 - 1e-9) return '100%';
  return share > 0 && share < 0.01 ? 'under 1%' : `${Math.min(99, Math.round(share * 100))}%`;
}

/** "1 point", "1,500 points". */
export function counted(count: number, noun: string): string {
  return `${numberText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a", "a and b", "a, b and c", or past `limit` names "a, b and 7 more". */
export function listed(names: readonly string[], limit = Infinity): string {
  const shown = names
    .slice(0, names.length > limit ? limit - 1 : limit)
    .map((name) => shortened(name));
  if (shown.length < names.length) shown.push(`${numberText(names.length - shown.length)} more`);
  const last = shown.pop() ?? '';
  return shown.length === 0 ? last : `${shown.join(', ')} and ${last}`;
}

/** A name from the user's file, cut to fit in a sentence, and unable to reorder it. */
export function shortened(name: string, length = LONGEST_NAME): string {
  if (name === '') return '""';
  if (name.length <= length) return printable(name);
  return `${printable(name.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, ''))}…`;
}
