import type { AttributeReader } from '../../core/profile/profile';
import type { LoadedInstance } from '../../formats/instance/data';
import { attributeOf } from '../../formats/table/attribute';
import { isIndexName } from '../../formats/table/columnNames';
import { columnTitle } from '../../report/wording/readingText';

export interface TableColumn {
  readonly name: string;
  readonly read: AttributeReader;
}

/** What the points' table says of a row, apart from its id and its label. */
export function tableColumns({ pointsTable, labelColumn, keys }: LoadedInstance): TableColumn[] {
  const ids = keys.at(0)?.name;
  return (pointsTable?.columns ?? [])
    .filter(({ name }) => name !== labelColumn && name !== ids && !isIndexName(name))
    .map((column) => ({
      name: column.name,
      read: (rows) => attributeOf(column, columnTitle(column.name), rows),
    }));
}
