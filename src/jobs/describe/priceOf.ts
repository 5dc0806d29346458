import type { Agents } from '../../core/agents';
import { kMeansPrice } from '../../core/compare/kMeansPrice';
import type { PriceReport } from '../../report/audit/model';

/** Undefined without coordinates, which k-means needs. */
export function priceOf(
  { agents, labels }: { readonly agents: Agents; readonly labels: Int32Array },
  k: number,
  nameOf: (label: number) => string,
): PriceReport | undefined {
  const price = agents.kind === 'points' ? kMeansPrice(agents, labels, k) : undefined;
  if (!price?.loosest) return price && { ratio: price.ratio, isSampled: price.isSampled };
  const { label, ...shares } = price.loosest;
  return { ...price, loosest: { name: nameOf(label), ...shares } };
}
