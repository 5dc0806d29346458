import type { Json } from '../json/value';
import { errorAt } from '../text/source';
import { quote } from '../wording';
import { columnWith, type Table } from './table';

const RENAMED = new Map([
  ['geometry.coordinates.0', 'longitude'],
  ['geometry.coordinates.1', 'latitude'],
  ['geometry.coordinates.2', 'altitude'],
]);

export function isFeatureTable({ columns }: Table): boolean {
  return columns.some(({ name }) => name === 'geometry.type');
}

/** GeoJSON features, read as records, as a table of latitude, longitude and their properties. */
export function tableOfFeatures(records: Table, owner: Json): Table {
  const named = (name: string) => records.columns.find((column) => column.name === name);
  const geometry = named('geometry.type');
  for (let row = 0; row < records.rows; row++) {
    const type = geometry?.cell(row).text ?? '';
    if (type === 'Point') continue;
    const message = `Feature ${row} (from 0) has ${type ? `the geometry ${quote(type)}` : 'no geometry'}; expected "Point".`;
    throw owner.source.error('invalid-value', message, records.rowSpan(row));
  }
  const taken = new Set([...RENAMED.values(), ...(named('id') ? ['id'] : [])]);
  const columns = records.columns.flatMap((column) => {
    const property = /^properties\.(.*)/s.exec(column.name)?.[1];
    if (property !== undefined)
      return taken.has(property) ? column : columnWith(column, { name: property });
    const axis = RENAMED.get(column.name);
    if (axis !== undefined) return columnWith(column, { name: axis, partOf: undefined });
    return /^(type$|geometry\.|bbox\.)/.test(column.name) ? [] : column;
  });
  const coordinates = ['latitude', 'longitude'].flatMap((axis) =>
    columns.filter(({ name }) => name === axis),
  );
  if (coordinates.length !== 2) {
    throw errorAt(
      owner.head,
      'invalid-value',
      'Expected each point to have a longitude and a latitude.',
    );
  }
  return { ...records, columns, coordinates };
}
