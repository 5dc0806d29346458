import { parsePlainNumber } from '../table/cell';

type Read<T> = (view: DataView, at: number) => T;

export interface ElementType {
  readonly bytes: number;
  readonly isText: boolean;
  readonly number: Read<number>;
  /** Exact, also for integers that no double holds. */
  readonly text: Read<string>;
}

const LAST_CODE_POINT = 0x10ffff;

const NUMBERS = new Map<string, (view: DataView, at: number, little: boolean) => number | bigint>([
  ['f8', (view, at, little) => view.getFloat64(at, little)],
  ['f4', (view, at, little) => view.getFloat32(at, little)],
  ['f2', (view, at, little) => halfFloat(view.getUint16(at, little))],
  ['i8', (view, at, little) => view.getBigInt64(at, little)],
  ['i4', (view, at, little) => view.getInt32(at, little)],
  ['i2', (view, at, little) => view.getInt16(at, little)],
  ['i1', (view, at) => view.getInt8(at)],
  ['u8', (view, at, little) => view.getBigUint64(at, little)],
  ['u4', (view, at, little) => view.getUint32(at, little)],
  ['u2', (view, at, little) => view.getUint16(at, little)],
  ['u1', (view, at) => view.getUint8(at)],
  ['b1', (view, at) => view.getUint8(at)],
]);

/** The type that a `descr` such as `<f8` or `<U12` stands for, if it is one that is read. */
export function elementType(description: string): ElementType | undefined {
  const match = /^([<>|=]?)([a-zA-Z])([1-9]\d{0,3})$/.exec(description);
  if (!match) return undefined;
  const [, order, kind, digits] = match;
  const little = order !== '>';
  const size = Number(digits);
  if (kind === 'U') return textType(4 * size, (view, at) => codePoints(view, at, size, little));
  if (kind === 'S') {
    const decoder = new TextDecoder();
    return textType(size, (view, at) =>
      decoder.decode(new Uint8Array(view.buffer, view.byteOffset + at, size)),
    );
  }
  const read = NUMBERS.get(kind + digits);
  return (
    read && {
      bytes: size,
      isText: false,
      number: (view, at) => Number(read(view, at, little)),
      text: (view, at) => String(read(view, at, little)),
    }
  );
}

function textType(bytes: number, padded: Read<string>): ElementType {
  const text: Read<string> = (view, at) => padded(view, at).split('\0', 1)[0];
  return { bytes, isText: true, text, number: (view, at) => parsePlainNumber(text(view, at)) };
}

function codePoints(view: DataView, at: number, length: number, little: boolean): string {
  const points = Array.from({ length }, (_, i) => view.getUint32(at + 4 * i, little));
  return String.fromCodePoint(...points.map((point) => Math.min(point, LAST_CODE_POINT)));
}

function halfFloat(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -14 : (1 + fraction) * 2 ** (exponent - 15));
}
