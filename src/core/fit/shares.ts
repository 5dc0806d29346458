import type { Encoding } from '../space/frame';
import type { Scaler } from '../space/scale';
import { greatestMagnitude, unitNear } from '../space/underflow';
import { addTable, lineOf, type MeanTable } from './labelling';
import type { Choice, Slot } from './slots';
import type { Trial } from './trial';

/** A slot's share of the squared distances is `weight` × `table`. */
export interface Share {
  readonly table: MeanTable;
  readonly weight: number;
}

/**
 * Squared distances add up over columns, and a scaler only weights them. So one table for each
 * column serves every scaler, and a change of one column costs one pass over a table.
 */
export class Shares {
  private readonly known = new Map<string, Share>();
  private readonly lines = new Map<Float64Array, MeanTable>();
  /** Of unscaled values, so that their squares stay in range. */
  private readonly unit: number;
  private readonly total: MeanTable;
  private totalled?: Choice;

  constructor(
    private readonly slots: readonly Slot[],
    private readonly trial: Trial,
  ) {
    this.total = trial.sample.emptyTable();
    const declared = slots.flatMap((slot) => (slot.declared ? slot.columns[0].parts[0] : []));
    this.unit = unitNear(Math.max(0, ...declared.map(greatestMagnitude)));
  }

  /** Good until the next call. */
  tableOf(choice: Choice): MeanTable {
    const { total } = this;
    if (this.totalled === choice) return total;
    const last = this.totalled;
    const changed = choice.encodings.flatMap((encoding, at) =>
      encoding === last?.encodings[at] ? [] : at,
    );
    // Scaled shares are of one size, so one can be taken off the total without leaving only rounding.
    const isNear = last?.scaler === choice.scaler && last.scaler !== 'none' && changed.length === 1;
    if (isNear) this.add(last, changed[0], -1);
    else total.fill(0);
    for (const at of isNear ? changed : choice.encodings.keys()) this.add(choice, at, 1);
    this.totalled = choice;
    return total;
  }

  of(at: number, encoding: Encoding, scaler: Scaler): Share {
    const key = `${at} ${encoding} ${scaler}`;
    const share = this.known.get(key) ?? this.newShare(this.slots[at], encoding, scaler);
    this.known.set(key, share);
    return share;
  }

  private add({ encodings, scaler }: Choice, at: number, sign: number): void {
    const encoding = encodings[at];
    if (!encoding) return;
    const { table, weight } = this.of(at, encoding, scaler);
    addTable(this.total, table, sign * weight);
    this.trial.allowance.spend(table.length);
  }

  private newShare(slot: Slot, encoding: Encoding, scaler: Scaler): Share {
    const { sample, columns, allowance } = this.trial;
    const parts = slot.columns.flatMap((column) => columns.partsOf(column, encoding));
    const unitOf = (values: Float64Array) =>
      scaler === 'none'
        ? this.unit
        : encoding === 'onehot'
          ? 1
          : columns.scalingOf(values, scaler).unit;
    allowance.spend(4 * parts.length * parts[0].length);
    if (parts.length > 1) {
      const table = sample.emptyTable();
      allowance.spend(parts.length * table.length);
      for (const part of parts) sample.tabulate(lineOf(part), unitOf(part), table);
      return { table, weight: 1 };
    }
    const [values] = parts;
    const unit = unitNear(columns.scalingOf(values, 'minmax').unit);
    const table = this.lines.get(values) ?? sample.tabulate(lineOf(values), unit);
    this.lines.set(values, table);
    return { table, weight: (unit / unitOf(values)) ** 2 };
  }
}
