import { errorAt, FILE_START, type Place } from '../text/source';
import { fileName, quote } from '../wording';
import { cellOf } from '../table/cell';
import { requireTableSize, type Column, type Table } from '../table/table';
import { binaryTable } from './container';
import { elementType, type ElementType } from './npyTypes';

interface Header {
  readonly type: ElementType;
  readonly shape: readonly number[];
  readonly isFortranOrder: boolean;
  readonly dataStart: number;
}

const VERSION_AT = 6;
const LENGTH_AT = 8;

/** A one- or two-dimensional array in NumPy's format, versions 1 to 3. */
export function npyTable(head: Place, bytes: Uint8Array): Table {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const { type, shape, isFortranOrder, dataStart } = readHeader(view, head);
  const [rows, width = 1] = shape;
  if (shape.length === 0 || shape.length > 2 || rows * width === 0) {
    const message = `The array has the shape (${shape.join(', ')}); expected a list or rows of values.`;
    throw errorAt(head, 'invalid-value', message);
  }
  requireTableSize(Math.max(2, rows), width, head);
  if (dataStart + rows * width * type.bytes > bytes.length) throw truncated(head);
  const [rowStep, columnStep] = isFortranOrder ? [1, rows] : [width, 1];
  const columns = Array.from({ length: width }, (_, at): Column => {
    const offset = (row: number) => dataStart + (row * rowStep + at * columnStep) * type.bytes;
    return {
      name: String(at),
      number: (row) => type.number(view, offset(row)),
      cell: (row) => cellOf(type.text(view, offset(row)), FILE_START, type.isText),
    };
  });
  return binaryTable(head, { rows, columns, hasHeader: false });
}

function readHeader(view: DataView, head: Place): Header {
  if (view.byteLength < LENGTH_AT + 4) throw truncated(head);
  const version = view.getUint8(VERSION_AT);
  if (version < 1 || version > 3) {
    const message = `This is version ${version} of the NPY format; versions 1 to 3 are read.`;
    throw errorAt(head, 'unsupported-format', message);
  }
  const start = LENGTH_AT + (version === 1 ? 2 : 4);
  const length = version === 1 ? view.getUint16(LENGTH_AT, true) : view.getUint32(LENGTH_AT, true);
  if (start + length > view.byteLength) throw truncated(head);
  const text = new TextDecoder().decode(
    new Uint8Array(view.buffer, view.byteOffset + start, length),
  );
  const description = /'descr':\s*(?:'([^']*)'|\[)/.exec(text);
  const order = /'fortran_order':\s*(True|False)/.exec(text);
  const shape = /'shape':\s*\(([\d\s,L]*)\)/.exec(text);
  if (!description || !order || !shape) {
    throw errorAt(head, 'invalid-syntax', 'The header of this NPY file is damaged.');
  }
  const name = description.at(1);
  const type = elementType(name ?? '');
  if (!type) {
    const found = name === undefined ? 'a structured type' : `the type ${quote(name)}`;
    const message = `The array has ${found}; expected numbers or text. Convert it with astype(float) or astype(str).`;
    throw errorAt(head, 'unsupported-format', message);
  }
  return {
    type,
    shape: (shape[1].match(/\d+/g) ?? []).map(Number),
    isFortranOrder: order[1] === 'True',
    dataStart: start + length,
  };
}

function truncated(head: Place) {
  const message = `${fileName(head.source.uri)} ends before its array does. It may be incomplete, or still being written.`;
  return errorAt(head, 'incomplete-file', message);
}
