import { idOf } from '../table/cell';
import { isClusterName, isLabelName } from '../table/columnNames';
import type { Column, Table } from '../table/table';

export interface LabelCandidate {
  readonly column: Column;
  /** For each row, a number for its cluster, or −1 for noise. */
  readonly labels: Int32Array;
  readonly clusters: number;
  /** 2 for a name such as `cluster`, 1 for one such as `segment` or `class`, else 0. */
  readonly nameRank: number;
}

const MOST_CLUSTERS = 1000;

/** The columns of a few whole numbers or words, the best named first, and then from the right. */
export function labelCandidates(table: Table): LabelCandidate[] {
  return table.columns
    .filter(({ partOf }) => partOf === undefined)
    .reverse()
    .flatMap((column) => candidateOf(table, column) ?? [])
    .sort((a, b) => b.nameRank - a.nameRank);
}

export function candidateOf(table: Table, column: Column): LabelCandidate | undefined {
  const numbers = new Map<string, number>();
  const labels = new Int32Array(table.rows).fill(-1);
  for (let row = 0; row < table.rows; row++) {
    const cell = column.cell(row);
    if (cell.kind === 'nested' || Math.abs(cell.value % 1) > 0) return undefined;
    if (cell.kind === 'missing' || cell.value < 0) continue;
    labels[row] = numbers.get(idOf(cell)) ?? numbers.size;
    numbers.set(idOf(cell), labels[row]);
    if (numbers.size > Math.min(MOST_CLUSTERS, table.rows - 1)) return undefined;
  }
  const nameRank = table.hasHeader
    ? Number(isClusterName(column.name)) + Number(isLabelName(column.name))
    : 0;
  return numbers.size > 0 ? { column, labels, clusters: numbers.size, nameRank } : undefined;
}
