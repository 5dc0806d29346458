import { Fields } from '../json/fields';
import type { Json } from '../json/value';
import { idOf } from '../table/cell';
import { jsonCell } from '../table/jsonCells';

/** `{ "column": NAME }` of the points' table, or with `"path"` of another. */
export interface LabelReference {
  readonly column: string;
  readonly columnAt: Json;
  readonly path?: Json;
  readonly sheet?: string;
  /** Columns that the labels share with the points, and are joined by. */
  readonly joinOn?: readonly { readonly name: string; readonly place: Json }[];
}

export function labelReference(labels: Json): LabelReference | undefined {
  const { document, start } = labels;
  if (!labels.isObject || labels.end - start > 4096 || document.isSequence) return undefined;
  const isReference = [...labels.entries().keys()].every((name) =>
    ['column', 'path', 'sheet', 'joinOn'].includes(name),
  );
  const fields = new Fields(labels);
  const columnAt = fields.value('column');
  if (!isReference || !columnAt) return undefined;
  const cell = jsonCell(columnAt);
  if (cell.kind === 'nested') throw columnAt.invalid('"column"', 'the name of a column');
  fields.text('path', 'the path of a table');
  const sheet = fields.text('sheet', 'the name of a sheet');
  const joinOn = fields
    .value('joinOn')
    ?.items()
    .map((place) => ({ name: idOf(jsonCell(place)), place }));
  return { column: idOf(cell), columnAt, path: fields.value('path')?.unboxed, sheet, joinOn };
}

/** A list of `ids` beside a list of `labels`. Unless the instance is in the same file, it says whose they are. */
export function idsOfLabels(fields: Fields): Json | undefined {
  const ids = fields.value('ids');
  return ids?.isList && fields.value('labels')?.isList ? ids : undefined;
}

/** The column of the points' table that a clustering takes its labels from, if it does. */
export function labelColumnOf(fields: Fields): string | undefined {
  const labels = fields.value('labels');
  const reference = labels && labelReference(labels);
  return reference?.path ? undefined : reference?.column;
}
