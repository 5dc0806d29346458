import type { LabelValue } from '../model';
import type { Cell } from '../table/cell';
import type { Table } from '../table/table';
import type { Group } from './assignment';

/** Gathers the different spellings of each label: 1 and 1.0, or NaN and an empty cell. */
export function groupLabels(
  spellings: readonly Cell[],
  { source, format }: Table,
): { groups: Group[]; groupOfSpelling: number[] } {
  const isJson = format === 'json';
  const name = spellings.find(({ kind }) => kind === 'text');
  const groups: Group[] = [];
  const indexes = new Map<string | null, number>();
  const groupOfSpelling = spellings.map((cell) => {
    const value = isAbsent(cell, name) ? null : valueOf(cell, isJson);
    const key = value === null ? null : String(value);
    const place = { source, start: cell.start, end: cell.end };
    const index =
      indexes.get(key) ??
      groups.push({
        name: String(value),
        value,
        isNoise: value === null || cell.value < 0,
        place,
      }) - 1;
    indexes.set(key, index);
    return index;
  });
  return { groups, groupOfSpelling };
}

/** Among names, "NA" and "None" may be names too: North America, or no risk. R quotes them if so. */
function isAbsent({ kind, text, isQuoted }: Cell, name: Cell | undefined): boolean {
  if (kind !== 'missing') return false;
  if (text === '' || !name) return true;
  return !isQuoted && (name.isQuoted || /^(nan|<na>|#n\/a)$/i.test(text));
}

/** In JSON quoted text stays text. In a table 1.0e+01 is 10, but 007 and very long numbers are names. */
function valueOf({ kind, text, value, isQuoted }: Cell, isJson: boolean): LabelValue {
  const isExact = Math.abs(value) <= Number.MAX_SAFE_INTEGER && !/^0\d/.test(text);
  // Adding 0 turns -0 into 0.
  return kind === 'number' && isExact && !(isJson && isQuoted) ? value + 0 : text.normalize();
}
