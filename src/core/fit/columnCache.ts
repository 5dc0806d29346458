import { embed } from '../space/embedding';
import {
  columnNamed,
  encode,
  interleave,
  type Encoding,
  type Frame,
  type FrameColumn,
  type Recipe,
} from '../space/frame';
import { pointSetFromFlat } from '../space/pointSet';
import { logarithms, type Grid } from '../space/rescale';
import { isScaler, scalingOf, stepsOf, type Scaler, type Scaling } from '../space/scale';

const UNSCALED: Scaling = { origin: 0, unit: 1 };

/** Builds many spaces from one frame, and works out each column's logarithms and scalings once. */
export class ColumnCache {
  private readonly indicators = new Map<FrameColumn, readonly Float64Array[]>();
  private readonly logarithms = new Map<Float64Array, Float64Array>();
  private readonly scalings = new Map<Float64Array, Partial<Record<Scaler, Scaling>>>();
  private readonly byName: ReadonlyMap<string, FrameColumn>;

  constructor(private readonly frame: Frame) {
    this.byName = new Map(frame.map((column) => [column.name, column]));
  }

  column(name: string): FrameColumn {
    return this.byName.get(name) ?? columnNamed(this.frame, name);
  }

  partsOf(column: FrameColumn, encoding: Encoding): readonly Float64Array[] {
    if (encoding === 'log1p') return column.parts.map((part) => this.logOf(part));
    if (encoding === 'plain' || encoding === 'ordinal') return column.parts;
    const parts = this.indicators.get(column) ?? encode(column, encoding);
    this.indicators.set(column, parts);
    return parts;
  }

  scalingOf(values: Float64Array, scaler: Scaler): Scaling {
    const known = this.scalings.get(values) ?? {};
    this.scalings.set(values, known);
    return (known[scaler] ??= scalingOf(values, scaler));
  }

  /** The points of `framePoints`, placed so that their metric is a norm. Throws as that does. */
  gridOf({ terms, scale, metric }: Recipe): Grid {
    const steps = stepsOf(scale);
    const isCached = metric !== 'haversine';
    const isLogged = isCached && steps[0] === 'log1p' && steps.shift();
    const scaler = (isCached && steps.slice(0, 1).find(isScaler)) || 'none';
    if (scaler !== 'none') steps.shift();
    const lines = terms.flatMap(({ column, encoding }) =>
      this.partsOf(this.column(column), encoding).map((part) => {
        if (encoding === 'onehot') return { values: part, encoding, ...UNSCALED };
        const values = isLogged ? this.logOf(part) : part;
        return { values, encoding, ...this.scalingOf(values, scaler) };
      }),
    );
    const { coordinates, dimensions, unscaled } = interleave(lines);
    return embed(pointSetFromFlat(coordinates, dimensions, { scale: steps, metric, unscaled }));
  }

  private logOf(values: Float64Array): Float64Array {
    const logged = this.logarithms.get(values) ?? logarithms(values, 0);
    this.logarithms.set(values, logged);
    return logged;
  }
}
