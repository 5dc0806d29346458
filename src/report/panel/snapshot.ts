import type { GroupEvaluation, TableView, View } from './model';
import type { ShownAudit } from './shownAudit';

/** All that the page would ask the extension about a clustering, answered in advance. */
export interface Snapshot {
  readonly name: string;
  readonly audit: ShownAudit;
  /** These are absent for bad input. */
  readonly view?: View;
  readonly table?: TableView;
  /** One for each factor that has a coalition. */
  readonly evaluations?: readonly GroupEvaluation[];
}

const ARRAYS = { Float64Array, Int32Array, Uint32Array };

/** JSON lacks these. A tag is an object's only key, and no user's text is a key in a snapshot. */
type Tagged = { readonly $?: readonly [kind: keyof typeof ARRAYS | 'number', text: string] } | null;

/** JSON that can stand in a script element: no text of a user's can end that, or begin a comment. */
export function packSnapshots(snapshots: readonly Snapshot[]): string {
  const text = JSON.stringify(snapshots, (_, value: unknown) => {
    if (typeof value === 'number' && !Number.isFinite(value))
      return { $: ['number', String(value)] };
    const kind = Object.entries(ARRAYS).find(([, type]) => value instanceof type)?.[0];
    return kind ? { $: [kind, (value as Float64Array).join()] } : value;
  });
  return text.replaceAll('<', '\\u003c');
}

export function unpackSnapshots(text: string): Snapshot[] {
  return JSON.parse(text, (_, value: Tagged) => {
    if (!value?.$) return value;
    const [kind, numbers] = value.$;
    if (kind === 'number') return Number(numbers);
    return new ARRAYS[kind](numbers === '' ? [] : numbers.split(',').map(Number));
  }) as Snapshot[];
}
