import type { Attribute, Quantity } from '../src/core/profile/attribute';
import { quantityText } from '../src/report/wording/phrases';
import type { State } from './state';

/** More digits are rounding's, or at least nobody's concern in a tooltip. */
const SHOWN_DIGITS = 6;

/** A missing number is undefined. */
export function valueOf(attribute: Attribute, row: number): string | number | undefined {
  if (attribute.kind === 'category') return attribute.levels[attribute.codes[row]];
  return Number.isNaN(attribute.values[row]) ? undefined : attribute.values[row];
}

export function valueText(attribute: Attribute, row: number): string {
  const value = valueOf(attribute, row) ?? '';
  if (typeof value === 'string') return value;
  // A year is not written with a comma, and a whole number is never rounded.
  if (Number.isInteger(value))
    return Math.abs(value) < 1e4 ? String(value) : quantityText(value, 15);
  return quantityText(value, SHOWN_DIGITS);
}

/** The table's columns, with those that set the group apart first. */
export function tellingFirst({ table, evaluation }: State): Attribute[] {
  const telling = evaluation?.profile?.traits.map(({ column }) => column) ?? [];
  const rank = ({ name }: Attribute) =>
    telling.includes(name) ? telling.indexOf(name) : telling.length;
  return table?.attributes.toSorted((a, b) => rank(a) - rank(b)) ?? [];
}

const plottable = new WeakMap<object, Quantity[]>();

/** The columns that can be an axis: every row has a number in them. */
export function axesOf({ table }: State): Quantity[] {
  if (!table) return [];
  const axes =
    plottable.get(table) ??
    table.attributes.filter(
      (one): one is Quantity => one.kind === 'quantity' && one.values.every(Number.isFinite),
    );
  plottable.set(table, axes);
  return axes;
}

/** The two that the user chose, if this table has them. */
export function chosenAxes(state: State): [Quantity, Quantity] | undefined {
  const [x, y] = [0, 1].map((axis) =>
    axesOf(state).find(({ name }) => name === state.preferences.columns?.[axis]),
  );
  return x && y && [x, y];
}

export function chosenColour({ table, preferences }: State): Attribute | undefined {
  return table?.attributes.find(({ name }) => name === preferences.colourBy);
}
