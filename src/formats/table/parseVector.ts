import type { ErrorCode } from '../codes';
import { cellOf, parsePlainNumber, type CellFault } from './cell';
import { FILE_START } from '../text/source';

/** Dense unless it has `indices`. NaN stands for a missing entry. */
export interface Vector {
  readonly size: number;
  readonly values: readonly number[];
  readonly indices?: readonly number[];
}

/** A vector, a vector that cannot be read, or something else. */
export type ParsedVector = Vector | CellFault | undefined;

const fault = (code: ErrorCode, predicate: string): CellFault => ({ code, predicate });
const CUT_SHORT = fault(
  'incomplete-file',
  'is a vector that was cut short by "..." when it was printed, so most of its numbers are lost. Save the vectors as lists, with column.map(lambda v: v.tolist()), or as Parquet or .npy',
);
export const UNSIZED = fault(
  'unsupported-format',
  'is a sparse vector that does not say its length. Save it dense, as toarray() makes it',
);
const DAMAGED = fault(
  'invalid-value',
  'is a sparse vector whose indices do not fit its length or its values',
);

/** `[…]` and `{…}`, alone or as NumPy, PyTorch and Spark print them, and R's `c(…)`. */
const BRACKETED =
  /^(?:[\w.]+\()?\[{1,2}([^[\]]*)\]{1,2}(?:,[^[\]]*)?\)?$|^\{([^{}]*)\}$|^c\((.*)\)$/s;
/** Without square brackets only fractions tell a vector from a date or a pair of ids. */
const BARE = /^\(?((?:-?\d+\.\d+(?:e[-+]?\d+)?(?:[\s,;|]+|(?=\)?$))){2}[-+\de.\s,;|]*)\)?$/i;
const SPARK_SPARSE = /^\((\d+),\s*\[([^[\]]*)\],\s*\[([^[\]]*)\]\)$/;
const PYSPARK_SPARSE = /^SparseVector\((\d+),\s*\{([^{}]*)\}\)$/;
/** As SciPy prints a row, as gensim lists one, and as a dictionary by index. */
const SPARSE = /^(\(0, \d+\)\s+-?\d|<.{0,40}sparse|\[\(\d+, -?[\d.e-]+\)|\{['"]?\d+['"]?:\s*-?\d)/i;

/** A vector from a cell's text, as the usual tools write one. */
export function vectorOfText(text: string): ParsedVector {
  if (/^\{\s*["'](type|size|indices|values)["']/.test(text)) return vectorOfStruct(text);
  const spark = SPARK_SPARSE.exec(text);
  if (spark) return sparse(Number(spark[1]), numbersIn(spark[2]), numbersIn(spark[3]));
  const pyspark = PYSPARK_SPARSE.exec(text);
  if (pyspark) {
    const pairs = numbersIn(pyspark[2].replaceAll(':', ' '));
    const every = (parity: number) => pairs?.filter((_, at) => at % 2 === parity);
    return sparse(Number(pyspark[1]), every(0), every(1));
  }
  if (SPARSE.test(text)) return UNSIZED;
  // NumPy 2 prints the items of a list as np.float32(0.5).
  const plain = text.includes('np.') ? text.replace(/np\.\w+\(([^()]*)\)/g, '$1') : text;
  const inner = (BRACKETED.exec(plain) ?? BARE.exec(plain))?.slice(1).join('');
  if (inner?.includes('...'))
    return numbersIn(inner.replaceAll('...', ' '))?.length ? CUT_SHORT : undefined;
  // pandas cuts a long cell when it prints a frame.
  if (inner === undefined)
    return /^\[[-+\de.,\s]+\d[-+e.,\s]*\.\.\.$/.test(plain) ? CUT_SHORT : undefined;
  const values = numbersIn(inner);
  return values && { size: values.length, values };
}

/** A vector from a decoded list, or from the record in which Spark keeps one. */
export function vectorOfValue(value: unknown): ParsedVector {
  if (typeof value === 'string') return vectorOfText(value.trim());
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) {
    const values = numbersOf(value);
    return values && { size: values.length, values };
  }
  const { size, indices, values } = value as Record<string, unknown>;
  if (!Array.isArray(indices)) return Array.isArray(values) ? vectorOfValue(values) : undefined;
  return typeof size === 'number' ? sparse(size, numbersOf(indices), numbersOf(values)) : UNSIZED;
}

function vectorOfStruct(text: string): ParsedVector {
  try {
    return vectorOfValue(JSON.parse(text.replaceAll("'", '"').replaceAll('None', 'null')));
  } catch {
    return undefined;
  }
}

function sparse(size: number, indices?: number[], values?: number[]): ParsedVector {
  const fits = (at: number) => Number.isInteger(at) && at >= 0 && at < size;
  const isSound = Number.isInteger(size) && indices?.length === values?.length;
  return isSound && values && indices?.every(fits) ? { size, indices, values } : DAMAGED;
}

function numbersOf(list: unknown): number[] | undefined {
  const isNumber = (item: unknown) => item === null || ['number', 'bigint'].includes(typeof item);
  if (!Array.isArray(list) || !list.every(isNumber)) return undefined;
  return list.map((item) => Number(item ?? NaN));
}

function numbersIn(list: string): number[] | undefined {
  const numbers = [];
  for (const word of list.split(/[\s,;|]+/)) {
    if (word === '') continue;
    let number = parsePlainNumber(word);
    if (Number.isNaN(number)) {
      const { kind, value } = cellOf(word, FILE_START, false);
      if (kind === 'text') return undefined;
      number = value;
    }
    numbers.push(number);
  }
  return numbers;
}
