import type { Table } from '../table/table';
import { quote, quoteAll } from '../wording';

/** More plain features than this, and than the vector is long, are plainly the data. */
const FEW_COLUMNS = 8;

/** An embedding is usually clustered alone, whatever numbers stand beside it. `used` are the default features. */
export function doubtVectors(table: Table, used: readonly string[]): void {
  const isUsed = new Set(used);
  const sizes = new Map<string, number>();
  for (const { partOf, isMeta } of table.columns) {
    if (partOf !== undefined && !isMeta) sizes.set(partOf, (sizes.get(partOf) ?? 0) + 1);
  }
  const longest = [...sizes].sort((a, b) => b[1] - a[1]).at(0);
  if (!longest || table.coordinates) return;
  const [name, size] = longest;
  const features = table.columns.filter((column) => isUsed.has(column.name));
  const others = [...new Set(features.map((column) => column.partOf ?? column.name))].filter(
    (other) => other !== name,
  );
  if (others.length === 0 || others.length > Math.max(size, FEW_COLUMNS)) return;
  const fault = table.columns.find(({ partOf }) => partOf === name)?.cell(0).fault;
  const reading = features.some(({ partOf }) => partOf === name)
    ? `is measured together with ${quoteAll(others)}`
    : `is left out: the features are ${quoteAll(others)}`;
  if (fault) {
    const message = `Column ${quote(name)} ${reading}. It ${fault.predicate}.`;
    table.source.warn('ignored-column', message, table.head);
    return;
  }
  const message = `Column ${quote(name)} holds vectors of ${size} numbers, and ${reading}. If the vectors alone were clustered, set "columns" to [${quote(name)}].`;
  table.source.warn('ignored-column', message, table.head, {
    title: `Use ${quote(name)} alone`,
    keys: { columns: [name] },
  });
}
