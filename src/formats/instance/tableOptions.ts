import type { Fields } from '../json/fields';
import { idOf } from '../table/cell';
import { jsonCell } from '../table/jsonCells';
import type { TableOptions } from '../table/table';
import { isEncoding } from '../text/decode';
import { idColumnName } from './ids';

/** The keys of an instance that say how its table is laid out. */
export function tableOptions(
  purpose: TableOptions['purpose'],
  fields: Fields,
  labelColumn?: string,
): TableOptions {
  const columns = fields.value('columns')?.items().map(jsonCell).map(idOf) ?? [];
  const verbatim = [idColumnName(fields), labelColumn].filter((name) => name !== undefined);
  return {
    purpose,
    header: fields.flag('header'),
    separator: fields.text('separator', 'one character, such as ";" or "\\t"', (text) =>
      /^[^\w"\r\n]$/.test(text),
    ),
    commentPrefix: fields.text('commentPrefix', 'the text that comments begin with, such as "#"'),
    decimal: fields.choice('decimal', ['.', ',']),
    encoding: fields.text(
      'encoding',
      'the name of an encoding, such as "windows-1250"',
      isEncoding,
    ),
    orient: fields.choice('orient', ['columns', 'index']),
    sheet: fields.text('sheet', 'the name of a sheet'),
    array: fields.text('array', 'the name of an array'),
    transpose: fields.flag('transpose'),
    verbatim,
    wanted: [...columns, ...verbatim],
  };
}
